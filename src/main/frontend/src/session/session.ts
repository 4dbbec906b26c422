import { createContext, use } from 'react';
import type { Profile, Role, Settings } from '../api/types';
import type { Formats } from '../i18n/formats';

export interface Session {
  profile: Profile;
  settings: Settings;
  formats: Formats;
}

const HOLDERS: Record<Role, Role[]> = {
  VIEWER: ['VIEWER', 'AUDITOR', 'USER', 'ADMIN'],
  AUDITOR: ['AUDITOR', 'ADMIN'],
  USER: ['USER', 'ADMIN'],
  ADMIN: ['ADMIN'],
};

export const ROLES = HOLDERS.VIEWER;

export const hasRights = (role: Role, needed: Role) => HOLDERS[needed].includes(role);

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) {
    throw new Error('Only screens inside SessionGate have a session');
  }
  return session;
}

export function useMay(needed: Role): boolean {
  return hasRights(useSession().profile.role, needed);
}
