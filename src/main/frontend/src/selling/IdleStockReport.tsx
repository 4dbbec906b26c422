import { Badge, NativeSelect, Stack } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { api, queries } from '../api/client';
import { type Schemas } from '../api/types';
import { ConfirmButton } from '../forms/ConfirmButton';
import { unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { WriteDownButton } from '../monthEnd/WriteDownForm';
import { useSession } from '../session/session';
import { Total } from '../stock/BookedTotal';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';

const DAYS = ['30', '90', '180', '365'];

export function IdleStockReport() {
  const t = useTexts();
  const format = useFormats();
  const { today } = useSession().settings;
  const list = useListParams('stockValue,desc');
  const days = DAYS.find((each) => each === list.get('days')) ?? '90';
  const filter = {
    from: today,
    to: today,
    idleDays: Number(days),
    exceptNew: true,
    supplierId: list.get('supplierId'),
  };
  const idle = queries.useQuery(
    'get',
    '/api/analytics/item-performance',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Panel
      title={t.turnover.idle}
      aside={<ExportMenu list="item-performance" filter={{ ...filter, readable: true }} size="xs" />}
    >
      <div className="filters">
        <NativeSelect
          label={t.turnover.idleFor}
          data={DAYS.map((value) => ({ value, label: format.days(Number(value)) }))}
          value={days}
          onChange={(event) => list.set({ days: event.currentTarget.value })}
        />
        <SupplierFilter list={list} />
      </div>
      <Total label={t.turnover.tiedUp} text={format.money(idle.data?.totalValue)} />
      <PagedTable
        label={t.turnover.idle}
        query={idle}
        list={list}
        rowKey={(row) => row.itemId}
        empty={t.turnover.nothingIdle}
        columns={[
          {
            title: t.items.item,
            sort: 'itemName',
            cell: (row) => (
              <RecordLink
                list="items"
                id={row.itemId}
                name={row.itemName}
                detail={[
                  row.lastOutAt ? t.monthEnd.lastOut(format.dayOfInstant(row.lastOutAt)) : t.monthEnd.neverOut,
                  row.lastInAt && t.turnover.lastIn(format.dayOfInstant(row.lastInAt)),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              />
            ),
          },
          {
            title: t.common.quantity,
            numeric: true,
            from: 'xs',
            cell: (row) => format.quantity(row.quantity, row.unit),
          },
          { title: t.items.stockValue, sort: 'stockValue', numeric: true, cell: (row) => format.money(row.stockValue) },
          {
            title: t.common.actions,
            control: true,
            cell: (row) => (
              <Stack gap={0} align="flex-end">
                <WriteDownButton day={today} stock={row} />
                {row.active ? (
                  <ConfirmButton
                    label={t.turnover.deactivate}
                    needs="ADMIN"
                    variant="subtle"
                    size="compact-xs"
                    action={{
                      question: t.turnover.deactivateQuestion(row.itemName),
                      send: (params) =>
                        api.PATCH('/api/inventory', {
                          params,
                          body: unchecked<Schemas['BulkChange']>({ itemIds: [row.itemId], set: { active: false } }),
                        }),
                      notice: () => t.turnover.deactivated(row.itemName),
                    }}
                  />
                ) : (
                  <Badge color="gray">{t.common.inactive}</Badge>
                )}
              </Stack>
            ),
          },
        ]}
      />
    </Panel>
  );
}
