import { Button, type ButtonProps, Menu } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { api } from '../api/client';
import type { QueryOf } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';
import { saveFile } from './download';

type List =
  | 'suppliers'
  | 'items'
  | 'movements'
  | 'valuation'
  | 'orders'
  | 'reorder-suggestions'
  | 'financial-summary'
  | 'stock'
  | 'offers'
  | 'locations'
  | 'recall'
  | 'recipes'
  | 'builds'
  | 'build-needs'
  | 'build-suggestions'
  | 'bills'
  | 'journal'
  | 'unbilled-receipts'
  | 'stock-ageing'
  | 'valuation-groups'
  | 'margins'
  | 'item-performance'
  | 'reservations';

interface Props<Name extends List> extends Pick<ButtonProps, 'size'> {
  list: Name;
  label?: string;
  filter: QueryOf<`/api/exports/${Name}`>;
}

/** Saves every row that fits the filter, not just the page on screen. */
export function ExportMenu<Name extends List>({ list, filter, size, label }: Props<Name>) {
  const t = useTexts();
  // Fetched rather than linked, so that a failure is handled like any other and not saved as a file.
  const download = useMutation({
    mutationFn: async (format: 'CSV' | 'XLSX') => {
      const path: `/api/exports/${List}` = `/api/exports/${list}`;
      const { response } = await api.GET(path, { params: { query: { ...filter, format } }, parseAs: 'stream' });
      await saveFile(response);
    },
    onError: notifyOfFailure,
  });

  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" size={size} leftSection={<Download size={16} />} loading={download.isPending}>
          {label ?? t.common.export}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => download.mutate('XLSX')}>Excel (XLSX)</Menu.Item>
        <Menu.Item onClick={() => download.mutate('CSV')}>CSV</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
