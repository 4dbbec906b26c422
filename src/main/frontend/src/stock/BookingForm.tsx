import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ArrowLeftRight } from 'lucide-react';
import { useState } from 'react';
import { api, bodyOf } from '../api/client';
import { queryClient } from '../api/queryClient';
import type { Item, Reason, Schemas } from '../api/types';
import { EffectBox } from '../corrections/EffectBox';
import { usePreview } from '../corrections/usePreview';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { Folded } from '../forms/Folded';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { LotFields } from '../places/LotFields';
import { useLocationPath } from '../places/placeQueries';
import { lotRequest, NO_LOTS } from '../places/placeValues';
import { CustomerField } from '../selling/CustomerField';
import { useRecentSales } from '../selling/useRecentSales';
import { BookedNotice } from './BookedNotice';
import { BookedTotal, Revenue, valueOf } from './BookedTotal';
import { CostField } from './CostField';
import { typedCost } from './costPerUnit';
import { ItemLine } from './ItemLine';
import { OriginSelect } from './OriginSelect';
import { pastCostQuery } from './pastCost';
import { INBOUND, isWithCustomer, OUTBOUND, signed } from './reasons';
import { useBookedText } from './useBookedText';
import { revaluingIf, useBookingDay } from './useBookingDay';

const EMPTY = {
  reason: 'SOLD',
  change: '',
  unitCost: '',
  salePrice: '',
  customer: '',
  occurredAt: '',
  reference: '',
  note: '',
  returnOf: '',
  locationId: '',
  ...NO_LOTS,
};
const UNDONE_BY: Partial<Record<string, Reason>> = { RETURNED_BY_CUSTOMER: 'SOLD', RETURNED_TO_SUPPLIER: 'PURCHASE' };

const OF_KITS: Reason[] = ['SOLD', 'CONSUMED', 'RETURNED_BY_CUSTOMER'];
const takesStockOut = (reason: string) => OUTBOUND.some((outbound) => outbound === reason);

function movementOf(
  { id: itemId, tracking, pricePer }: Item,
  values: typeof EMPTY,
  occurredAt: string | null,
  pastCost?: number,
) {
  const quantity = typedNumber(values.change);
  const outbound = takesStockOut(values.reason);
  return unchecked<Schemas['MovementRequest']>({
    ...values,
    ...lotRequest(values, tracking, !outbound),
    itemId,
    change: quantity && signed(quantity, outbound),
    unitCost: outbound || values.returnOf ? null : (typedCost(values.unitCost, pricePer) ?? pastCost ?? null),
    salePrice: isWithCustomer(values.reason) ? typedNumber(values.salePrice) : null,
    customer: isWithCustomer(values.reason) ? values.customer : null,
    occurredAt,
  });
}

export function BookButton({ item }: { item: Item }) {
  const inUse = useRecentSales();
  return (
    <DialogButton label={useTexts().stock.bookStock} icon={ArrowLeftRight} needs="USER" variant="filled" width="md">
      <BookingForm item={item} inUse={inUse} />
    </DialogButton>
  );
}

