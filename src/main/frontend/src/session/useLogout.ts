import { useMutation } from '@tanstack/react-query';
import { api } from '../api/client';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { loginMark } from './useProfile';

export function useLogout() {
  const logout = useMutation({
    mutationFn: () => api.POST('/api/auth/logout'),
    onError: notifyOfFailure,
    onSuccess: () => {
      loginMark.clear();
      // A fresh page leaves nothing in memory for whoever sits down next.
      window.location.assign('/login');
    },
  });
  return () => logout.mutate();
}
