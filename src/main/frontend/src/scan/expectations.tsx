import { Checkbox, Group, Text } from '@mantine/core';
import type { Order } from '../api/types';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Panel } from '../ui/Panel';
import type { Missing } from './counting';
import { type ScanList, sum, total } from './list';
import type { ListStore } from './listStore';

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
        {missing.map(({ key, name, unit, path, quantity, rows }) => (
          <Checkbox
            key={key}
            size="md"
            className="user-text"
            label={`${name}: ${format.change(-quantity, unit)}`}
            description={[path, ...rows.flatMap(({ lot }) => lot ?? [])].join(' · ')}
            checked={!spared.includes(key)}
            onChange={() => toggle(key)}
          />
        ))}
      </Panel>
    )
  );
}

export const scannedOf = (list: ScanList, itemId: string) => total(list.lines.filter((line) => line.itemId === itemId));

/** What the order still waits for, after what has been scanned. */
export function StillOrdered({ order, store, list }: { order: Order; store: ListStore; list: ScanList }) {
  const t = useTexts();
  const format = useFormats();
  const lines = order.lines.map((line) => ({ ...line, left: sum([line.outstanding, -scannedOf(list, line.itemId)]) }));

  return (
    <>
      {(list.overDelivery || lines.some(({ left }) => left < 0)) && (
        <YesNoField
          label={t.orders.overDelivery}
          value={list.overDelivery}
          onChange={(overDelivery) => store.change((present) => ({ ...present, overDelivery }))}
        />
      )}
      {lines.some(({ left }) => left > 0) && (
        <Panel title={t.scan.stillOrdered}>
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
