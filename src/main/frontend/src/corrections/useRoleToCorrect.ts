import { useState } from 'react';
import type { Role } from '../api/types';
import { useSession } from '../session/session';

const OWN_FOR_MILLIS = 24 * 60 * 60 * 1000;

/** A USER may correct only what they have booked themselves, for a day. */
export function useRoleToCorrect() {
  const { email } = useSession().profile;
  const [now] = useState(Date.now);
  return (createdBy: string, recordedAt: string): Role =>
    createdBy === email && now - Date.parse(recordedAt) < OWN_FOR_MILLIS ? 'USER' : 'ADMIN';
}
