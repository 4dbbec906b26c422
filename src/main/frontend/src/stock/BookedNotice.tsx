import { Button, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { onlyOnce } from '../api/attempt';
import { refreshScreen } from '../api/queryClient';
import type { Entry } from '../api/types';
import { revalue } from '../corrections/usePreview';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';

/** Says what was booked, and offers to void it. */
export function BookedNotice({ text, entries }: { text: string; entries: Entry[] }) {
  const t = useTexts();
  const [attempt] = useState(onlyOnce);
  const buildId = entries[0]?.buildId;
  const undoing = useMutation({
    mutationFn: () =>
      revalue(
        {
          note: t.stock.undoNote,
          corrections: buildId ? [{ buildId, void: true }] : entries.map(({ id }) => ({ entryId: id, void: true })),
        },
        attempt,
      ),
    onSuccess: refreshScreen,
    onError: notifyOfFailure,
  });

  return (
    <Group justify="space-between" wrap="nowrap" gap="xs">
      <span>{undoing.isSuccess ? t.stock.undone : text}</span>
      {!undoing.isSuccess && (
        <Button variant="default" size="xs" flex="none" loading={undoing.isPending} onClick={() => undoing.mutate()}>
          {t.stock.undo}
        </Button>
      )}
    </Group>
  );
}
