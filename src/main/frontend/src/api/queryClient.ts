import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { kindOf } from '../errors/kinds';

export const PROFILE_KEY = ['profile'];

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError: reactToFailure }),
  mutationCache: new MutationCache({ onError: reactToFailure }),
  defaultOptions: {
    // A failure shows at once, with a button to try again, instead of a spinner that waits for the network.
    queries: { retry: false, networkMode: 'always', refetchOnReconnect: true },
    mutations: { networkMode: 'always', gcTime: 0 },
  },
});

/** One booking changes lists, totals and suggestions alike, so whatever is on screen is read again. */
export function refreshScreen() {
  void queryClient.invalidateQueries();
}

/** What a failure means for the whole console, whichever request met it. */
export function reactToFailure(error: unknown) {
  const kind = kindOf(error);
  if (kind === 'unauthenticated') {
    queryClient.setQueryData(PROFILE_KEY, null);
  } else if (kind === 'denied') {
    // The role may have changed, and with it what is offered.
    void queryClient.invalidateQueries({ queryKey: PROFILE_KEY }, { cancelRefetch: false });
  }
}
