import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { QueryOf } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { allPages } from '../lists/allPages';
import { BulkForm } from './BulkForm';
import type { ItemSelection } from './useSelection';

interface Props {
  selection: ItemSelection;
  filter: QueryOf<'/api/inventory/search'>;
  /** How many items the filter finds. */
  found: number;
}

export function SelectionBar({ selection, filter, found }: Props) {
  const t = useTexts();
  const format = useFormats();
  const selectAll = useMutation({
    mutationFn: () =>
      allPages((paging) => bodyOf(api.GET('/api/inventory/search', { params: { query: { ...filter, ...paging } } }))),
    onSuccess: (items) => selection.set(items, true),
    onError: notifyOfFailure,
  });
  const { size } = selection.ids;
  return (
    size > 0 && (
      <Group gap="xs" className="screen-only">
        <Text size="sm" fw={600}>
          {t.bulk.selected(format.number(size))}
        </Text>
        <DialogButton
          label={t.bulk.change}
          title={t.bulk.title(size, format.number(size))}
          needs="ADMIN"
          variant="filled"
          size="xs"
          width="md"
        >
          <BulkForm itemIds={[...selection.ids]} onSaved={selection.clear} />
        </DialogButton>
        {found !== size && found > 0 && (
          <Button variant="subtle" size="xs" loading={selectAll.isPending} onClick={() => selectAll.mutate()}>
            {t.bulk.all(format.number(found))}
          </Button>
        )}
        <Button variant="subtle" size="xs" onClick={selection.clear}>
          {t.bulk.none}
        </Button>
      </Group>
    )
  );
}
