import { Alert } from '@mantine/core';
import { queries } from '../api/client';
import type { Lot, Schemas } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { type ListParams, useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { LotBadges } from './LotBadges';

type Direction = 'descendants' | 'ancestors';

export function useRelatives(lot: Lot, direction: Direction, paging?: ListParams['paging']) {
  return queries.useQuery('get', `/api/lots/{id}/${direction}`, { params: { path: { id: lot.id }, query: paging } });
}

/** Nothing, for a lot that has no relatives in that direction. */
export function LotFamily({ lot, direction }: { lot: Lot; direction: Direction }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams(undefined, `${direction}.`);
  const relatives = useRelatives(lot, direction, list.paging);
  const { totalElements = 0, untraced = [] } = relatives.data ?? {};
  return (
    (totalElements + untraced.length > 0 || relatives.isError) && (
      <Panel title={t.family[direction]}>
        <Untraced items={untraced} />
        {(totalElements > 0 || relatives.isError) && (
          <PagedTable
            label={t.family[direction]}
            query={relatives}
            list={list}
            rowKey={(row) => row.id}
            columns={[
              {
                title: t.places.lotOrSerial,
                cell: (row) => (
                  <>
                    <RecordLink list="places/lots" id={row.id} name={row.lot} /> <LotBadges {...row} />
                  </>
                ),
              },
              { title: t.items.item, cell: (row) => <span className="user-text">{row.itemName}</span> },
              { title: t.items.onHand, numeric: true, cell: (row) => format.quantity(row.quantity, row.unit) },
            ]}
          />
        )}
      </Panel>
    )
  );
}

export function Untraced({ items }: { items: Schemas['UntracedItem'][] }) {
  const t = useTexts();
  return (
    items.length > 0 && (
      <Alert color="yellow" className="user-text">
        {t.family.untraced(items.map(({ itemName }) => itemName).join(', '))}
      </Alert>
    )
  );
}
