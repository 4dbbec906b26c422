import { Checkbox, Group, Text } from '@mantine/core';

import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Panel } from '../ui/Panel';
import { type Promised, stockOf } from './books';
import type { Missing } from './counting';
import { type ScanList, sum } from './list';
import type { ListStore } from './listStore';
import { scannedOf } from './verdicts';

/** What lies in the counted places by the books. It is booked as gone, unless its box is cleared. */
export function NotScanned({ missing, store, spared }: { missing: Missing[]; store: ListStore; spared: string[] }) {
  const t = useTexts();
  const format = useFormats();
  const toggle = (key: string) =>
    store.change((list) => ({
      ...list,
      spared: list.spared.includes(key) ? list.spared.filter((other) => other !== key) : [...list.spared, key],
    }));

  return (
    missing.length > 0 && (
      <Panel title={t.scan.notScanned}>
        <Text size="sm" c="dimmed">
          {t.scan.notScannedHint}
        </Text>
        {missing.map(({ key, rows }) => (
          <Checkbox
            key={key}
            size="md"
            className="user-text"
            label={`${rows[0].itemName}: ${format.change(-stockOf(rows), rows[0].unit)}`}
            description={[rows[0].locationPath, ...rows.flatMap(({ lot }) => lot ?? [])].join(' · ')}
            checked={!spared.includes(key)}
            onChange={() => toggle(key)}
          />
        ))}
      </Panel>
    )
  );
}

/** What the order still waits for, after what has been scanned. */
export function StillOrdered({ order, store, list }: { order: Promised; store: ListStore; list: ScanList }) {
  const t = useTexts();
  const format = useFormats();
  const lines = order.lines.map((line) => ({ ...line, left: sum([line.outstanding, -scannedOf(list, line.itemId)]) }));

  return (
    <>
      {store.task === 'receive' && (list.overDelivery || lines.some(({ left }) => left < 0)) && (
        <YesNoField
          label={t.orders.overDelivery}
          value={list.overDelivery}
          onChange={(overDelivery) => store.change((present) => ({ ...present, overDelivery }))}
        />
      )}
      {lines.some(({ left }) => left > 0) && (
        <Panel title={store.task === 'receive' ? t.scan.stillOrdered : t.scan.stillReserved}>
          {lines
            .filter(({ left }) => left > 0)
            .map(({ itemId, itemName, unit, left }) => (
              <Group key={itemId} justify="space-between" wrap="nowrap">
                <span className="user-text">{itemName}</span>
                <span className="numeric">{format.quantity(left, unit)}</span>
              </Group>
            ))}
        </Panel>
      )}
    </>
  );
}
