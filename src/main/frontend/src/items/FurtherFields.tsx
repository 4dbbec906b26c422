import { Alert, NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { DRY_RUN } from '../api/attempt';
import type { Item } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { Folded } from '../forms/Folded';
import { MoneyField, QuantityField } from '../forms/NumberField';
import type { ServerForm } from '../forms/useServerForm';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { ItemPlaceFields } from '../places/ItemPlaceFields';
import { LevelSelect } from '../reorder/LevelSelect';
import { Categories } from './Categories';
import { CodeFields } from './CodeFields';
import { itemValues, type ItemValues, recosts, saveItem } from './itemValues';

const FIELDS = [
  'unit',
  'decimals',
  'sellingPrice',
  'maximumQuantity',
  'category',
  'serviceLevel',
  'costing',
  'tracking',
  'homeLocationId',
  'notes',
] as const;

export function FurtherFields({ item, form }: { item?: Item; form: ServerForm<ItemValues> }) {
  const t = useTexts();
  const format = useFormats();
  const categories = useId();
  const { unit, active, codes } = form.values;
  const codesBlamed = codes.some((_, index) =>
    ['code', 'quantity'].some((name) => form.errorOf(`codes[${index}].${name}`)),
  );
  const numbers = (values: number[]) => values.map((value) => ({ value: String(value), label: format.number(value) }));

  return (
    <Folded label={t.items.more} blamed={FIELDS.some((name) => form.field(name).error) || codesBlamed}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput label={t.items.unit} placeholder={t.items.unitHint} {...form.field('unit')} />
        <NativeSelect label={t.items.decimals} data={numbers([0, 1, 2, 3])} {...form.field('decimals')} />
        <NativeSelect label={t.items.pricePer} data={numbers([1, 10, 100, 1000, 10_000])} {...form.field('pricePer')} />
        <MoneyField label={t.items.sellingPrice} {...form.field('sellingPrice')} />
        <QuantityField label={t.items.maximum} unit={unit} {...form.field('maximumQuantity')} />
        <TextInput label={t.items.category} list={categories} autoComplete="off" {...form.field('category')} />
        <Categories id={categories} />
      </SimpleGrid>
      <NativeSelect
        label={t.items.costing}
        data={optionsOf({ ...(!item && { '': t.items.defaultCosting }), ...t.items.costings })}
        {...form.field('costing')}
      />
      {item && recosts(item, form.values) && <Recosting item={item} values={form.values} />}
      <LevelSelect none={t.reorder.noLevel} description={t.reorder.levelHint} {...form.field('serviceLevel')} />
      <ItemPlaceFields form={form} />
      <CodeFields form={form} />
      <Textarea label={t.common.notes} {...form.field('notes')} />
      <YesNoField
        label={t.common.active}
        description={t.items.activeHint}
        value={active}
        onChange={(value) => form.update({ active: value })}
      />
    </Folded>
  );
}

function Recosting({ item, values: { costing } }: { item: Item; values: ItemValues }) {
  const t = useTexts();
  const format = useFormats();
  const recosted = useQuery({
    queryKey: ['recosting', item.id, item.version, costing],
    queryFn: () => saveItem(item, { ...itemValues(item, format), costing }, DRY_RUN),
    staleTime: 'static',
    gcTime: 0,
  });

  return (
    <Loaded query={recosted}>
      {({ stockValue }) => (
        <Alert role="status">{t.items.recosting(format.money(item.stockValue), format.money(stockValue))}</Alert>
      )}
    </Loaded>
  );
}
