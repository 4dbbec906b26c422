import { Box, Button, Group, TextInput } from '@mantine/core';
import type { Supplier } from '../api/types';
import { Form } from '../forms/Form';
import { useServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { notify } from '../ui/notify';
import { saveSupplier, supplierValues } from './supplierValues';

/** Gives a supplier its address, right where it turns out to be missing. */
export function EmailForm({ supplier }: { supplier: Supplier }) {
  const t = useTexts();
  const form = useServerForm({
    initial: { email: '' },
    send: ({ email }, attempt) => saveSupplier(supplier.id, { ...supplierValues(supplier), email }, attempt),
    onSaved: (saved) => notify(t.common.saved(saved.name)),
  });
  return (
    <Box ml={32}>
      <Form form={form}>
        <Group gap="xs" align="flex-start">
          <TextInput
            size="xs"
            flex={1}
            inputMode="email"
            aria-label={t.sending.addressOf(supplier.name)}
            placeholder={t.sending.addressOf(supplier.name)}
            {...form.field('email')}
          />
          <Button size="xs" variant="default" loading={form.saving} disabled={!form.edited} onClick={form.submit}>
            {t.common.save}
          </Button>
        </Group>
      </Form>
    </Box>
  );
}
