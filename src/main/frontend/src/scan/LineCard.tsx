import { ActionIcon, Box, CloseButton, Group, Text, Textarea, TextInput } from '@mantine/core';
import { Minus, Plus } from 'lucide-react';
import { DayField } from '../forms/DayField';
import { QuantityField } from '../forms/NumberField';
import { useTexts } from '../i18n/language';
import { bringsIn, type Line, serialsOf, spelt, total, withLine } from './list';
import type { ListStore } from './listStore';

import { memo } from 'react';

interface Props {
  line: Line;
  store: ListStore;
  /** What the books or the order say of it. */
  remark?: { text: string; alarming: boolean };
}

export const LineCard = memo(
  function LineCard({ line, store, remark }: Props) {
    const t = useTexts();
    const change = (changes: Partial<Line>) => store.change((list) => withLine(list, line.id, changes));
    const counted = serialsOf(line).length > 0;
    const inbound = bringsIn(store.task);
    const step = (by: number) => change({ quantity: spelt(Math.max(0, (total([line]) || 0) + by)) });

    return (
      <li className="scan-line" data-tone={line.refusal ? 'bad' : undefined}>
        <Group gap="xs" wrap="nowrap" align="start">
          <Box flex={1} miw={0}>
            <Text fw={600} className="user-text" lineClamp={2}>
              {line.name}
            </Text>
            {line.place && (
              <Text size="sm" c="dimmed" className="user-text">
                {line.place.path}
              </Text>
            )}
          </Box>
          <CloseButton
            size="lg"
            aria-label={t.scan.remove(line.name)}
            onClick={() => store.change((list) => ({ ...list, lines: list.lines.filter(({ id }) => id !== line.id) }))}
          />
        </Group>
        <Group gap={6} wrap="nowrap">
          <Text flex={1} size="sm" c={remark?.alarming ? 'red' : 'dimmed'}>
            {remark?.text}
          </Text>
          <ActionIcon size={42} variant="default" aria-label={t.scan.less} disabled={counted} onClick={() => step(-1)}>
            <Minus size={18} />
          </ActionIcon>
          <QuantityField
            size="md"
            w={line.unit ? 116 : 76}
            aria-label={t.common.quantity}
            unit={line.unit}
            readOnly={counted}
            value={counted ? String(serialsOf(line).length) : line.quantity}
            onFocus={(event) => event.currentTarget.select()}
            onChange={(event) => change({ quantity: event.currentTarget.value })}
          />
          <ActionIcon size={42} variant="default" aria-label={t.scan.more} disabled={counted} onClick={() => step(1)}>
            <Plus size={18} />
          </ActionIcon>
        </Group>
        {line.tracking === 'LOT' && (
          <Group gap="xs" grow align="start">
            <TextInput
              label={t.places.lot}
              placeholder={inbound ? undefined : t.places.picked}
              autoComplete="off"
              data-no-code
              value={line.lot}
              onChange={(event) => change({ lot: event.currentTarget.value })}
            />
            {inbound && (
              <DayField
                label={t.places.expiresOn}
                value={line.expiresOn}
                onChange={(expiresOn) => change({ expiresOn })}
              />
            )}
          </Group>
        )}
        {line.tracking === 'SERIAL' && (
          <Textarea
            label={t.places.serials}
            placeholder={inbound ? t.scan.scanSerials : t.places.picked}
            rows={2}
            data-no-code
            value={line.serials}
            onChange={(event) => change({ serials: event.currentTarget.value })}
          />
        )}
        {line.refusal && (
          <Text role="alert" size="sm" c="red" className="user-text">
            {line.refusal}
          </Text>
        )}
      </li>
    );
  },
  (before, now) => before.line === now.line && before.remark?.text === now.remark?.text,
);
