import { type ButtonProps, Group, NativeSelect } from '@mantine/core';
import { Tag } from 'lucide-react';
import { api } from '../api/client';
import type { QueryOf } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { useTexts } from '../i18n/language';
import { saveFile } from '../lists/download';
import { optionsOf } from '../lists/filters';
import { remembered } from '../ui/remembered';

type Records = Pick<QueryOf<'/api/labels'>, 'itemIds' | 'locationIds' | 'lotIds'>;

interface Props extends Pick<ButtonProps, 'size'> {
  count: number;
  /** A function, where finding them takes a request. */
  records: Records | (() => Promise<Records>);
}

const lastLayout = remembered('labels.layout');
const lastSymbology = remembered('labels.symbology');

export function LabelsButton({ count, records, size }: Props) {
  const t = useTexts();
  return (
    <DialogButton
      label={t.labels.title}
      title={t.labels.of(count)}
      icon={Tag}
      needs="VIEWER"
      size={size}
      disabled={count === 0}
    >
      <LabelsForm records={records} />
    </DialogButton>
  );
}

function LabelsForm({ records }: Pick<Props, 'records'>) {
  const t = useTexts();
  const form = useDialogForm({
    dryRun: false,
    initial: {
      layout: lastLayout.get() ?? (/-(US|CA)$/.test(navigator.language) ? 'LETTER_30' : 'A4_21'),
      symbology: lastSymbology.get() ?? 'CODE_128',
      copies: '1',
      skip: '0',
    },
    send: async (values) => {
      const ids = typeof records === 'function' ? await records() : records;
      const query = { ...values, ...ids } as unknown as QueryOf<'/api/labels'>;
      // With commas, which lets several hundred ids fit into an address.
      const { response } = await api.GET('/api/labels', {
        params: { query },
        querySerializer: { array: { style: 'form', explode: false } },
        parseAs: 'stream',
      });
      await saveFile(response);
      lastLayout.set(values.layout);
      lastSymbology.set(values.symbology);
    },
    notice: () => t.labels.saved,
  });

  return (
    <DialogForm form={form} submitLabel={t.labels.download}>
      <NativeSelect label={t.labels.layout} data={optionsOf(t.labels.layouts)} {...form.field('layout')} />
      <NativeSelect label={t.labels.symbology} data={optionsOf(t.labels.symbologies)} {...form.field('symbology')} />
      <Group grow align="start">
        <QuantityField label={t.labels.copies} {...form.field('copies')} />
        {!form.values.layout.startsWith('ROLL') && <QuantityField label={t.labels.skip} {...form.field('skip')} />}
      </Group>
    </DialogForm>
  );
}
