import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Column } from '../lists/DataTable';
import { Group, NativeSelect } from '@mantine/core';
import type { Schemas } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { optionsOf } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { WriteDownButton } from './WriteDownForm';

export function OldStockStep({ asOf }: { asOf: string }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams('older,desc', 'old.');
  const age = list.oneOf('age', t.monthEnd.ages) ?? 'halfYear';
  const filter = { asOf, olderThanDays: { any: undefined, quarter: 90, halfYear: 180, year: 365 }[age] };
  const aged = queries.useQuery(
    'get',
    '/api/analytics/stock-ageing',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  const classes = (['upTo90', 'upTo180', 'upTo365', 'older'] as const).map((name): Column<Schemas['AgedStock']> => ({
    title: t.monthEnd.classes[name],
    sort: name,
    numeric: true,
    from: 'md',
    cell: (row) => format.money(row[name] || null),
  }));
  return (
    <Panel
      title={t.monthEnd.oldStock}
      aside={
        <Group gap="xs">
          <WriteDownButton day={asOf} />
          <ExportMenu list="stock-ageing" filter={{ asOf, readable: true }} size="xs" />
        </Group>
      }
    >
      <div className="filters">
        <NativeSelect
          label={t.monthEnd.lying}
          data={optionsOf(t.monthEnd.ages)}
          value={age}
          onChange={(event) => list.set({ age: event.currentTarget.value })}
        />
      </div>
      <PagedTable
        label={t.monthEnd.oldStock}
        query={aged}
        list={list}
        rowKey={(row) => row.itemId}
        empty={t.monthEnd.nothingOld}
        columns={[
          {
            title: t.items.item,
            sort: 'itemName',
            cell: (row) => (
              <RecordLink
                list="items"
                id={row.itemId}
                name={row.itemName}
                detail={row.lastOutAt ? t.monthEnd.lastOut(format.dayOfInstant(row.lastOutAt)) : t.monthEnd.neverOut}
              />
            ),
          },
          {
            title: t.common.quantity,
            sort: 'quantity',
            numeric: true,
            from: 'xs',
            cell: (row) => format.quantity(row.quantity, row.unit),
          },
          ...classes,
          { title: t.items.stockValue, sort: 'stockValue', numeric: true, cell: (row) => format.money(row.stockValue) },
          { title: t.common.actions, control: true, cell: (row) => <WriteDownButton day={asOf} stock={row} /> },
        ]}
      />
    </Panel>
  );
}
