import { Checkbox } from '@mantine/core';
import { useState } from 'react';
import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';
import type { Column } from '../lists/DataTable';

export type ItemSelection = ReturnType<typeof useSelection>;

/** The items that are ticked, across pages and filters. */
export function useSelection() {
  const t = useTexts();
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const set = (items: Item[], wanted: boolean) =>
    setIds((present) => {
      const next = new Set(present);
      items.forEach(({ id }) => (wanted ? next.add(id) : next.delete(id)));
      return next;
    });

  function columnFor(page: Item[]): Column<Item> {
    const ticked = page.filter(({ id }) => ids.has(id)).length;
    return {
      title: t.reorder.selection,
      control: true,
      screenOnly: true,
      heading: (
        <Checkbox
          aria-label={t.bulk.page}
          checked={ticked === page.length}
          indeterminate={ticked > 0 && ticked < page.length}
          onChange={() => set(page, ticked < page.length)}
        />
      ),
      cell: (item) => (
        <Checkbox
          aria-label={t.reorder.choose(item.name)}
          checked={ids.has(item.id)}
          onChange={({ target }) => set([item], target.checked)}
        />
      ),
    };
  }

  return { ids, set, clear: () => setIds(new Set()), columnFor };
}
