import { Alert, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { FilePlus2 } from 'lucide-react';
import { useNavigate } from 'react-router';
import { DRY_RUN, type Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { QueryOf, Schemas } from '../api/types';
import { fieldErrorsOf } from '../errors/ApiError';
import { Loaded } from '../errors/Loaded';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { isNothing, typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Detail, pathOf } from '../ui/RecordLink';
import { allSuggestions } from './allSuggestions';
import type { Basket } from './useBasket';

interface Props {
  basket: Basket;
  filter: QueryOf<'/api/reorder-suggestions'>;
}

/** Without a choice, everything in the list is drafted. */
export function DraftOrdersButton({ suggested, ...props }: Props & { suggested: number }) {
  const t = useTexts();
  const chosen = props.basket.chosen.length;
  return (
    <DialogButton
      label={chosen > 0 ? t.reorder.draftChosen(chosen) : t.reorder.draftAll}
      title={t.reorder.draft}
      icon={FilePlus2}
      needs="ADMIN"
      variant="filled"
      width="lg"
      disabled={suggested === 0}
    >
      <DraftForm {...props} />
    </DialogButton>
  );
}

function DraftForm({ basket, filter }: Props) {
  const t = useTexts();
  const format = useFormats();
  const navigate = useNavigate();
  const edits = basket.edits.filter(({ quantity }) => !isNothing(quantity));
  const dropped = basket.edits.filter(({ quantity }) => isNothing(quantity)).map(({ row }) => row.itemId);

  async function draft({ query, header }: Attempt) {
    const listed =
      basket.chosen.length > 0
        ? basket.chosen
        : filter.supplierId || dropped.length > 0
          ? await allSuggestions(filter)
          : null;
    const body = unchecked<Schemas['Selection']>({
      itemIds: listed?.map((row) => row.itemId).filter((id) => !dropped.includes(id)) ?? null,
      quantities: edits.map(({ row, quantity }) => ({ itemId: row.itemId, quantity: typedNumber(quantity) })),
      addToDrafts: true,
    });
    return bodyOf(
      api.POST('/api/reorder-suggestions/orders', {
        params: { query: { ...query, serviceLevel: filter.serviceLevel }, header },
        body,
      }),
    );
  }

  const preview = useQuery({ queryKey: ['drafts'], queryFn: () => draft(DRY_RUN), staleTime: 'static', gcTime: 0 });
  const form = useDialogForm({
    initial: {},
    send: (_, attempt) => draft(attempt),
    notice: (drafts) => t.reorder.drafted(drafts.length),
    onSaved: ([first, another]) => {
      basket.empty();
      return navigate(first && !another ? pathOf('orders', first.id) : '/orders?status=DRAFT');
    },
  });
  const faults = Object.entries(fieldErrorsOf(preview.error)).flatMap(([path, message]) => {
    const edit = edits[Number(/^quantities\[(\d+)]/.exec(path)?.[1])];
    return edit ? [`${edit.row.itemName}: ${message}`] : [];
  });

  return (
    <DialogForm form={form} submitLabel={t.reorder.draft} waiting={!preview.data}>
      <Text size="sm">{t.reorder.draftHint}</Text>
      {faults.length > 0 ? (
        faults.map((fault) => (
          <Alert key={fault} color="red">
            {fault}
          </Alert>
        ))
      ) : (
        <Loaded query={preview}>
          {(drafts) => (
            <DataTable
              label={t.reorder.draft}
              rows={drafts}
              rowKey={(order) => order.id}
              empty={t.reorder.none}
              columns={[
                {
                  title: t.suppliers.supplier,
                  cell: (order) => (
                    <>
                      <span className="user-text">{order.supplierName}</span>
                      <Detail>{order.version > 0 && t.reorder.joins(order.number)}</Detail>
                    </>
                  ),
                },
                { title: t.items.title, numeric: true, cell: (order) => format.number(order.lines.length) },
                { title: t.orders.total, numeric: true, cell: (order) => format.moneyIn(order.total, order.currency) },
              ]}
            />
          )}
        </Loaded>
      )}
    </DialogForm>
  );
}
