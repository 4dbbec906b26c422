import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { Pencil, Plus } from 'lucide-react';
import { useNavigate } from 'react-router';
import type { Item } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { SupplierSelect } from '../suppliers/SupplierSelect';
import { pathOf } from '../ui/RecordLink';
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
  const form = useDialogForm({
    initial: itemValues(item ?? { supplierId }, format),
    send: (values, attempt) => saveItem(item?.id, values, attempt),
    reload: item && (async () => itemValues(await fetchItem(item.id), format)),
    notice: (saved) => t.common.saved(saved.name),
    onSaved: item ? undefined : (created) => navigate(pathOf('items', created.id)),
  });

  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <SupplierSelect required {...form.field('supplierId')} />
        <MoneyField label={t.items.price} required {...form.field('price')} />
        <TextInput label={t.items.sku} {...form.field('sku')} />
        <TextInput
          label={t.items.barcode}
          inputMode="numeric"
          // A scanner ends with Enter, which would save a half-filled form.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          {...form.field('barcode')}
        />
        <QuantityField label={t.items.minimum} {...form.field('minimumQuantity')} />
        <QuantityField label={t.items.maximum} {...form.field('maximumQuantity')} />
        <TextInput label={t.items.category} {...form.field('category')} />
        {!item && <QuantityField label={t.items.openingStock} {...form.field('quantity')} />}
      </SimpleGrid>
      <Textarea label={t.common.notes} {...form.field('notes')} />
    </DialogForm>
  );
}
