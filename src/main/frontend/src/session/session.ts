import { createContext, use } from 'react';
import type { Profile, Role, Settings } from '../api/types';
import type { Formats } from '../i18n/formats';

export interface Session {
  profile: Profile;
  settings: Settings;
  formats: Formats;
}

/** From the fewest rights to the most. Each role has those of the roles before it. */
export const ROLES: Role[] = ['VIEWER', 'USER', 'ADMIN'];

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) {
    throw new Error('Only screens inside SessionGate have a session');
  }
  return session;
}

export function useMay(needed: Role): boolean {
  return ROLES.indexOf(useSession().profile.role) >= ROLES.indexOf(needed);
}
