import { Anchor, Button, NativeSelect, SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import type { ItemValues } from '../items/itemValues';
import { optionsOf } from '../lists/filters';
import { LocationSelect } from './LocationSelect';
import { usePlaceUsage } from './placeQueries';

/** In a store that uses no places, this is the one way in. */
export function ItemPlaceFields({ form }: { form: ServerForm<ItemValues> }) {
  const t = useTexts();
  const usage = usePlaceUsage();
  const [asked, setAsked] = useState(false);

  if (!usage.any && !asked) {
    return (
      <Button variant="subtle" size="compact-sm" style={{ alignSelf: 'start' }} onClick={() => setAsked(true)}>
        {t.places.begin}
      </Button>
    );
  }
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm" style={{ alignItems: 'start' }}>
      <NativeSelect label={t.places.tracking} data={optionsOf(t.places.trackings)} {...form.field('tracking')} />
      <LocationSelect label={t.places.home} {...form.field('homeLocationId')} />
      {!usage.locations && (
        <Anchor component={Link} to="/places" target="_blank" size="sm" mt={{ xs: 32 }}>
          {t.places.setUp}
        </Anchor>
      )}
    </SimpleGrid>
  );
}
