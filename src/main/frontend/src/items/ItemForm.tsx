import { Checkbox, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { Pencil, Plus } from 'lucide-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { Item } from '../api/types';
import { envelopeOf } from '../errors/ApiError';
import { ownValuesOf } from '../fields/ownFields';
import { OwnInputs } from '../fields/OwnInputs';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { isNothing } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { BookedTotal } from '../stock/BookedTotal';
import { SupplierSelect } from '../suppliers/SupplierSelect';
import { Detail, pathOf } from '../ui/RecordLink';
import { FurtherFields } from './FurtherFields';
import { fetchItem, itemValues, saveItem } from './itemValues';

export function NewItemButton({ supplierId }: { supplierId?: string }) {
  return (
    <DialogButton
      label={useTexts().items.create}
      icon={Plus}
      needs="ADMIN"
      width="lg"
      variant={supplierId ? 'default' : 'filled'}
    >
      <ItemForm supplierId={supplierId} />
    </DialogButton>
  );
}

export function EditItemButton({ item }: { item: Item }) {
  const t = useTexts();
  return (
    <DialogButton label={t.common.edit} title={t.items.edit} icon={Pencil} needs="ADMIN" width="lg">
      <ItemForm item={item} />
    </DialogButton>
  );
}

function ItemForm({ item, supplierId }: { item?: Item; supplierId?: string }) {
  const t = useTexts();
  const format = useFormats();
  const navigate = useNavigate();
  const [history, setHistory] = useState<'in the way' | 'moves'>();
  const form = useDialogForm({
    initial: { ...itemValues(item ?? { supplierId }, format), ...ownValuesOf(item, format) },
    send: (values, attempt) =>
      saveItem(item, values, attempt, history === 'moves' || undefined).catch((error: unknown) => {
        if (envelopeOf(error)?.remedies?.includes('moveHistory=true')) {
          setHistory((present) => present ?? 'in the way');
        }
        throw error;
      }),
    reload:
      item &&
      (() => fetchItem(item.id).then((fresh) => ({ ...itemValues(fresh, format), ...ownValuesOf(fresh, format) }))),
    notice: (saved) => t.common.saved(saved.name),
    onSaved: item ? undefined : (created) => navigate(pathOf('items', created.id)),
  });

  const { unit, pricePer, kind } = form.values;
  const bought = kind === 'BOUGHT';
  const hints: Partial<Record<string, string>> = t.making.kindHints;
  // What is made may still be bought in now and then.
  const sourced = bought || Boolean(item?.supplierId ?? item?.price ?? (form.values.supplierId || form.values.price));
  const stocked = kind !== 'KIT' && !isNothing(form.values.quantity);
  const opening = useRehearsal(form, stocked);

  return (
    <DialogForm form={form}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
        <NativeSelect label={t.making.kind} data={optionsOf(t.making.kinds)} {...form.field('kind')} />
      </SimpleGrid>
      {kind !== item?.kind && <Detail>{hints[kind]}</Detail>}
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        {sourced && (
          <>
            <Stack gap={6}>
              <SupplierSelect required={bought} clearable={!bought} activeOnly {...form.field('supplierId')} />
              {item && history && form.values.supplierId !== (item.supplierId ?? '') && (
                <Checkbox
                  label={t.items.moveHistory}
                  description={t.items.moveHistoryHint(item.supplierName ?? '–')}
                  checked={history === 'moves'}
                  onChange={({ target }) => {
                    setHistory(target.checked ? 'moves' : 'in the way');
                    form.clearErrors();
                  }}
                />
              )}
            </Stack>
            <MoneyField
              label={t.items.purchasePrice}
              description={t.items.priceHint(Number(pricePer), format.quantity(Number(pricePer), unit))}
              required={bought}
              {...form.field('price')}
            />
          </>
        )}
        <TextInput label={t.items.sku} {...form.field('sku')} />
        <TextInput
          label={t.items.barcode}
          inputMode="numeric"
          data-code
          // A scanner ends with Enter, which would save a half-filled form.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          {...form.field('barcode')}
        />
        {kind !== 'KIT' && <QuantityField label={t.items.minimum} unit={unit} {...form.field('minimumQuantity')} />}
        {!item && kind !== 'KIT' && (
          <QuantityField label={t.items.openingStock} unit={unit} {...form.field('quantity')} />
        )}
      </SimpleGrid>
      <OwnInputs on="ITEM" form={form} />
      <FurtherFields item={item} form={form} />
      {stocked && <BookedTotal value={opening?.stockValue} />}
    </DialogForm>
  );
}
