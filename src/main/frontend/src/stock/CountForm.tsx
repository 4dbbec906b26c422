import { Stack, TextInput } from '@mantine/core';
import { ClipboardCheck } from 'lucide-react';
import { useState } from 'react';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { EffectBox } from '../corrections/EffectBox';
import { usePreview } from '../corrections/usePreview';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { fetchItem } from '../items/itemValues';
import { LotFields } from '../places/LotFields';
import { lotRequest, NO_LOTS } from '../places/placeValues';
import { BookedNotice } from './BookedNotice';
import { BookedTotal, valueOf } from './BookedTotal';
import { ItemLine } from './ItemLine';
import { useBookedText } from './useBookedText';
import { revaluingIf, useBookingDay, useToday } from './useBookingDay';
import { Folded } from '../forms/Folded';

export function CountButton({ items, label }: { items: Item[]; label: string }) {
  const t = useTexts();

  return (
    <DialogButton
      label={label}
      title={t.stock.countStock}
      icon={ClipboardCheck}
      needs="USER"
      width="md"
      disabled={items.length === 0}
    >
      <CountForm items={items} />
    </DialogButton>
  );
}

type Values = ReturnType<typeof countValues>;

// With `expected`, the server refuses a count that a booking has overtaken.
function countValues(items: Item[]) {
  const counted: Partial<Record<string, string>> = {};
  return {
    expected: Object.fromEntries(items.map((item) => [item.id, item.quantity])),
    counted,
    countedAt: '',
    reference: '',
    note: '',
    ...NO_LOTS,
  };
}

/** One item, or a page of them, of which those with a number are counted. */
function CountForm({ items: shown }: { items: Item[] }) {
  const t = useTexts();
  const format = useFormats();
  const dayOf = useBookingDay();
  const bookedText = useBookedText();
  const today = useToday();
  // The list behind the dialog may be read again, in another order.
  const [items] = useState(shown);
  const [tracked] = items.length === 1 ? items.filter(({ tracking }) => tracking !== 'NONE') : [];
  const filled = (values: Values) => items.filter((item) => items.length === 1 || values.counted[item.id]?.trim());

  function batchOf(values: Values) {
    const countedAt = dayOf(values.countedAt);
    const lots = tracked && lotRequest(values, tracked.tracking, true);
    return unchecked<Schemas['CountBatch']>({
      counts: filled(values).map(({ id }) => ({
        itemId: id,
        counted: typedNumber(values.counted[id] ?? ''),
        expected: (countedAt ?? lots?.lot) ? null : values.expected[id],
        ...lots,
        countedAt: countedAt ?? today(),
        reference: values.reference,
        note: values.note,
      })),
    });
  }

  const form = useDialogForm({
    initial: countValues(items),
    send: async (values, attempt) => {
      const dated = dayOf(values.countedAt) !== null;
      const entries = await bodyOf(
        api.POST('/api/stock-counts', { params: revaluingIf(dated, attempt), body: batchOf(values) }),
      );
      return { entries, dated };
    },
    fieldOf: (path, values) =>
      /countedAt|reference|note|lot|serials|expiresOn/.exec(path)?.[0] ??
      path.replace(/^counts\[(\d+)].*/, (_, index: string) => filled(values)[Number(index)]?.id ?? ''),
    reload: async () => countValues(await Promise.all(items.map((item) => fetchItem(item.id)))),
    notice: ({ entries: [first, ...others], dated }) =>
      first ? (
        <BookedNotice
          text={others.length ? t.stock.differencesBooked(others.length + 1) : bookedText(first, dated)}
          entries={[first, ...others]}
        />
      ) : (
        t.stock.countAgrees
      ),
  });
  const { expected, counted, countedAt } = form.values;
  const preview = usePreview(dayOf(countedAt) && Object.values(counted).some(Boolean) ? batchOf(form.values) : null);

  const booked = useRehearsal(form, Object.values(counted).some(Boolean));

  function differenceOf({ id, unit }: Item) {
    const difference = dayOf(countedAt)
      ? preview.result?.changes.find((change) => change.itemId === id)?.after.change
      : form.values.lot
        ? booked?.entries[0]?.change
        : Number(typedNumber(counted[id] ?? '') ?? NaN) - (expected[id] ?? NaN);
    return difference == null || Number.isNaN(difference)
      ? t.stock.countHint
      : t.stock.difference(format.change(difference, unit));
  }

  return (
    <DialogForm form={form} submitLabel={t.stock.book} waiting={preview.waiting}>
      {items.map((item, index) => (
        <Stack key={item.id} role="group" aria-label={item.name} gap={4}>
          <ItemLine
            item={item}
            onHand={expected[item.id]}
            more={
              item.lastCountedAt ? t.stock.lastCountedOn(format.dayOfInstant(item.lastCountedAt)) : t.stock.notCounted
            }
          />
          <QuantityField
            label={t.stock.counted}
            description={differenceOf(item)}
            unit={item.unit}
            required={items.length === 1}
            data-autofocus={index === 0 || undefined}
            {...form.bind(item.id, counted[item.id] ?? '', (value) =>
              form.update({ counted: { ...counted, [item.id]: value } }),
            )}
          />
        </Stack>
      ))}
      {tracked && <LotFields itemId={tracked.id} tracking={tracked.tracking} inbound field={form.field} />}
      <DayField label={t.stock.countedAt} placeholder={t.stock.now} {...form.field('countedAt')} />
      <Folded label={t.monthEnd.countDetails} blamed={Boolean(form.errorOf('reference') ?? form.errorOf('note'))}>
        <TextInput label={t.stock.reference} {...form.field('reference')} />
        <TextInput label={t.stock.note} {...form.field('note')} />
      </Folded>
      <EffectBox preview={preview} />
      <BookedTotal value={valueOf(booked?.entries)} />
    </DialogForm>
  );
}
