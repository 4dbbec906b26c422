import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Supplier } from '../api/types';
import { OwnFilter, useOwnColumns, useOwnFilter } from '../fields/ownInLists';
import { useLanguage, useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { activeUnlessAsked, InactiveFilter } from '../lists/filters';
import { PagedTable } from '../lists/PagedTable';
import { pageOf } from '../lists/pageOf';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { NewSupplierButton } from './SupplierForm';

export function SuppliersScreen() {
  const t = useTexts();
  const format = useFormats();
  const language = useLanguage();
  const list = useListParams('name,asc');
  const name = list.get('name')?.trim() || undefined;
  const filter = { active: activeUnlessAsked(list), ...useOwnFilter('SUPPLIER', list) };
  const own = useOwnColumns('SUPPLIER', list);
  const select = (suppliers: Supplier[]) =>
    pageOf(
      suppliers.map((supplier) => ({ ...supplier, country: format.country(supplier.country) })),
      list.paging,
      language,
    );
  const all = queries.useQuery('get', '/api/suppliers', { params: { query: filter } }, { select });
  const found = queries.useQuery(
    'get',
    '/api/suppliers/search',
    { params: { query: { name: name ?? '', ...filter } } },
    { select, enabled: name !== undefined, placeholderData: keepPreviousData },
  );

  return (
    <Screen
      title={t.suppliers.title}
      actions={
        <>
          <ExportMenu list="suppliers" filter={{ name, ...filter }} />
          <NewSupplierButton />
        </>
      }
    >
      <Panel>
        <div className="filters">
          <SearchField label={t.common.search} placeholder={t.common.name} {...list.filter('name')} />
          <OwnFilter on="SUPPLIER" list={list} />
          <InactiveFilter list={list} />
        </div>
        <PagedTable
          label={t.suppliers.title}
          query={name ? found : all}
          list={list}
          rowKey={(supplier) => supplier.id}
          empty={t.suppliers.none}
          columns={[
            {
              title: t.suppliers.supplier,
              sort: 'name',
              cell: (supplier) => (
                <RecordLink
                  list="suppliers"
                  id={supplier.id}
                  name={supplier.name}
                  detail={[supplier.code, !supplier.active && t.common.inactive].filter(Boolean).join(' · ')}
                />
              ),
            },
            {
              title: t.suppliers.contact,
              sort: 'contactName',
              from: 'md',
              cell: (supplier) => (
                <>
                  <span className="user-text">{supplier.contactName}</span>
                  <Detail>{[supplier.email, supplier.phone].filter(Boolean).join(' · ')}</Detail>
                </>
              ),
            },
            ...own,
            { title: t.suppliers.country, sort: 'country', cell: (supplier) => supplier.country },
            {
              title: t.suppliers.leadTime,
              sort: 'leadTimeDays',
              numeric: true,
              cell: (supplier) => format.days(supplier.leadTimeDays),
            },
          ]}
        />
      </Panel>
    </Screen>
  );
}
