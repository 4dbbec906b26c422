import { UnstyledButton } from '@mantine/core';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ListParams } from './useListParams';

export type Sorting = Pick<ListParams, 'sort' | 'set'>;

const ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };

export function sortDirection(sorting: Sorting | undefined, field: string | undefined) {
  const [sortedBy, direction] = sorting?.sort?.split(',') ?? [];
  if (field === undefined || sortedBy !== field) {
    return undefined;
  }
  return direction === 'desc' ? 'descending' : 'ascending';
}

export function SortButton({ title, field, sorting }: { title: string; field: string; sorting: Sorting }) {
  const direction = sortDirection(sorting, field);
  const Icon = ICONS[direction ?? 'none'];
  return (
    <UnstyledButton
      fz="inherit"
      fw="inherit"
      ta="inherit"
      c={direction ? 'black' : 'inherit'}
      display="inline-flex"
      mih={24}
      style={{ alignItems: 'center', gap: 3 }}
      onClick={() => sorting.set({ sort: `${field},${direction === 'ascending' ? 'desc' : 'asc'}` })}
    >
      {title}
      <Icon size={12} opacity={direction ? 1 : 0.5} style={{ flex: 'none' }} />
    </UnstyledButton>
  );
}
