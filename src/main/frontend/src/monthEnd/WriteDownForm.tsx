import { SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { type Attempt, DRY_RUN } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Entry, Schemas } from '../api/types';
import { DayField } from '../forms/DayField';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField } from '../forms/NumberField';
import { useDialogForm } from '../forms/dialog';
import { typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { AnyItemPicker } from '../items/ItemCombobox';
import { BookedTotal } from '../stock/BookedTotal';
import { revaluingIf } from '../stock/useBookingDay';

type Stock = Pick<Schemas['AgedStock'], 'itemId' | 'itemName' | 'unit'>;

/** Without `stock`, the user chooses the item. */
export function WriteDownButton({ day, stock }: { day: string; stock?: Stock }) {
  const t = useTexts();
  return (
    <DialogButton
      label={stock ? t.writeDown.action : t.writeDown.anyItem}
      title={t.writeDown.action}
      needs="ADMIN"
      width="md"
      variant={stock ? 'subtle' : 'default'}
      size={stock ? 'compact-xs' : 'xs'}
    >
      <WriteDownForm day={day} given={stock} />
    </DialogButton>
  );
}

function WriteDownForm({ day, given }: { day: string; given?: Stock }) {
  const t = useTexts();
  const format = useFormats();
  const [stock, setStock] = useState(given);
  const form = useDialogForm({
    initial: { unitValue: '', occurredAt: day, note: '' },
    send: ({ unitValue, occurredAt, note }, attempt) => send({ note, occurredAt, unitValue }, attempt),
    fieldOf: (path) => path.replace('lines[0].', ''),
    notice: ([entry]) => t.writeDown.done(entry?.itemName ?? '', format.money(-(entry?.value ?? 0))),
  });
  function send(
    { unitValue, occurredAt, note }: Record<'unitValue' | 'occurredAt' | 'note', string>,
    attempt: Attempt,
  ): Promise<Entry[]> {
    const body = unchecked<Schemas['WriteDownRequest']>({
      note,
      occurredAt: occurredAt || null,
      lines: [{ itemId: stock?.itemId, unitValue: typedNumber(unitValue) }],
    });
    return bodyOf(api.POST('/api/write-downs', { params: revaluingIf(true, attempt), body }));
  }
  const { unitValue, occurredAt } = form.values;
  const cut = useRehearsal(
    { values: { unitValue, occurredAt }, rehearse: () => send({ unitValue, occurredAt, note: 'Preview' }, DRY_RUN) },
    Boolean(stock && unitValue),
    stock?.itemId,
  )?.[0];
  const { id, error } = form.bind('itemId', '', () => undefined);
  return (
    <DialogForm form={form} submitLabel={t.writeDown.action}>
      {stock ? (
        <Text size="sm" fw={500} className="user-text">
          {stock.itemName}
        </Text>
      ) : (
        <AnyItemPicker
          label={t.items.item}
          id={id}
          error={error}
          except={[]}
          all
          autoFocus
          onPick={(item) => setStock({ itemId: item.id, itemName: item.name, unit: item.unit })}
        />
      )}
      <SimpleGrid cols={2}>
        <MoneyField
          label={t.writeDown.unitValue(stock?.unit)}
          required
          data-autofocus={given ? true : undefined}
          {...form.field('unitValue')}
        />
        <DayField label={t.writeDown.endOf} placeholder={t.stock.now} {...form.field('occurredAt')} />
      </SimpleGrid>
      <TextInput label={t.corrections.why} required {...form.field('note')} />
      <Text size="sm" role="status" mih={20}>
        {cut &&
          (cut.value === 0 ? t.writeDown.nothing : t.writeDown.then(format.quantity(cut.quantityAfter, cut.unit)))}
      </Text>
      <BookedTotal value={cut?.value} />
    </DialogForm>
  );
}
