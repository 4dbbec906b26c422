import { Box, Grid, Group } from '@mantine/core';
import { api } from '../api/client';
import type { Location } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { RecordChanges } from '../events/RecordChanges';
import { DayField } from '../forms/DayField';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { LabelsButton } from '../labels/LabelsButton';
import { ExportMenu } from '../lists/ExportMenu';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { EditLocationButton, NewLocationButton } from './LocationForm';
import { LocationTree } from './LocationTree';
import { useLocations, usePlaceUsage } from './placeQueries';
import { StockTable } from './StockTable';

export function LocationsTab() {
  const t = useTexts();
  const list = useListParams('itemName,asc');
  const locations = useLocations();
  const { lots } = usePlaceUsage();
  const chosen = locations.data?.find(({ id }) => id === list.get('locationId'));

  const locationIds = treeOf(locations.data ?? [], chosen);
  const filter = {
    locationId: list.get('locationId'),
    asOf: list.get('asOf'),
    expiresBefore: list.get('expiresBefore'),
  };

  return (
    <Grid>
      <Grid.Col span={{ base: 12, md: 4, lg: 3 }}>
        <Panel>
          <NewLocationButton parentId={chosen?.id} />
          <Loaded query={locations}>{(all) => <LocationTree locations={all} chosen={chosen} />}</Loaded>
          <ExportMenu list="locations" filter={{}} size="xs" label={t.places.exportLocations} />
        </Panel>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 8, lg: 9 }}>
        <Panel
          title={chosen?.path ?? t.places.everywhere}
          aside={
            <Group gap="xs">
              <LabelsButton size="xs" count={locationIds.length} records={{ locationIds }} />
              <ExportMenu list="stock" filter={filter} size="xs" />
              {chosen && <EditLocationButton location={chosen} />}
              {chosen && !chosen.default && (
                <DeleteButton
                  name={chosen.path}
                  list="/places"
                  send={(attempt) =>
                    api.DELETE('/api/locations/{id}', { params: { ...attempt, path: { id: chosen.id } } })
                  }
                />
              )}
            </Group>
          }
        >
          <div className="filters">
            <DayField label={t.places.asOf} placeholder={t.stock.now} filter {...list.filter('asOf')} />
            {lots && <DayField label={t.places.expiresBefore} filter {...list.filter('expiresBefore')} />}
          </div>
          <StockTable list={list} filter={filter} />
        </Panel>
        {chosen && (
          <Box mt="md">
            <RecordChanges id={chosen.id} />
          </Box>
        )}
      </Grid.Col>
    </Grid>
  );
}

/** The ids of a location and of all below it, or of all. Each comes after its parent. */
function treeOf(all: Location[], top?: Location) {
  const ids = new Set<string>();
  all.forEach(({ id, parentId }) => (!top || id === top.id || ids.has(parentId ?? '')) && ids.add(id));
  return [...ids];
}
