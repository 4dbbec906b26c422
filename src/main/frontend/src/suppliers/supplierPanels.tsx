import { Anchor } from '@mantine/core';
import { queries } from '../api/client';
import type { Supplier } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { useOwnFacts } from '../fields/ownFields';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useTwelveMonths } from '../reports/useTwelveMonths';
import { Facts } from '../ui/Facts';
import { Figures } from '../ui/Figures';
import { Panel } from '../ui/Panel';

export function SupplierDetails({ supplier }: { supplier: Supplier }) {
  const t = useTexts();
  const format = useFormats();
  const { email } = supplier;
  const own = useOwnFacts('SUPPLIER', supplier);
  return (
    <Panel title={t.common.details}>
      <Facts
        columns={4}
        facts={[
          [t.suppliers.code, supplier.code],
          [t.suppliers.contact, supplier.contactName],
          [
            t.common.email,
            email && (
              <Anchor inherit href={`mailto:${email.split('@').map(encodeURIComponent).join('@')}`}>
                {email}
              </Anchor>
            ),
          ],
          [t.suppliers.phone, supplier.phone],
          [t.suppliers.address, supplier.address],
          [t.suppliers.country, format.country(supplier.country)],
          [t.company.taxId, supplier.taxId],
          [t.suppliers.leadTime, format.days(supplier.leadTimeDays)],
          ...own,
          [t.common.created, format.dayOfInstant(supplier.createdAt)],
          [t.common.notes, supplier.notes],
        ]}
      />
    </Panel>
  );
}

export function Performance({ supplierId }: { supplierId: string }) {
  const t = useTexts();
  const format = useFormats();
  const { start, end } = useTwelveMonths();
  const query = { supplierId, startDate: start, endDate: end };
  const texts = t.suppliers.performance;

  return (
    <Loaded query={queries.useQuery('get', '/api/analytics/supplier-performance', { params: { query } })}>
      {([own]) => (
        <Figures
          figures={[
            { label: texts.spend, value: format.money(own?.spend ?? 0), note: texts.spendNote(own?.orders ?? 0) },
            { label: texts.onTime, value: format.percent(own?.onTimeRate), note: texts.onTimeNote },
            { label: texts.fill, value: format.percent(own?.fillRate), note: texts.fillNote },
            { label: texts.leadTime, value: format.days(own?.averageLeadTimeDays), note: texts.leadTimeNote },
          ]}
        />
      )}
    </Loaded>
  );
}
