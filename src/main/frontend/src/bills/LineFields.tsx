import { queries } from '../api/client';
import { type BillValues, type LineValues, lineValues } from './billValues';
import { Box, CloseButton, Group, NativeSelect, SimpleGrid, Text, Title } from '@mantine/core';
import type { Schemas } from '../api/types';
import { MoneyField, QuantityField } from '../forms/NumberField';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { AnyItemPicker } from '../items/ItemCombobox';
import { useSession } from '../session/session';
import { Detail } from '../ui/RecordLink';
import { useUnitText } from './useUnitText';

export function LineFields({ form }: { form: ServerForm<BillValues> }) {
  const t = useTexts();
  const format = useFormats();
  const unitText = useUnitText();
  const own = useSession().settings.currency;
  const { lines, supplierId, currency } = form.values;
  const replace = (all: LineValues[]) => {
    form.clearErrors();
    form.update({ lines: all });
  };
  const input = (index: number, field: 'quantity' | 'amount') =>
    form.bind(`lines[${index}].${field}`, lines[index]?.[field] ?? '', (value) =>
      form.update({ lines: lines.map((line, at) => (at === index ? { ...line, [field]: value } : line)) }),
    );
  const unbilled = queries.useQuery(
    'get',
    '/api/analytics/unbilled-receipts',
    { params: { query: { supplierId, size: 1000 } } },
    { enabled: Boolean(supplierId) },
  );
  const deliveries = deliveriesIn(unbilled.data?.content ?? []).filter(
    ({ key }) => !lines.some((line) => line.key.startsWith(`${key}/`)),
  );
  const { id, error } = form.bind('lines', '', () => undefined);

  return (
    <>
      <div>
        <Title order={3} size="sm">
          {t.bills.lines}
        </Title>
        <Text size="xs" c="dimmed">
          {t.bills.linesHint}
        </Text>
      </div>
      {lines.map((line, index) => {
        const name = line.itemName || line.description;
        return (
          <Group key={line.key} role="group" aria-label={name} className="order-line" gap="xs" align="flex-start">
            <Box flex="1 1 12rem" miw={0} className="user-text" fz="sm" pt={6}>
              {name}
              <Detail>{line.orderNumber}</Detail>
            </Box>
            <QuantityField
              aria-label={t.common.quantity}
              placeholder={t.common.quantity}
              w={130}
              inputMode="text"
              unit={line.unit ? unitText(line.unit) : line.itemUnit}
              {...input(index, 'quantity')}
            />
            <MoneyField
              aria-label={t.orders.amount}
              placeholder={t.orders.amount}
              w={140}
              inputMode="text"
              currency={currency}
              {...input(index, 'amount')}
            />
            <CloseButton
              size="lg"
              aria-label={t.scan.remove(name)}
              onClick={() => replace(lines.filter((other) => other !== line))}
            />
          </Group>
        );
      })}
      <SimpleGrid cols={{ base: 1, xs: deliveries.length > 0 ? 2 : 1 }} verticalSpacing="sm">
        {deliveries.length > 0 && (
          <NativeSelect
            label={t.bills.addDelivery}
            value=""
            data={[
              { value: '', label: t.bills.chooseDelivery },
              ...deliveries.map(({ key, receipts, first, value }) => ({
                value: key,
                label: [
                  format.dayOfInstant(first.receivedAt),
                  first.reference,
                  first.deliveryNote,
                  receipts.length === 1 && first.itemName,
                  format.money(value),
                ]
                  .filter(Boolean)
                  .join(' · '),
              })),
            ]}
            onChange={({ currentTarget: { value: key } }) =>
              replace([
                ...lines,
                ...(deliveries.find((delivery) => delivery.key === key)?.receipts ?? []).map((receipt) =>
                  lineValues(
                    {
                      itemId: receipt.itemId,
                      itemName: receipt.itemName,
                      itemUnit: receipt.unit,
                      quantity: receipt.quantity,
                      amount: currency === own ? receipt.value : undefined,
                      entryId: receipt.entryId,
                      orderId: receipt.orderId,
                      orderNumber: receipt.orderId && receipt.reference,
                    },
                    format,
                    `${key}/${receipt.entryId}`,
                  ),
                ),
              ])
            }
          />
        )}
        <AnyItemPicker
          label={t.bills.addLine}
          id={id}
          error={error}
          except={[]}
          all
          onPick={(item) =>
            replace([...lines, lineValues({ itemId: item.id, itemName: item.name, itemUnit: item.unit }, format)])
          }
        />
      </SimpleGrid>
    </>
  );
}

/** The receipts of one day that have the same reference and delivery note. Those that await a credit note stand apart. */
function deliveriesIn(unbilled: Schemas['UnbilledReceipt'][]) {
  const keyOf = ({ receivedAt, reference, deliveryNote, quantity }: Schemas['UnbilledReceipt']) =>
    JSON.stringify([receivedAt.slice(0, 10), reference, deliveryNote, quantity > 0]);
  const byKey = new Map<string, Schemas['UnbilledReceipt'][]>();
  unbilled
    .filter(({ quantity }) => quantity !== 0)
    .forEach((receipt) => byKey.set(keyOf(receipt), [...(byKey.get(keyOf(receipt)) ?? []), receipt]));
  return Array.from(byKey).flatMap(([key, receipts]) =>
    receipts
      .slice(0, 1)
      .map((first) => ({ key, receipts, first, value: receipts.reduce((sum, { value }) => sum + value, 0) })),
  );
}
