import type { Page } from '../api/types';
import { Loaded, type Loadable } from '../errors/Loaded';
import { DataTable, type TableProps } from './DataTable';
import { Pager } from './Pager';
import type { ListParams } from './useListParams';

interface Props<Row> extends TableProps<Row> {
  query: Loadable<Page<Row>>;
  list: ListParams;
}

export function PagedTable<Row>({ query, list, ...table }: Props<Row>) {
  return (
    <Loaded query={query}>
      {(page) => (
        <>
          <DataTable {...table} rows={page.content} sorting={list} />
          {page.totalElements > 0 && <Pager page={page} list={list} />}
        </>
      )}
    </Loaded>
  );
}
