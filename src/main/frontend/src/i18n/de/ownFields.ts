import type { ownFields as english } from '../en/ownFields';

export const ownFields: typeof english = {
  ownFields: {
    title: 'Eigene Felder',
    explanation:
      'Ergänzen Sie, was Ihre Artikel und Lieferanten brauchen, etwa die Nummer im Shop oder eine Farbe. Es erscheint in Formularen, Listen, Filtern, Importen und Exporten.',
    none: 'Noch keine eigenen Felder.',
    create: 'Neues Feld',
    edit: 'Feld bearbeiten',
    field: 'Eigenes Feld',
    whole: 'Der ganze Wert',
    owners: { ITEM: 'Artikel', SUPPLIER: 'Lieferanten' },
    types: { TEXT: 'Text', NUMBER: 'Zahl', DATE: 'Datum', BOOLEAN: 'Ja oder nein', CHOICE: 'Auswahl' },
    minLength: 'Mindestlänge',
    maxLength: 'Höchstlänge',
    choicesHint: 'Einer je Zeile',
    requiredHint:
      'Ein neuer Datensatz braucht es. Ein gespeicherter darf ohne bleiben, bis eines seiner eigenen Felder bearbeitet wird.',
    uniqueHint: 'Keine zwei Datensätze dürfen denselben Wert haben.',
    keyHint: 'Programme und Exporte nennen das Feld bei seinem Schlüssel, der sich später nicht ändern lässt.',
    discard: 'Auch diese Werte löschen',
    discardHint: 'Das Änderungsprotokoll behält, wie sie lauteten.',
  },
};
