import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { FailureAlert } from '../errors/FailureAlert';
import { Loaded } from '../errors/Loaded';
import { DialogButton } from '../forms/DialogButton';
import { QuantityField } from '../forms/NumberField';
import { numberIn } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { type Column, DataTable } from '../lists/DataTable';
import { ExportMenu } from '../lists/ExportMenu';
import { useMay } from '../session/session';
import { RecordLink } from '../ui/RecordLink';
import { refreshScreen } from '../api/queryClient';

type Missing = Schemas['MissingItem'];

/** What is missing on every level below these lines, and the one click that orders it. */
export function MissingParts({ lines }: { lines: { itemId: string; quantity: number }[] }) {
  const t = useTexts();
  const format = useFormats();
  const mayOrder = useMay('ADMIN');
  const [asked] = useDebouncedValue(JSON.stringify(lines), 300);
  const body = { lines: JSON.parse(asked) as typeof lines };
  const needs = useQuery({
    queryKey: ['build needs', asked],
    queryFn: () => bodyOf(api.POST('/api/build-needs', { body })),
  });
  // Drafts count as on order, so a repeat orders nothing twice.
  const drafting = useMutation({
    mutationFn: () => bodyOf(api.POST('/api/build-needs/orders', { body })),
    onSuccess: refreshScreen,
  });
  const figure = (title: string, field: 'needed' | 'available' | 'onOrder'): Column<Missing> => ({
    title,
    numeric: true,
    from: 'xs',
    cell: (row) => format.quantity(row[field], row.unit),
  });
  const table = (title: string, rows: Missing[]) =>
    rows.length > 0 && (
      <DataTable
        label={title}
        rows={rows}
        rowKey={(row) => row.itemId}
        columns={[
          { title, cell: (row) => <RecordLink list="items" id={row.itemId} name={row.itemName} detail={row.sku} /> },
          figure(t.making.needed, 'needed'),
          figure(t.making.available, 'available'),
          figure(t.reorder.onOrder, 'onOrder'),
          { title: t.making.lacking, numeric: true, cell: (row) => <b>{format.quantity(row.quantity, row.unit)}</b> },
        ]}
      />
    );

  return (
    <Loaded query={needs}>
      {({ make, buy }) => (
        <Stack gap="xs">
          {table(t.making.makeFirst, make)}
          {table(t.making.buy, buy)}
          {make.length + buy.length === 0 && <Text size="sm">{t.making.nothingMissing}</Text>}
          {drafting.error && <FailureAlert error={drafting.error} />}
          {drafting.data && drafting.data.length > 0 && (
            <Alert role="status" title={t.making.drafted(drafting.data.length)}>
              {drafting.data.map((order) => (
                <div key={order.id}>
                  <RecordLink list="orders" id={order.id} name={order.number} detail={order.supplierName} />
                </div>
              ))}
            </Alert>
          )}
          {buy.length > 0 && (
            <Button
              variant="light"
              className="wrapping"
              loading={drafting.isPending}
              disabled={!mayOrder}
              title={mayOrder ? undefined : t.common.needsRole(t.roles.ADMIN)}
              onClick={() => drafting.mutate()}
            >
              {t.making.draft}
            </Button>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

export function MissingButton({ item, quantity }: { item: Item; quantity: number }) {
  return (
    <DialogButton label={useTexts().making.missing} needs="VIEWER" size="xs" width="lg">
      <MissingFor item={item} usual={quantity} />
    </DialogButton>
  );
}

function MissingFor({ item, usual }: { item: Item; usual: number }) {
  const t = useTexts();
  const [typed, setTyped] = useState(useFormats().editableQuantity(usual));
  const quantity = numberIn(typed) ?? 0;
  return (
    <Stack gap="sm">
      <Group justify="space-between" align="flex-end">
        <QuantityField
          label={t.making.toBuild}
          description={item.name}
          unit={item.unit}
          data-autofocus
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        {quantity > 0 && <ExportMenu list="build-needs" filter={{ itemId: item.id, quantity }} />}
      </Group>
      {quantity > 0 && <MissingParts lines={[{ itemId: item.id, quantity }]} />}
    </Stack>
  );
}
