import { Plus } from 'lucide-react';
import { queries } from '../api/client';
import { type BillValues } from './billValues';
import { Button, CloseButton, Group, Select, type SelectProps, Stack, TextInput, Title } from '@mantine/core';
import { randomId } from '../api/attempt';
import { MoneyField } from '../forms/NumberField';
import { YesNoField } from '../forms/YesNoField';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { useSearchText } from '../items/ItemCombobox';

type Charge = BillValues['charges'][number];

export function ChargeFields({ form }: { form: ServerForm<BillValues> }) {
  const t = useTexts();
  const { charges, currency } = form.values;
  const replace = (all: Charge[]) => {
    form.clearErrors();
    form.update({ charges: all });
  };
  const change = (index: number, changes: Partial<Charge>) =>
    form.update({ charges: charges.map((charge, at) => (at === index ? { ...charge, ...changes } : charge)) });
  const input = (index: number, field: 'description' | 'amount' | 'orderId') =>
    form.bind(`charges[${index}].${field}`, charges[index]?.[field] ?? '', (value) =>
      change(index, { [field]: value }),
    );
  return (
    <>
      {charges.length > 0 && (
        <Title order={3} size="sm">
          {t.bills.charges}
        </Title>
      )}
      {charges.map((charge, index) => (
        <Stack key={charge.key} role="group" aria-label={t.bills.charge(index + 1)} className="order-line" gap="xs">
          <Group gap="xs" align="flex-start">
            <TextInput
              aria-label={t.bills.description}
              placeholder={t.bills.chargeHint}
              flex="1 1 12rem"
              {...input(index, 'description')}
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
              aria-label={t.scan.remove(charge.description)}
              onClick={() => replace(charges.filter((other) => other !== charge))}
            />
          </Group>
          <Group gap="sm">
            <YesNoField label={t.bills.landed} value={charge.landed} onChange={(landed) => change(index, { landed })} />
            {charge.landed && <OrderSelect {...input(index, 'orderId')} />}
          </Group>
        </Stack>
      ))}
      <Group>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<Plus size={14} />}
          onClick={() =>
            replace([...charges, { key: randomId(), description: '', amount: '', landed: true, orderId: '' }])
          }
        >
          {t.bills.addCharge}
        </Button>
      </Group>
    </>
  );
}

/** Among the latest orders, or those whose number or delivery note is being typed. */
function OrderSelect({ value, ...select }: SelectProps & { value: string }) {
  const t = useTexts();
  const { setText, asked } = useSearchText();
  const found =
    queries.useQuery('get', '/api/purchase-orders', {
      params: { query: { q: asked.includes(' · ') ? '' : asked, size: 20 } },
    }).data?.content ?? [];
  const chosen = queries.useQuery(
    'get',
    '/api/purchase-orders/{id}',
    { params: { path: { id: value } } },
    { enabled: Boolean(value) },
  ).data;
  const orders = [
    ...(chosen ? [chosen] : []),
    ...found.filter(({ id, lines }) => id !== chosen?.id && lines.some(({ received }) => received > 0)),
  ];
  return (
    <Select
      aria-label={t.bills.forOrder}
      placeholder={t.bills.ownGoods}
      flex="1 1 14rem"
      searchable
      clearable
      filter={({ options }) => options}
      onSearchChange={setText}
      value={value || null}
      data={orders.map(({ id, number, supplierName }) => ({ value: id, label: `${number} · ${supplierName}` }))}
      nothingFoundMessage={t.bills.noOrder}
      {...select}
    />
  );
}
