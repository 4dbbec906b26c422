import { Badge } from '@mantine/core';
import { useParams } from 'react-router';
import { api } from '../api/client';
import type { Supplier } from '../api/types';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { NewItemButton } from '../items/ItemForm';
import { NewOrderButton } from '../orders/OrderForm';
import { Screen } from '../ui/Screen';
import { EditSupplierButton } from './SupplierForm';
import { SupplierLists } from './SupplierLists';
import { Performance, SupplierDetails } from './supplierPanels';
import { useSupplier } from './supplierValues';
import { MergeSupplierButton } from './MergeSupplier';
import { Attachments } from '../attachments/Attachments';
import { BillsPanel } from '../bills/BillTable';

export function SupplierScreen() {
  const { id = '' } = useParams();
  return (
    <LoadedRecord query={useSupplier(id)} list="/suppliers">
      {(supplier) => <SupplierPage key={supplier.id} supplier={supplier} />}
    </LoadedRecord>
  );
}

function SupplierPage({ supplier }: { supplier: Supplier }) {
  const t = useTexts();

  const filter = { supplierId: supplier.id };

  return (
    <Screen
      title={supplier.name}
      parent={{ to: '/suppliers', label: t.suppliers.title }}
      badges={!supplier.active && <Badge color="gray">{t.common.inactive}</Badge>}
      actions={
        <>
          {supplier.active && <NewOrderButton {...filter} />}
          <NewItemButton {...filter} />
          <EditSupplierButton supplier={supplier} />
          <MergeSupplierButton supplier={supplier} />
          <DeleteButton
            name={supplier.name}
            list="/suppliers"
            send={(attempt) => api.DELETE('/api/suppliers/{id}', { params: { ...attempt, path: { id: supplier.id } } })}
          />
        </>
      }
    >
      <Performance {...filter} />
      <SupplierDetails supplier={supplier} />
      <SupplierLists {...filter} />
      <BillsPanel filter={filter} />
      <Attachments owner="suppliers" id={supplier.id} />
      <RecordChanges id={supplier.id} />
    </Screen>
  );
}
