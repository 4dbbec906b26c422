import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { PROFILE_KEY } from '../api/queryClient';
import { kindOf } from '../errors/kinds';
import { remembered } from '../ui/remembered';

/** Set from login to logout. It tells an expired session from a first visit, also after a reload. */
export const loginMark = remembered('loggedIn');

async function fetchProfile() {
  try {
    const profile = await bodyOf(api.GET('/api/me'));
    if (!profile.guest) {
      loginMark.set('true');
    }
    return profile;
  } catch (error) {
    if (kindOf(error) === 'unauthenticated') {
      return null;
    }
    throw error;
  }
}

/** Who is logged in, or null. */
export function useProfile() {
  return useQuery({ queryKey: PROFILE_KEY, queryFn: fetchProfile, staleTime: 5000 });
}
