import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { pathOf } from '../ui/RecordLink';

/** Opens the item with exactly this SKU or barcode. A scanner types the code and presses Enter. */
export function useOpenByCode(otherwise?: (text: string) => void) {
  const navigate = useNavigate();
  const lookup = useMutation({
    mutationFn: (code: string) => bodyOf(api.GET('/api/inventory/search', { params: { query: { code, size: 2 } } })),
    onError: notifyOfFailure,
  });

  return (typed: string) => {
    const code = typed.trim();
    if (code) {
      lookup.mutate(code, {
        onSuccess: ({ content: [item, another] }) =>
          // One item's SKU may be another's barcode. The list then shows both.
          item && !another ? void navigate(pathOf('items', item.id)) : otherwise?.(code),
      });
    }
  };
}
