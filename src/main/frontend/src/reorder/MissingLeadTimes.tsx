import { Alert, Button, Group, Text, TextInput } from '@mantine/core';
import { api, queries } from '../api/client';
import type { Schemas } from '../api/types';
import { Form } from '../forms/Form';
import { unchecked } from '../forms/request';
import { useServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';

const NAMED = 3;

/** Without a lead time, sales and service levels have no effect on when an item is suggested. */
export function MissingLeadTimes({ supplierId }: { supplierId?: string }) {
  const t = useTexts();
  const suppliers = queries.useQuery('get', '/api/suppliers').data ?? [];
  const lacking = suppliers.filter(
    ({ id, active, leadTimeDays }) => active && leadTimeDays == null && (!supplierId || id === supplierId),
  );
  const form = useServerForm({
    initial: { leadTimeDays: '7' },
    send: async ({ leadTimeDays }) => {
      for (const { id, name, version } of lacking) {
        const body = unchecked<Schemas['SupplierRequest']>({ name, version, leadTimeDays });
        await api.PUT('/api/suppliers/{id}', { params: { path: { id } }, body });
      }
    },
    onSaved: () => undefined,
  });
  const mayEdit = useMay('ADMIN');
  const names = lacking
    .slice(0, NAMED)
    .map(({ name }) => name)
    .join(', ');
  return (
    lacking.length > 0 && (
      <Alert role="note" color="yellow">
        <Form form={form}>
          <Text size="sm" className="user-text">
            {t.reorder.noLeadTime(lacking.length > NAMED ? `${names} ${t.events.more(lacking.length - NAMED)}` : names)}
          </Text>
          {mayEdit && (
            <Group gap="sm" align="flex-end">
              <TextInput
                label={t.import.fields.leadTimeDays}
                inputMode="numeric"
                size="xs"
                w={150}
                {...form.field('leadTimeDays')}
              />
              <Button type="submit" size="xs" variant="default" loading={form.saving}>
                {t.reorder.setLeadTime}
              </Button>
            </Group>
          )}
        </Form>
      </Alert>
    )
  );
}
