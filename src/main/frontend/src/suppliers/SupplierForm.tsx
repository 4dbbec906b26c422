import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { Pencil, Plus } from 'lucide-react';
import { useNavigate } from 'react-router';
import type { Supplier } from '../api/types';
import { ownValuesOf } from '../fields/ownFields';
import { OwnInputs } from '../fields/OwnInputs';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { pathOf } from '../ui/RecordLink';
import { CountrySelect } from './CountrySelect';
import { fetchSupplier, saveSupplier, supplierValues } from './supplierValues';

export function NewSupplierButton() {
  return (
    <DialogButton label={useTexts().suppliers.create} icon={Plus} needs="ADMIN" width="lg" variant="filled">
      <SupplierForm />
    </DialogButton>
  );
}

export function EditSupplierButton({ supplier }: { supplier: Supplier }) {
  const t = useTexts();
  return (
    <DialogButton label={t.common.edit} title={t.suppliers.edit} icon={Pencil} needs="ADMIN" width="lg">
      <SupplierForm supplier={supplier} />
    </DialogButton>
  );
}

function SupplierForm({ supplier }: { supplier?: Supplier }) {
  const t = useTexts();
  const navigate = useNavigate();
  const format = useFormats();
  const valuesOf = (stored?: Supplier) => ({ ...supplierValues(stored), ...ownValuesOf(stored, format) });
  const form = useDialogForm({
    initial: valuesOf(supplier),
    send: (values, attempt) => saveSupplier(supplier?.id, values, attempt),
    reload: supplier && (async () => valuesOf(await fetchSupplier(supplier.id))),
    notice: (saved) => t.common.saved(saved.name),
    onSaved: supplier ? undefined : (created) => navigate(pathOf('suppliers', created.id)),
  });

  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput label={t.suppliers.code} {...form.field('code')} />
        <TextInput label={t.suppliers.contact} {...form.field('contactName')} />
        <TextInput label={t.common.email} type="email" {...form.field('email')} />
        <TextInput label={t.suppliers.phone} type="tel" {...form.field('phone')} />
        <CountrySelect {...form.field('country')} />
        <QuantityField label={t.suppliers.leadTimeInDays} {...form.field('leadTimeDays')} />
        <Textarea label={t.suppliers.address} rows={3} {...form.field('address')} />
        <Textarea label={t.common.notes} rows={3} {...form.field('notes')} />
        <TextInput label={t.company.taxId} {...form.field('taxId')} />
      </SimpleGrid>
      <OwnInputs on="SUPPLIER" form={form} />
      {supplier && (
        <YesNoField
          label={t.common.active}
          description={t.suppliers.activeHint}
          value={form.values.active}
          onChange={(active) => form.update({ active })}
        />
      )}
    </DialogForm>
  );
}
