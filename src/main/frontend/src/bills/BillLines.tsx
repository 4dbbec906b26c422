import { Box, Button, Checkbox, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { refreshScreen } from '../api/queryClient';
import type { Bill, BillLine } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { AnyItemPicker } from '../items/ItemCombobox';
import { DataTable } from '../lists/DataTable';
import { Detail, RecordLink } from '../ui/RecordLink';
import { revise, withBillLine } from './billValues';
import { ChangePack, NewItemOfLine, SettleUnit } from './lineDialogs';
import { useUnitText } from './useUnitText';

/** On a draft, each line offers what it still needs. */
export function BillLines({ bill, editable }: { bill: Bill; editable: boolean }) {
  const t = useTexts();
  const format = useFormats();
  const unitText = useUnitText();
  const saving = useMutation({
    mutationFn: (changes: Parameters<typeof revise>[1]) => revise(bill, changes),
    onError: notifyOfFailure,
    onSettled: refreshScreen,
  });
  const amount = {
    title: t.orders.amount,
    numeric: true,
    cell: (row: { amount: number }) => format.moneyIn(row.amount, bill.currency),
  };
  const numbered = <Row extends object>(rows: Row[]) => rows.map((row, index) => ({ ...row, index }));

  const choices = (line: BillLine, index: number) => (
    <Group gap="xs" mt={4} align="flex-end">
      <Box flex="1 1 12rem" maw={320}>
        <AnyItemPicker
          label={t.bills.chooseItem}
          except={[]}
          onPick={(item) => saving.mutate(withBillLine(bill, index, { itemId: item.id }))}
        />
      </Box>
      {(line.quantity ?? 0) > 0 && <NewItemOfLine bill={bill} index={index} />}
      <Button
        variant="subtle"
        size="compact-sm"
        mb={4}
        disabled={saving.isPending}
        onClick={() =>
          saving.mutate({
            lines: bill.lines.filter((_, at) => at !== index),
            charges: [
              ...bill.charges,
              {
                description: line.description ?? bill.number,
                amount: line.amount,
                landed: false,
                orderId: null,
                orderNumber: null,
              },
            ],
          })
        }
      >
        {t.bills.noStock}
      </Button>
    </Group>
  );

  return (
    <>
      {bill.lines.length > 0 && (
        <DataTable
          label={t.bills.lines}
          rows={numbered(bill.lines)}
          rowKey={(line) => String(line.index)}
          columns={[
            {
              title: t.items.item,
              cell: ({ index, ...line }) => (
                <div role="group" aria-label={line.description ?? line.itemName ?? undefined}>
                  {line.itemId ? (
                    <RecordLink list="items" id={line.itemId} name={line.itemName ?? ''} />
                  ) : (
                    <span className="user-text">{line.description}</span>
                  )}
                  {editable && line.itemId && line.description && (
                    <Button
                      variant="subtle"
                      size="compact-xs"
                      ml="xs"
                      disabled={saving.isPending}
                      onClick={() => saving.mutate(withBillLine(bill, index, { itemId: null, entryId: null }))}
                    >
                      {t.bills.otherItem}
                    </Button>
                  )}
                  <Detail>
                    {[
                      line.itemId && line.description !== line.itemName && line.description,
                      line.supplierSku,
                      line.orderNumber,
                    ]
                      .filter(Boolean)
                      .join(' · ')}
                  </Detail>
                  {editable && !line.itemId && choices(line, index)}
                  {editable && line.itemId && !line.unitKnown && <SettleUnit bill={bill} index={index} />}
                </div>
              ),
            },
            {
              title: t.common.quantity,
              numeric: true,
              cell: (line) => (
                <>
                  {format.quantity(line.quantity, line.unit ? unitText(line.unit) : line.itemUnit)}
                  {line.inPacks && (
                    <Detail>
                      = {format.quantity((line.quantity ?? 0) * (line.packSize ?? 0), line.itemUnit ?? unitText('H87'))}
                    </Detail>
                  )}
                  {line.inPacks && editable && <ChangePack bill={bill} index={line.index} />}
                </>
              ),
            },
            amount,
          ]}
        />
      )}
      {bill.charges.length > 0 && (
        <DataTable
          label={t.bills.charges}
          rows={numbered(bill.charges)}
          rowKey={(charge) => String(charge.index)}
          columns={[
            {
              title: t.bills.charges,
              minWidth: 150,
              cell: (charge) => (
                <>
                  <span className="user-text">{charge.description}</span>
                  <Detail>{charge.landed && charge.orderNumber}</Detail>
                </>
              ),
            },
            {
              title: t.bills.landed,
              cell: ({ index, landed, description }) =>
                editable ? (
                  <Checkbox
                    aria-label={`${t.bills.landed}: ${description}`}
                    checked={landed}
                    disabled={saving.isPending}
                    onChange={() =>
                      saving.mutate({
                        charges: bill.charges.map((charge, at) =>
                          at === index ? { ...charge, landed: !landed } : charge,
                        ),
                      })
                    }
                  />
                ) : landed ? (
                  t.events.yes
                ) : (
                  t.events.no
                ),
            },
            amount,
          ]}
        />
      )}
    </>
  );
}