function BookingForm({ item, inUse }: { item: Item; inUse: Schemas['SalesInUse'] }) {
  const t = useTexts();
  const dayOf = useBookingDay();
  const pathOf = useLocationPath();
  const bookedText = useBookedText();
  const format = useFormats();
  // Only where sales have prices anyway, since nothing else says that the selling price is net.
  const [usualPrice] = useState(inUse.priced && item.sellingPrice != null ? format.editable(item.sellingPrice) : '');
  // Only a price that has changed since needs sending.
  async function batchOf(values: typeof EMPTY) {
    const day = dayOf(values.occurredAt);
    const past = await queryClient.query(pastCostQuery(item, values.reason, day));
    return { movements: [movementOf(item, values, day, past ?? undefined)] };
  }
  const form = useDialogForm({
    initial: { ...EMPTY, salePrice: usualPrice },
    send: async (values, attempt) => {
      const dated = dayOf(values.occurredAt) !== null;
      const entries = await bodyOf(
        api.POST('/api/stock-movements', { params: revaluingIf(dated, attempt), body: await batchOf(values) }),
      );
      return { entries, dated };
    },
    fieldOf: (path) => path.replace('movements[0].', ''),
    notice: ({ entries, dated }) => (
      <BookedNotice text={entries.map((entry) => bookedText(entry, dated)).join(' ')} entries={entries} />
    ),
  });
  const { reason, change, occurredAt, returnOf } = form.values;
  const day = dayOf(occurredAt);
  const pastCost = useQuery(pastCostQuery(item, reason, day)).data ?? undefined;
  const preview = usePreview(
    day && change
      ? { movements: [movementOf(item, { ...form.values, reference: '', note: '' }, day, pastCost)] }
      : null,
  );
  const booked = useRehearsal(form, change.trim() !== '');
  const isKit = item.kind === 'KIT';
  const takesCost = !isKit && !takesStockOut(reason) && returnOf === '';
  const atAverage = reason === 'RETURNED_BY_CUSTOMER' && (item.averageCost != null || day !== null);
  const usualCost = pastCost === undefined ? item.price : pastCost * item.pricePer;
  const costHint = atAverage
    ? t.stock.atAverage(day ? '' : format.unitCost((item.averageCost ?? 0) * item.pricePer))
    : usualCost == null
      ? t.making.noCost
      : pastCost === undefined
        ? t.stock.atPrice(format.money(usualCost))
        : t.stock.atPastPrice(format.unitCost(usualCost), format.day(day));
  const undone = UNDONE_BY[reason];
  // Without either, the return would take back cost and no revenue.
  const asksForRefund = reason === 'RETURNED_BY_CUSTOMER' && inUse.priced && returnOf === '';
  const salePrice = (
    <MoneyField
      label={t.sales.priceOf(item.unit)}
      placeholder={t.sales.net}
      hint={
        reason === 'SOLD'
          ? form.values.salePrice !== '' && t.sales.net
          : returnOf
            ? t.sales.refundHint
            : t.sales.noRefundHint
      }
      {...form.field('salePrice')}
    />
  );
  const customer = <CustomerField {...form.field('customer')} />;
  const group = (label: string, reasons: Reason[]) => ({
    group: label,
    items: reasons
      .filter((each) => !isKit || OF_KITS.includes(each))
      .map((value) => ({ value, label: t.reasons[value] })),
  });

  return (
    <DialogForm form={form} submitLabel={t.stock.book} waiting={preview.waiting}>
      <ItemLine item={item} onHand={item.quantity} />
      <NativeSelect
        label={t.stock.reason}
        data={[group(t.stock.out, OUTBOUND), group(t.stock.in, INBOUND)]}
        data-autofocus
        {...form.bind('reason', reason, (value) =>
          form.update({ reason: value, returnOf: '', salePrice: value === 'SOLD' ? usualPrice : '' }),
        )}
      />
      {undone && <OriginSelect item={item} reason={undone} {...form.field('returnOf')} />}
      <SimpleGrid cols={2} verticalSpacing="sm">
        <QuantityField label={t.common.quantity} unit={item.unit} required {...form.field('change')} />
        {reason === 'SOLD' ? (
          salePrice
        ) : (
          <CostField
            per={item.pricePer}
            unit={item.unit}
            disabled={!takesCost}
            placeholder={takesCost && !atAverage && usualCost != null ? format.editable(usualCost) : undefined}
            hint={takesCost && !form.values.unitCost.trim() && costHint}
            {...form.field('unitCost')}
          />
        )}
        <TextInput label={t.stock.reference} {...form.field('reference')} />
        <DayField label={t.common.date} placeholder={t.stock.now} {...form.field('occurredAt')} />
      </SimpleGrid>
      {asksForRefund && salePrice}
      {(reason === 'SOLD' && inUse.customers.length > 0) || asksForRefund
        ? customer
        : isWithCustomer(reason) && (
            <Folded
              label={reason === 'SOLD' ? t.sales.withCustomer : t.sales.withRefund}
              blamed={Boolean(form.errorOf('customer') ?? (reason !== 'SOLD' && form.errorOf('salePrice')))}
            >
              {reason !== 'SOLD' && salePrice}
              {customer}
            </Folded>
          )}
      <LocationSelect
        placeholder={takesStockOut(reason) ? t.places.picked : pathOf(item.homeLocationId)}
        {...form.field('locationId')}
      />
      <LotFields itemId={item.id} tracking={item.tracking} inbound={!takesStockOut(reason)} field={form.field} />
      <Textarea label={t.stock.note} {...form.field('note')} />
      <EffectBox preview={preview} />
      <Revenue entries={booked?.entries} />
      <BookedTotal value={valueOf(booked?.entries)} />
    </DialogForm>
  );
}
