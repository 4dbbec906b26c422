import { Box, Button, CloseButton, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';
import { meaningsFor } from './applyScan';
import { ItemFinder } from './ItemFinder';
import type { Match, ScanList, Stray } from './list';
import type { ListStore } from './listStore';

interface Props {
  stray: Stray;
  store: ListStore;
  onMatch: (match: Match) => void;
}

/** A scan that has made no line says why, and what can be done about it. */
export function StrayCard({ stray, store, onMatch }: Props) {
  const t = useTexts();
  const isAdmin = useMay('ADMIN');
  const choices = meaningsFor(store.task, stray);
  const without = (list: ScanList) => ({ ...list, strays: list.strays.filter(({ id }) => id !== stray.id) });

  function choose(match: Match) {
    store.change(without);
    onMatch(match);
  }

  // Every scan of this code was a piece.
  function lookUpAgain() {
    const isSame = (other: Stray) =>
      other.code === stray.code || (Boolean(stray.barcode) && other.barcode === stray.barcode);
    store.change((list) => ({
      ...list,
      strays: list.strays.filter((other) => !isSame(other)),
      waiting: [...list.waiting, ...list.strays.filter(isSame).map(({ id, code }) => ({ id, code }))],
    }));
  }

  return (
    <li className="scan-line" data-tone={choices.length > 0 ? 'doubtful' : 'bad'}>
      <Group gap="xs" wrap="nowrap" align="start">
        <Box flex={1} miw={0}>
          <Text fw={600} className="user-text" lineClamp={2}>
            {printable(stray.code)}
          </Text>
          <Text size="sm">
            {choices.length > 0 ? t.scan.several : stray.matches.length > 0 ? t.scan.isOrder : t.scan.unknown}
          </Text>
        </Box>
        <CloseButton
          size="lg"
          aria-label={t.scan.remove(printable(stray.code))}
          onClick={() => store.change(without)}
        />
      </Group>
      {choices.map((match) => (
        <Button key={match.id} variant="default" size="md" justify="start" onClick={() => choose(match)}>
          {t.scan.kinds[match.kind]}: {match.kind === 'LOT' ? match.itemName : (match.path ?? match.name)}
        </Button>
      ))}
      {stray.matches.length === 0 && isAdmin && (
        <DialogButton label={t.scan.assign} needs="ADMIN" size="md">
          <AssignForm stray={stray} onSaved={lookUpAgain} />
        </DialogButton>
      )}
    </li>
  );
}

export const printable = (code: string) => code.replace(/\p{Cc}/gu, ' ');

/** A GTIN becomes the item's barcode, and any other code its SKU. */
function AssignForm({ stray, onSaved }: { stray: Stray; onSaved: () => void }) {
  const t = useTexts();
  const [item, setItem] = useState<Item>();
  const field = stray.barcode ? 'barcode' : 'sku';
  const code = stray.barcode ?? stray.code;
  const form = useDialogForm({
    initial: {},
    send: (_, attempt) => {
      const { id = '', version, name, supplierId, price } = item ?? {};
      return bodyOf(
        api.PUT('/api/inventory/{id}', {
          params: { ...attempt, path: { id } },
          body: { version, name, supplierId, price, [field]: code } as Schemas['ItemRequest'],
        }),
      );
    },
    notice: (saved) => t.common.saved(saved.name),
    onSaved,
  });

  return (
    <DialogForm form={form} waiting={!item}>
      <ItemFinder label={t.scan.whichItem} onPick={setItem} />
      {item && (
        <Text size="sm" className="user-text">
          {t.scan.becomes[field](printable(code), item.name)} {item[field] && <b>{t.scan.replaces(item[field])}</b>}
        </Text>
      )}
    </DialogForm>
  );
}
