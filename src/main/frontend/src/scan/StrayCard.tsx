import { Box, Button, CloseButton, Group, Text } from '@mantine/core';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';
import { explain, isOpenQuestion, meaningsFor, textOf } from './applyScan';
import { AssignForm } from './AssignForm';
import { hasReference, type Line, type Scan, type ScanList, type Stray } from './list';
import type { ListStore } from './listStore';

interface Props {
  stray: Stray;
  store: ListStore;
  /** The line whose lot or serial number it may be. */
  last?: Line;
}

/** A scan that has made no line says why, and what can be done about it. */
export function StrayCard({ stray, store, last }: Props) {
  const t = useTexts();
  const isAdmin = useMay('ADMIN');
  const { id, code, found, why } = stray;
  const unknown = why === 'unknown' || why === 'doubtful' || why === 'notInStock';
  const without = (list: ScanList) => ({ ...list, strays: list.strays.filter((other) => other.id !== id) });

  const choice = (label: string, meaning: Partial<Scan>) => (
    <Button
      key={label}
      variant="default"
      size="md"
      className="scan-choice"
      onClick={() =>
        store.change((list) => ({ ...without(list), waiting: [...list.waiting, { id, code, found, ...meaning }] }))
      }
    >
      {label}
    </Button>
  );

  // Every scan of this code was a piece.
  function lookUpAgain() {
    const isSame = (other: Stray) =>
      other.code === code || (Boolean(found.barcode) && other.found.barcode === found.barcode);
    store.change((list) => ({
      ...list,
      strays: list.strays.filter((other) => !isSame(other)),
      waiting: [...list.waiting, ...list.strays.filter(isSame).map((other) => ({ id: other.id, code: other.code }))],
    }));
  }

  return (
    <li className="scan-line" data-tone={isOpenQuestion(why) ? 'doubtful' : 'bad'}>
      <Group gap="xs" wrap="nowrap" align="start">
        <Box flex={1} miw={0}>
          <Text fw={600} className="user-text" lineClamp={2}>
            {textOf(stray)}
          </Text>
          <Text size="sm" className="user-text">
            {explain(stray, t.scan)}
          </Text>
        </Box>
        <CloseButton size="lg" aria-label={t.scan.remove(textOf(stray))} onClick={() => store.change(without)} />
      </Group>
      {meaningsFor(store.task, found).map((match, index) =>
        choice(
          `${t.scan.kinds[match.kind]}: ${match.kind === 'LOT' ? (match.itemName ?? '') : (match.path ?? match.name)}${match.kind === 'RESERVATION' ? ` (${index + 1})` : ''}`,
          { found: { ...found, matches: [match] } },
        ),
      )}
      {why === 'doubtful' &&
        last &&
        last.tracking !== 'NONE' &&
        choice((last.tracking === 'LOT' ? t.scan.isLotOf : t.scan.isSerialOf)(last.name), { meant: 'lot' })}
      {(unknown || why === 'order') &&
        hasReference(store.task) &&
        choice(store.task === 'receive' ? t.scan.isDeliveryNote : t.scan.isReference, { meant: 'reference' })}
      {unknown && isAdmin && (
        <DialogButton label={t.scan.assign} needs="ADMIN" size="md">
          <AssignForm code={found.barcode ?? textOf(stray)} isGtin={Boolean(found.barcode)} onSaved={lookUpAgain} />
        </DialogButton>
      )}
    </li>
  );
}
