import { queries } from '../api/client';
import type { Item } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { costPerUnit } from '../stock/costPerUnit';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';

const SHOWN = 50;

/** What is left of each receipt under FIFO, in the order in which it will leave. */
export function Layers({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();

  return (
    <Panel title={t.items.layers}>
      <Loaded query={queries.useQuery('get', '/api/inventory/{id}/layers', { params: { path: { id: item.id } } })}>
        {(layers) => (
          <>
            <DataTable
              label={t.items.layers}
              rows={layers.slice(0, SHOWN)}
              rowKey={(layer) => layer.entryId}
              empty={t.items.noLayers}
              columns={[
                { title: t.common.date, cell: (layer) => format.dayOfInstant(layer.timestamp) },
                {
                  title: t.common.quantity,
                  numeric: true,
                  cell: (layer) => format.quantity(layer.quantity, item.unit),
                },
                {
                  title: t.stock.unitCost,
                  numeric: true,
                  cell: (layer) => format.unitCost(costPerUnit(layer.value, layer.quantity)),
                },
                { title: t.stock.value, numeric: true, cell: (layer) => format.money(layer.value) },
              ]}
            />
            <Detail>{layers.length > SHOWN && t.corrections.more(format.number(layers.length - SHOWN))}</Detail>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
