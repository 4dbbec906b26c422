import { Select, type SelectProps } from '@mantine/core';
import { useMemo } from 'react';
import { useTexts } from '../i18n/language';
import { useLocations, usePlaceUsage } from './placeQueries';

/** It is not there until the store has a second location, unless it is asked for `always`. */
export function LocationSelect({ value, always, ...select }: SelectProps & { always?: boolean }) {
  const t = useTexts();
  const shown = usePlaceUsage().locations || always === true;
  const locations = useLocations(shown);
  const options = useMemo(
    () => locations.data?.map(({ id, path, code }) => ({ value: id, label: code ? `${path} (${code})` : path })),
    [locations.data],
  );

  return (
    shown && (
      <Select
        label={t.places.location}
        data={options}
        value={value || null}
        searchable
        limit={100}
        autoSelectOnBlur
        selectFirstOptionOnChange
        allowDeselect={false}
        clearable={!select.required}
        clearButtonProps={{ 'aria-label': t.common.clear, 'aria-hidden': false, tabIndex: 0 }}
        nothingFoundMessage={locations.isPending ? t.common.loading : t.places.noLocations}
        {...select}
      />
    )
  );
}
