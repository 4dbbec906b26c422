import { Box } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LabelsButton } from '../labels/LabelsButton';
import { ToggleFilter } from '../lists/filters';
import { PagedTable } from '../lists/PagedTable';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { LotBadges } from './LotBadges';

export function LotsTab() {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams('quantity,desc');
  const query = { lot: list.get('lot'), blocked: list.get('blocked') === 'true' || undefined, ...list.paging };
  const lots = queries.useQuery('get', '/api/lots', { params: { query } }, { placeholderData: keepPreviousData });

  const lotIds = lots.data?.content.map(({ id }) => id) ?? [];

  return (
    <Panel>
      <div className="filters">
        <SearchField label={t.places.lotOrSerial} placeholder={t.places.recallHint} {...list.filter('lot')} />
        <ToggleFilter label={t.places.blocked} {...list.filter('blocked')} />
        <Box flex="none" ml="auto" style={{ alignSelf: 'flex-end' }}>
          <LabelsButton count={lotIds.length} records={{ lotIds }} />
        </Box>
      </div>
      <PagedTable
        label={t.places.lots}
        query={lots}
        list={list}
        rowKey={(lot) => lot.id}
        empty={t.places.noLots}
        columns={[
          {
            title: t.places.lotOrSerial,
            sort: 'lot',
            cell: (lot) => (
              <>
                <RecordLink list="places/lots" id={lot.id} name={lot.lot} /> <LotBadges {...lot} />
              </>
            ),
          },
          {
            title: t.items.item,
            sort: 'itemName',
            cell: (lot) => <RecordLink list="items" id={lot.itemId} name={lot.itemName} detail={lot.sku} />,
          },
          { title: t.places.expiresOn, sort: 'expiresOn', from: 'xs', cell: (lot) => format.day(lot.expiresOn) },
          {
            title: t.items.onHand,
            sort: 'quantity',
            numeric: true,
            cell: (lot) => format.quantity(lot.quantity, lot.unit),
          },
        ]}
      />
    </Panel>
  );
}
