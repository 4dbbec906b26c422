import { Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { LocationSelect } from '../places/LocationSelect';
import { usePlaceUsage } from '../places/placeQueries';
import { LevelSelect } from '../reorder/LevelSelect';
import { Categories } from './Categories';

const BLANK = {
  category: '',
  minimumQuantity: '',
  maximumQuantity: '',
  sellingPrice: '',
  serviceLevel: '',
  unit: '',
  homeLocationId: '',
  active: 'true',
};
const NUMBERS: Field[] = ['minimumQuantity', 'maximumQuantity', 'sellingPrice'];

type Field = keyof typeof BLANK;

/** Only the ticked fields change, and typing into one ticks it. */
export function BulkForm({ itemIds, onSaved }: { itemIds: string[]; onSaved: () => void }) {
  const t = useTexts();
  const format = useFormats();
  const categories = useId();
  const { locations } = usePlaceUsage();
  const form = useDialogForm({
    initial: { ...BLANK, ticked: [] as Field[] },
    send: (values, params) => {
      const set = Object.fromEntries(
        values.ticked.map((name) => [name, NUMBERS.includes(name) ? typedNumber(values[name]) : values[name]]),
      );
      return bodyOf(api.PATCH('/api/inventory', { params, body: unchecked<Schemas['BulkChange']>({ itemIds, set }) }));
    },
    fieldOf: (path) => path.replace(/^set\./, ''),
    notice: ({ updated }) => t.bulk.changed(updated, format.number(updated)),
    onSaved,
  });
  const { ticked } = form.values;
  const tick = (name: Field, wanted: boolean) => [
    ...ticked.filter((other) => other !== name),
    ...(wanted ? [name] : []),
  ];
  const labels: Record<Field, string> = t.events.fields;
  const field = (name: Field) => ({
    flex: 1,
    label: labels[name],
    placeholder: ticked.includes(name) ? t.bulk.cleared : t.bulk.stays,
    ...form.bind(name, form.values[name], (value) => form.update({ [name]: value, ticked: tick(name, true) })),
  });
  const row = (name: Field, input: ReactNode) => (
    <Group gap="sm" wrap="nowrap" align="start">
      <Checkbox
        mt={32}
        aria-label={t.bulk.changeField(labels[name])}
        checked={ticked.includes(name)}
        onChange={({ target }) => form.update({ ticked: tick(name, target.checked) })}
      />
      {input}
    </Group>
  );
  return (
    <DialogForm form={form} waiting={ticked.length === 0}>
      <Text size="sm" c="dimmed">
        {t.bulk.hint}
      </Text>
      {row('category', <TextInput list={categories} autoComplete="off" data-autofocus {...field('category')} />)}
      <Categories id={categories} />
      {row('minimumQuantity', <QuantityField {...field('minimumQuantity')} />)}
      {row('maximumQuantity', <QuantityField {...field('maximumQuantity')} />)}
      {row('sellingPrice', <MoneyField {...field('sellingPrice')} />)}
      {row(
        'serviceLevel',
        <LevelSelect
          none={ticked.includes('serviceLevel') ? t.reorder.noLevel : t.bulk.stays}
          {...field('serviceLevel')}
        />,
      )}
      {row('unit', <TextInput {...field('unit')} />)}
      {locations && row('homeLocationId', <LocationSelect {...field('homeLocationId')} />)}
      {row(
        'active',
        <NativeSelect
          data={optionsOf({
            ...(!ticked.includes('active') && { '': t.bulk.stays }),
            true: t.events.yes,
            false: t.events.no,
          })}
          {...field('active')}
          value={ticked.includes('active') ? form.values.active : ''}
        />,
      )}
    </DialogForm>
  );
}
