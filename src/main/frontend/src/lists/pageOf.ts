import type { Page } from '../api/types';

/** Sorts and cuts a page in the browser, for a list that the API sends whole. */
export function pageOf<Row extends object>(
  rows: Row[],
  { page, size, sort }: { page: number; size: number; sort?: string[] },
  locale: string,
): Page<Row> {
  const [field, direction] = sort?.[0]?.split(',') ?? [];
  const collator = new Intl.Collator(locale, { numeric: true });
  const keyOf = (row: Row) => String(row[field as keyof Row] ?? '');
  const sorted = rows.toSorted((a, b) => collator.compare(keyOf(a), keyOf(b)) * (direction === 'desc' ? -1 : 1));
  return {
    content: sorted.slice(page * size, (page + 1) * size),
    number: page,
    size,
    totalElements: rows.length,
    totalPages: Math.ceil(rows.length / size),
  };
}
