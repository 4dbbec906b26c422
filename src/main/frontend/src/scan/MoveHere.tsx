import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { onlyOnce } from '../api/attempt';
import { api } from '../api/client';
import { queryClient } from '../api/queryClient';
import type { StockRow } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Place } from './list';

interface Props {
  row: StockRow;
  quantity: number;
  to: Place;
  onMoved: (text: string) => void;
}

/** Books at once that what a count has found here is what the books have elsewhere. The count then agrees. */
export function MoveHere({ row, quantity, to, onMoved }: Props) {
  const t = useTexts();
  const amount = useFormats().quantity(quantity, row.unit);
  const [params] = useState(onlyOnce);
  const move = useMutation({
    mutationFn: async () => {
      const transfer = {
        itemId: row.itemId,
        lot: row.lot,
        quantity,
        fromLocationId: row.locationId,
        toLocationId: to.id,
      };
      await api.POST('/api/stock-transfers', { params, body: { transfers: [transfer], note: t.scan.foundNote } });
      await queryClient.invalidateQueries();
    },
    onSuccess: () => onMoved(t.places.moved(row.itemName, amount, to.path)),
    onError: notifyOfFailure,
  });
  return (
    <Button variant="light" size="md" className="scan-choice" loading={move.isPending} onClick={() => move.mutate()}>
      {t.scan.moveHere(row.lot ? `${amount} (${row.lot})` : amount, row.locationPath)}
    </Button>
  );
}
