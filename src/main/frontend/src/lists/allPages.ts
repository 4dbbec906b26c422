import type { Page } from '../api/types';

/** Every row of a list, where a part of it would mislead. */
export async function allPages<Row>(pageAt: (paging: { page: number; size: number }) => Promise<Page<Row>>) {
  const rows: Row[] = [];
  for (let page = 0, pages = 1; page < pages; page++) {
    const found = await pageAt({ page, size: 1000 });
    rows.push(...found.content);
    pages = found.totalPages;
  }
  return rows;
}
