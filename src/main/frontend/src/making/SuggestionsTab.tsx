import { Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf, queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { allPages } from '../lists/allPages';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { BuildButton } from './BuildForm';
import { MissingParts } from './MissingParts';

export function SuggestionsTab() {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams();
  const page = queries.useQuery(
    'get',
    '/api/build-suggestions',
    { params: { query: list.paging } },
    { placeholderData: keepPreviousData },
  );
  const all = useQuery({
    queryKey: ['build suggestions'],
    queryFn: () => allPages((query) => bodyOf(api.GET('/api/build-suggestions', { params: { query } }))),
  });
  const lines = (all.data ?? [])
    .filter((row) => row.hasRecipe)
    .map((row) => ({ itemId: row.itemId, quantity: row.suggestedQuantity }));

  return (
    <>
      <Panel title={t.making.suggestions} aside={<ExportMenu list="build-suggestions" filter={{}} size="xs" />}>
        <Text size="sm" c="dimmed">
          {t.making.suggestionsHint}
        </Text>
        <PagedTable
          label={t.making.suggestions}
          query={page}
          list={list}
          rowKey={(row) => row.itemId}
          empty={t.making.noSuggestions}
          columns={[
            {
              title: t.items.item,
              sort: 'itemName',
              cell: (row) => <RecordLink list="items" id={row.itemId} name={row.itemName} detail={row.sku} />,
            },
            {
              title: t.making.available,
              sort: 'onHand',
              numeric: true,
              from: 'xs',
              cell: (row) => format.quantity(row.onHand, row.unit),
            },
            {
              title: t.making.point,
              numeric: true,
              from: 'md',
              cell: (row) => format.quantity(row.reorderPoint, row.unit),
            },
            { title: t.making.demand, numeric: true, from: 'md', cell: (row) => format.rate(row.dailyDemand) },
            {
              title: t.making.suggested,
              sort: 'suggestedQuantity',
              numeric: true,
              cell: (row) => <b>{format.quantity(row.suggestedQuantity, row.unit)}</b>,
            },
            {
              title: t.making.buildable,
              numeric: true,
              from: 'xs',
              cell: (row) => (row.hasRecipe ? format.quantity(row.buildable, row.unit) : t.making.withoutRecipe),
            },
            {
              title: t.common.actions,
              control: true,
              cell: (row) => <BuildButton itemId={row.itemId} quantity={row.suggestedQuantity} size="xs" />,
            },
          ]}
        />
      </Panel>
      {lines.length > 0 && (
        <Panel title={t.making.missingForAll}>
          <MissingParts lines={lines} />
        </Panel>
      )}
    </>
  );
}
