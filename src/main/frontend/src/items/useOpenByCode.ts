import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { pathOf } from '../ui/RecordLink';

const ADDRESSES = {
  ITEM: (id: string) => pathOf('items', id),
  LOCATION: (id: string) => `/places?locationId=${id}`,
  LOT: (id: string) => pathOf('places/lots', id),
  ORDER: (id: string) => pathOf('orders', id),
  RESERVATION: (id: string) => `${pathOf('sales', id)}?handOver=true`,
};

/** Opens the record that a whole code stands for. A scanner types the code and presses Enter. */
export function useOpenByCode(otherwise?: (text: string) => void) {
  const navigate = useNavigate();
  const lookup = useMutation({
    mutationFn: (code: string) => bodyOf(api.GET('/api/scan', { params: { query: { code } } })),
    onError: notifyOfFailure,
  });

  return (typed: string) => {
    const code = typed.trim();
    if (code) {
      lookup.mutate(code, {
        onSuccess: ({ matches }) => {
          // One item's SKU may be another's barcode. The list then shows both.
          const items = matches.filter(({ kind }) => kind === 'ITEM');
          const [match, another] = items.length > 0 ? items : matches;
          return match && !another ? void navigate(ADDRESSES[match.kind](match.id)) : otherwise?.(code);
        },
      });
    }
  };
}
