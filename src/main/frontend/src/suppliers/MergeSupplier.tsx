import { Text } from '@mantine/core';
import { api, bodyOf, queries } from '../api/client';
import type { Supplier } from '../api/types';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { MergePreview } from '../ui/MergePreview';
import { SupplierSelect } from './SupplierSelect';
import { useSupplier } from './supplierValues';

export function MergeSupplierButton({ supplier }: { supplier: Supplier }) {
  return (
    <DialogButton label={useTexts().merge.action} needs="ADMIN" width="md">
      <MergeSupplierForm supplier={supplier} />
    </DialogButton>
  );
}

function MergeSupplierForm({ supplier }: { supplier: Supplier }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: { fromId: '' },
    dryRun: false,
    send: (body, attempt) =>
      bodyOf(api.POST('/api/suppliers/{id}/merge', { params: { ...attempt, path: { id: supplier.id } }, body })),
    notice: () => t.merge.done(supplier.name),
  });
  const { fromId } = form.values;
  return (
    <DialogForm form={form} submitLabel={t.merge.submit} destructive waiting={!fromId}>
      <Text size="sm" className="user-text">
        {t.merge.hint(supplier.name)}
      </Text>
      <SupplierSelect label={t.merge.duplicate} except={supplier.id} required {...form.field('fromId')} />
      {fromId && <Moving supplierId={fromId} />}
    </DialogForm>
  );
}

function Moving({ supplierId }: { supplierId: string }) {
  const t = useTexts();
  const format = useFormats();
  const params = { query: { supplierId, size: 1 } };
  const items = queries.useQuery('get', '/api/inventory/search', { params }).data;
  const offers = queries.useQuery('get', '/api/offers', { params }).data;
  const orders = queries.useQuery('get', '/api/purchase-orders', { params }).data;
  return (
    <MergePreview
      name={useSupplier(supplierId).data?.name ?? ''}
      rest={t.merge.supplierRest}
      facts={[
        [t.items.title, format.number(items?.totalElements)],
        [t.offers.title, format.number(offers?.totalElements)],
        [t.orders.title, format.number(orders?.totalElements)],
      ]}
    />
  );
}
