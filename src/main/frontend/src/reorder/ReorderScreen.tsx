import { Alert, Anchor, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { ApplyLevelButton } from './ApplyLevelButton';
import { Backtest } from './Backtest';
import { DraftOrdersButton } from './DraftOrdersButton';
import { LevelSelect } from './LevelSelect';
import { MissingLeadTimes } from './MissingLeadTimes';
import { PastSales } from './PastSales';
import { useBasket } from './useBasket';
import { useSuggestionColumns } from './useSuggestionColumns';
import { Link } from 'react-router';
import { usePlaceUsage } from '../places/placeQueries';

export function ReorderScreen() {
  const list = useListParams();
  const level = Number(list.get('serviceLevel')) || undefined;
  const filter = { supplierId: list.get('supplierId'), serviceLevel: level };
  const t = useTexts();
  const format = useFormats();
  const { making } = usePlaceUsage();
  const basket = useBasket(filter);
  const suggestions = queries.useQuery(
    'get',
    '/api/reorder-suggestions',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  const totals = basket.totals(suggestions.data?.totals ?? {});

  return (
    <Screen
      title={t.reorder.title}
      subtitle={t.reorder.explanation}
      actions={
        <>
          <DraftOrdersButton basket={basket} filter={filter} suggested={suggestions.data?.totalElements ?? 0} />
          <ExportMenu list="reorder-suggestions" filter={{ ...filter, readable: true }} />
        </>
      }
    >
      <Panel>
        <div className="filters">
          <SupplierFilter list={list} />
          <LevelSelect
            none={t.reorder.ownLevels}
            value={String(level ?? '')}
            onChange={(event) => list.set({ serviceLevel: event.currentTarget.value })}
          />
        </div>
        {level && <MissingLeadTimes supplierId={filter.supplierId} />}
        {level && (
          <Backtest query={filter}>
            <ApplyLevelButton
              level={level}
              supplierId={filter.supplierId}
              onApplied={() => list.set({ serviceLevel: null })}
            />
          </Backtest>
        )}
        {basket.aside.length > 0 && (
          <Alert color="yellow" role="status" className="user-text">
            {t.reorder.aside(basket.aside.join(', '))}
          </Alert>
        )}
        {totals.length > 0 && (
          <Text fw={650} ta="right">
            {basket.chosen.length > 0 ? t.reorder.totalChosen : t.orders.total}: {basket.edits.length > 0 && '≈ '}
            {totals.map(([currency, sum]) => format.moneyIn(sum, currency)).join(' + ')}
          </Text>
        )}
        <PagedTable
          label={t.reorder.title}
          query={suggestions}
          list={list}
          columns={useSuggestionColumns(basket)}
          rowKey={(suggestion) => suggestion.itemId}
          empty={t.reorder.none}
        />
        {making && (
          <Text size="sm" c="dimmed">
            {t.making.reorderHint}{' '}
            <Anchor component={Link} to="/making/suggestions" inherit underline="always">
              {t.making.suggestions}
            </Anchor>
          </Text>
        )}
        <PastSales />
      </Panel>
    </Screen>
  );
}
