import { Alert, Text, Textarea, TextInput } from '@mantine/core';
import { Building2 } from 'lucide-react';
import { api, bodyOf, queries } from '../api/client';
import type { Schemas } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';

const useCompany = () => queries.useQuery('get', '/api/company');

export function CompanyButton() {
  const company = useCompany();
  return (
    <DialogButton label={useTexts().company.title} icon={Building2} needs="ADMIN" width="md">
      <Loaded query={company}>{(stored) => <CompanyForm company={stored} />}</Loaded>
    </DialogButton>
  );
}

export function LetterheadWarning() {
  const t = useTexts();
  const company = useCompany().data;
  return company && !company.name && <Alert role="status">{t.company.missing}</Alert>;
}

function companyValues(company: Schemas['Company']) {
  return {
    version: company.version,
    name: company.name ?? '',
    address: company.address ?? '',
    email: company.email ?? '',
    phone: company.phone ?? '',
    taxId: company.taxId ?? '',
  };
}

function CompanyForm({ company }: { company: Schemas['Company'] }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: companyValues(company),
    reload: async () => companyValues(await bodyOf(api.GET('/api/company'))),
    send: (body, params) => bodyOf(api.PUT('/api/company', { params, body })),
    notice: (saved) => t.common.saved(saved.name ?? ''),
  });
  return (
    <DialogForm form={form}>
      <Text size="sm" c="dimmed">
        {t.company.hint}
      </Text>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <Textarea label={t.suppliers.address} rows={3} {...form.field('address')} />
      <TextInput label={t.common.email} inputMode="email" {...form.field('email')} />
      <TextInput label={t.suppliers.phone} inputMode="tel" {...form.field('phone')} />
      <TextInput label={t.company.taxId} {...form.field('taxId')} />
    </DialogForm>
  );
}
