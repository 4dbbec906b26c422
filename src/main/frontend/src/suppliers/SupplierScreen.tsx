import { Badge, Group } from '@mantine/core';
import { useParams } from 'react-router';
import { api, queries } from '../api/client';
import type { Supplier } from '../api/types';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { NewItemButton } from '../items/ItemForm';
import { ItemTable } from '../items/ItemTable';
import { ExportMenu } from '../lists/ExportMenu';
import { activeUnlessAsked, InactiveFilter } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import { NewOrderButton } from '../orders/OrderForm';
import { OrderTable } from '../orders/OrderTable';
import { LinkTabs } from '../ui/LinkTabs';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { EditSupplierButton } from './SupplierForm';
import { Performance, SupplierDetails } from './supplierPanels';
import { useSupplier } from './supplierValues';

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
  const list = useListParams();
  const showsOrders = list.get('tab') === 'orders';
  const filter = { supplierId: supplier.id };
  const hasOffers = Boolean(
    queries.useQuery('get', '/api/offers', { params: { query: { ...filter, size: 1 } } }).data?.totalElements,
  );
  const ofItems = { ...filter, active: activeUnlessAsked(list) };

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
      <Panel>
        <LinkTabs
          label={t.suppliers.supplier}
          tabs={[
            { to: '?', label: t.items.title, current: !showsOrders },
            { to: '?tab=orders', label: t.orders.title, current: showsOrders },
          ]}
          aside={
            showsOrders ? (
              <ExportMenu list="orders" filter={filter} size="xs" />
            ) : (
              <Group gap="xs">
                {hasOffers && <ExportMenu list="offers" filter={filter} size="xs" label={t.offers.export} />}
                <ExportMenu list="items" filter={ofItems} size="xs" />
              </Group>
            )
          }
        />
        {showsOrders ? (
          <OrderTable list={list} filter={filter} />
        ) : (
          <>
            <InactiveFilter list={list} />
            <ItemTable list={list} filter={ofItems} />
          </>
        )}
      </Panel>
      <RecordChanges id={supplier.id} />
    </Screen>
  );
}
