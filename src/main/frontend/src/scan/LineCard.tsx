import { ActionIcon, Anchor, Box, CloseButton, Group, Text, Textarea, TextInput } from '@mantine/core';
import { Minus, Plus } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { DayField } from '../forms/DayField';
import { QuantityField } from '../forms/NumberField';
import { numberIn } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { usePlaceUsage } from '../places/placeQueries';
import type { Signal } from './books';
import { bringsIn, type Line, serialsOf, sum, withLine, withoutLine } from './list';
import type { ListStore } from './listStore';
import { PlaceSelect } from './PlaceSelect';
import { Picture } from '../attachments/Picture';

interface Props {
  line: Line;
  store: ListStore;
  /** What the books or the order say of it. */
  verdict?: Signal;
  /** What can be done about that. */
  children?: ReactNode;
}

const COLOURS = { good: 'dimmed', doubtful: 'yellow.9', bad: 'red' };

const showRefusal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'center' });

export const LineCard = memo(
  function LineCard({ line, store, verdict, children }: Props) {
    const t = useTexts();
    const format = useFormats();
    const { locations } = usePlaceUsage();
    const [placing, setPlacing] = useState(false);
    const { task } = store;
    const change = (changes: Partial<Line>) => store.change((list) => withLine(list, line.id, changes));
    const counted = serialsOf(line).length > 0;
    const inbound = bringsIn(task);
    const step = (by: number) => change({ quantity: Math.max(0, sum([line.quantity ?? 0, by])), typed: undefined });
    const where =
      task === 'move'
        ? `${line.place?.path ?? '?'} → ${line.target?.path ?? '?'}`
        : (line.place?.path ?? t.scan.anyPlace[task]);

    return (
      <li className="scan-line" data-tone={line.refusal ? 'bad' : verdict?.tone}>
        <Group gap="xs" wrap="nowrap" align="start">
          <Picture id={line.imageId} size={48} />
          <Box flex={1} miw={0}>
            <Text fw={600} className="user-text" lineClamp={2}>
              {line.name}
            </Text>
            {(locations || line.place) && (
              <Anchor
                component="button"
                size="sm"
                ta="start"
                py={4}
                className="user-text"
                aria-label={t.scan.changePlace(where)}
                aria-expanded={placing}
                onClick={() => setPlacing(!placing)}
              >
                {where}
              </Anchor>
            )}
          </Box>
          <CloseButton
            size="lg"
            aria-label={t.scan.remove(line.name)}
            onClick={() => store.change((list) => withoutLine(list, line.id))}
          />
        </Group>
        {placing && (
          <Group gap="xs" grow>
            <PlaceSelect
              label={task === 'move' ? t.scan.from : t.places.location}
              none={task === 'move' ? '' : t.scan.anyPlace[task]}
              value={line.place}
              onChange={(place) => change({ place, provisional: undefined })}
            />
            {task === 'move' && (
              <PlaceSelect
                label={t.scan.to}
                none=""
                value={line.target}
                onChange={(target) => change({ target, provisional: undefined })}
              />
            )}
          </Group>
        )}
        <Group gap={6} wrap="nowrap">
          <Text flex={1} size="sm" c={COLOURS[verdict?.tone ?? 'good']} className="user-text" miw={0}>
            {verdict?.text}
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
            value={counted ? String(serialsOf(line).length) : (line.typed ?? format.editableQuantity(line.quantity))}
            onFocus={(event) => event.currentTarget.select()}
            onChange={(event) =>
              change({ typed: event.currentTarget.value, quantity: numberIn(event.currentTarget.value) })
            }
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
              data-scan-into={line.id}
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
            data-scan-into={line.id}
            value={line.serials}
            onChange={(event) => change({ serials: event.currentTarget.value })}
          />
        )}
        {children}
        {line.refusal && (
          <Text ref={showRefusal} role="alert" size="sm" c="red" className="user-text">
            {line.refusal}
          </Text>
        )}
      </li>
    );
  },
  (before, now) =>
    before.line === now.line &&
    before.verdict?.text === now.verdict?.text &&
    before.verdict?.tone === now.verdict?.tone &&
    !before.children &&
    !now.children,
);
