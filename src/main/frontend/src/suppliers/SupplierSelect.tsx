import { Select, type SelectProps } from '@mantine/core';
import { useMemo } from 'react';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import type { ListParams } from '../lists/useListParams';

export function SupplierSelect({
  value,
  error,
  activeOnly,
  except,
  ...select
}: SelectProps & { activeOnly?: boolean; except?: string }) {
  const t = useTexts();
  const suppliers = queries.useQuery('get', '/api/suppliers');
  const options = useMemo(
    () =>
      suppliers.data
        ?.filter(({ id, active }) => id !== except && (active || !activeOnly || id === value))
        .map(({ id, name }) => ({ value: id, label: name })),
    [suppliers.data, activeOnly, except, value],
  );

  return (
    <Select
      label={t.suppliers.supplier}
      data={options}
      value={value || null}
      error={error ?? (suppliers.isLoadingError && t.suppliers.notLoaded)}
      searchable
      limit={100}
      autoSelectOnBlur
      selectFirstOptionOnChange
      allowDeselect={false}
      nothingFoundMessage={suppliers.isPending ? t.common.loading : t.suppliers.none}
      {...select}
    />
  );
}

export function SupplierFilter({ list }: { list: ListParams }) {
  const t = useTexts();
  return (
    <SupplierSelect
      placeholder={t.common.all}
      clearable
      // Mantine takes this button out of the tab order, which leaves a keyboard no way back to "all".
      clearButtonProps={{ 'aria-label': t.common.clear, 'aria-hidden': false, tabIndex: 0 }}
      {...list.filter('supplierId')}
    />
  );
}
