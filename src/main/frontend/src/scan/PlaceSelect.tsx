import { NativeSelect } from '@mantine/core';
import { useLocations, usePlaceUsage } from '../places/placeQueries';
import type { Place } from './list';

interface Props {
  label: string;
  none: string;
  value: Place | undefined;
  onChange: (place: Place | undefined) => void;
}

/** It is not there until the store has a second location. A deleted one keeps its name while it is chosen. */
export function PlaceSelect({ label, none, value, onChange }: Props) {
  const { data = [] } = useLocations(usePlaceUsage().locations);
  const places = value && data.every(({ id }) => id !== value.id) ? [value, ...data] : data;
  return (
    places.length > 1 && (
      <NativeSelect
        size="md"
        label={label}
        data-no-code
        value={value?.id ?? ''}
        data={[{ value: '', label: none }, ...places.map(({ id, path }) => ({ value: id, label: path }))]}
        onChange={({ currentTarget }) =>
          onChange(places.filter(({ id }) => id === currentTarget.value).map(({ id, path }) => ({ id, path }))[0])
        }
      />
    )
  );
}
