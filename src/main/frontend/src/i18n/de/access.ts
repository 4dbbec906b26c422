import type { access as english } from '../en/access';

export const access: typeof english = {
  login: {
    title: 'Anmelden',
    or: 'oder',
    with: (provider) => `Mit ${provider} anmelden`,
    expired: 'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an, um weiterzumachen.',
    ssoRefused:
      'Single Sign-on wurde abgelehnt. Nötig ist ein aktiver Benutzer mit derselben, bestätigten E-Mail-Adresse.',
  },
  roles: {
    VIEWER: 'Betrachter',
    USER: 'Benutzer',
    ADMIN: 'Administrator',
  },
  roleRights: {
    VIEWER: 'Liest und exportiert',
    USER: 'Bucht, zählt und nimmt Ware an',
    ADMIN: 'Darf alles',
  },
  account: {
    title: 'Konto',
    profile: 'Profil',
    timeZone: 'Zeitzone des Lagers',
    currentPassword: 'Aktuelles Passwort',
    newPassword: 'Neues Passwort',
    confirmPassword: 'Neues Passwort wiederholen',
    changePassword: 'Passwort ändern',
    passwordChanged: 'Ihr Passwort ist geändert, und Ihre anderen Sitzungen sind beendet.',
  },
  tokens: {
    title: 'API-Tokens',
    explanation: 'Mit einem Token nutzt ein Skript oder ein anderes System die API mit Ihren Rechten.',
    create: 'Neues Token',
    none: 'Sie haben keine Tokens.',
    shownOnce: 'Kopieren Sie das Token jetzt. Es wird nicht noch einmal angezeigt.',
    expires: 'Läuft ab',
    never: 'Nie',
    revoke: 'Widerrufen',
    revokeQuestion: (name) => `„${name}“ widerrufen? Was es verwendet, verliert den Zugriff.`,
    revoked: (name) => `„${name}“ ist widerrufen.`,
  },
  users: {
    title: 'Benutzer',
    create: 'Neuer Benutzer',
    edit: 'Benutzer bearbeiten',
    role: 'Rolle',
    login: 'Anmeldung',
    ssoOnly: 'Nur Single Sign-on',
    disabled: 'Gesperrt',
    mayLogIn: 'Darf sich anmelden',
    passwordOptional: 'Leer lassen, wenn nur Single Sign-on genutzt wird.',
    passwordStays: 'Leer lassen, um das Passwort zu behalten.',
  },
};
