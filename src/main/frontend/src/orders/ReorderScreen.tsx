import { keepPreviousData } from '@tanstack/react-query';
import { useState } from 'react';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { DraftOrdersButton } from './DraftOrdersButton';
import { useSuggestionColumns } from './useSuggestionColumns';

export function ReorderScreen() {
  const t = useTexts();
  const list = useListParams();
  const supplierId = list.get('supplierId');
  const [chosen, setChosen] = useState<string[]>([]);
  const suggestions = queries.useQuery(
    'get',
    '/api/reorder-suggestions',
    { params: { query: { supplierId, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Screen
      title={t.reorder.title}
      subtitle={t.reorder.explanation}
      actions={
        <DraftOrdersButton chosen={chosen} supplierId={supplierId} suggested={suggestions.data?.totalElements ?? 0} />
      }
    >
      <Panel>
        <div className="filters">
          <SupplierFilter list={list} />
        </div>
        <PagedTable
          label={t.reorder.title}
          query={suggestions}
          list={list}
          columns={useSuggestionColumns(chosen, setChosen)}
          rowKey={(suggestion) => suggestion.itemId}
          empty={t.reorder.none}
        />
      </Panel>
    </Screen>
  );
}
