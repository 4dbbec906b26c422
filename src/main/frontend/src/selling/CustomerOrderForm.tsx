import { SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { BookmarkPlus, Plus } from 'lucide-react';
import { useNavigate } from 'react-router';
import { randomId } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import { type Item, type Reservation, type Schemas } from '../api/types';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { Folded } from '../forms/Folded';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { YesNoField } from '../forms/YesNoField';
import { type Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { AnyItemPicker } from '../items/ItemCombobox';
import { PartLine } from '../making/PartLine';
import { pathOf } from '../ui/RecordLink';
import { CustomerField } from './CustomerField';
import { fetchCustomerOrder } from './orderLines';

type Line = Values['lines'][number];
type Values = ReturnType<typeof valuesOf>;

function valuesOf(order: Reservation | undefined, format: Formats) {
  return {
    version: order?.version,
    reference: order?.reference ?? '',
    customer: order?.customer ?? '',
    address: order?.address ?? '',
    dueOn: order?.dueOn ?? '',
    expiresAt: order?.expiresAt ? format.isoDay(order.expiresAt) : '',
    note: order?.note ?? '',
    backOrder: order !== undefined && !order.ready,
    lines: (order?.lines ?? []).map((line) => ({
      key: `${line.itemId} ${line.salePrice ?? ''}`,
      itemId: line.itemId,
      itemName: line.itemName,
      unit: line.unit,
      quantity: format.editableQuantity(line.quantity),
      salePrice: line.salePrice == null ? '' : format.editable(line.salePrice),
      fulfilled: line.fulfilled,
      available: undefined as number | undefined,
    })),
  };
}

const lineOf = (item: Item, format: Formats): Line => ({
  key: randomId(),
  itemId: item.id,
  itemName: item.name,
  unit: item.unit,
  quantity: '',
  salePrice: item.sellingPrice == null ? '' : format.editable(item.sellingPrice),
  fulfilled: 0,
  available: Math.max(0, item.available),
});

export function ReserveButton({ item }: { item?: Item }) {
  const t = useTexts();
  return (
    <DialogButton
      label={item ? t.reservations.reserve : t.reservations.create}
      title={t.reservations.create}
      icon={item ? BookmarkPlus : Plus}
      variant={item ? 'default' : 'filled'}
      needs="USER"
      width="lg"
    >
      <CustomerOrderForm item={item} />
    </DialogButton>
  );
}

/** A new order begins with the `item`, and without one it opens its page. */
export function CustomerOrderForm({ order, item }: { order?: Reservation; item?: Item }) {
  const t = useTexts();
  const format = useFormats();
  const navigate = useNavigate();
  const stored = valuesOf(order, format);
  const form = useDialogForm({
    initial: item ? { ...stored, lines: [lineOf(item, format)] } : stored,
    reload: order && (async () => valuesOf(await fetchCustomerOrder(order.id), format)),
    send: ({ backOrder, lines, expiresAt, dueOn, ...rest }, { query, header }) => {
      const params = { query: { ...query, backOrder }, header };
      const body = unchecked<Schemas['ReservationRequest']>({
        ...rest,
        dueOn: dueOn || null,
        // Unless it is changed, it keeps its time of day.
        expiresAt: expiresAt === stored.expiresAt ? undefined : expiresAt || null,
        lines: lines.map(({ itemId, quantity, salePrice }) => ({
          itemId,
          quantity: typedNumber(quantity),
          salePrice: typedNumber(salePrice),
        })),
      });
      return bodyOf(
        order
          ? api.PUT('/api/reservations/{id}', { params: { ...params, path: { id: order.id } }, body })
          : api.POST('/api/reservations', { params, body }),
      );
    },
    fieldOf: (path) => path.replace(/\.itemId$/, '.quantity'),
    notice: (saved) => t.common.saved(saved.reference),
    onSaved: (saved) => !order && !item && navigate(pathOf('sales', saved.id)),
  });
  const { lines, backOrder } = form.values;
  const replace = (all: Line[]) => {
    form.clearErrors();
    form.update({ lines: all });
  };
  const input = (index: number, field: 'quantity' | 'salePrice') =>
    form.bind(`lines[${index}].${field}`, lines[index]?.[field] ?? '', (value) =>
      form.update({ lines: lines.map((line, at) => (at === index ? { ...line, [field]: value } : line)) }),
    );
  const { id, error } = form.bind('lines', '', () => undefined);

  return (
    <DialogForm form={form} submitLabel={order ? t.common.save : t.reservations.reserve}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput
          label={t.stock.reference}
          placeholder={t.reservations.referenceHint}
          required
          data-autofocus
          {...form.field('reference')}
        />
        <CustomerField {...form.field('customer')} />
      </SimpleGrid>
      {lines.map((line, index) => (
        <PartLine
          key={line.key}
          name={line.itemName}
          detail={
            line.fulfilled > 0
              ? `${t.reservations.handedOver}: ${format.quantity(line.fulfilled, line.unit)}`
              : line.available !== undefined && t.reservations.available(format.quantity(line.available, line.unit))
          }
          onRemove={() => replace(lines.filter((other) => other !== line))}
        >
          <QuantityField
            aria-label={t.common.quantity}
            placeholder={t.common.quantity}
            w={130}
            unit={line.unit}
            {...input(index, 'quantity')}
          />
          <MoneyField
            aria-label={t.events.fields.salePrice}
            placeholder={t.items.price}
            w={140}
            {...input(index, 'salePrice')}
          />
        </PartLine>
      ))}
      {lines.length > 0 && (
        <Text size="xs" c="dimmed">
          {t.reservations.priceHint}
        </Text>
      )}
      <AnyItemPicker
        label={t.orders.addItem}
        id={id}
        error={error}
        except={[]}
        all
        onPick={(picked) => replace([...lines, lineOf(picked, format)])}
      />
      <YesNoField
        label={t.reservations.backOrder}
        description={t.reservations.backOrderHint}
        value={backOrder}
        onChange={(value) => {
          form.clearErrors();
          form.update({ backOrder: value });
        }}
      />
      <Folded
        label={t.reservations.details}
        blamed={['address', 'dueOn', 'expiresAt', 'note'].some((name) => form.errorOf(name))}
      >
        <Textarea label={t.events.fields.address} rows={3} {...form.field('address')} />
        <SimpleGrid cols={2}>
          <DayField label={t.events.fields.dueOn} {...form.field('dueOn')} />
          <DayField label={t.reservations.until} {...form.field('expiresAt')} />
        </SimpleGrid>
        <Textarea label={t.stock.note} {...form.field('note')} />
      </Folded>
    </DialogForm>
  );
}
