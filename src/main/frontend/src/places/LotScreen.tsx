import { CalendarDays, Lock, LockOpen } from 'lucide-react';
import { useParams } from 'react-router';
import type { Attempt } from '../api/attempt';
import { api, bodyOf, queries } from '../api/client';
import type { Lot, Schemas } from '../api/types';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';

import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LabelsButton } from '../labels/LabelsButton';
import { useListParams } from '../lists/useListParams';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { PrintButton } from '../ui/PrintButton';
import { RecordLink } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { LotBadges } from './LotBadges';
import { Recipients } from './Recipients';
import { StockTable } from './StockTable';
import { Trace } from './Trace';
import { Text } from '@mantine/core';
import { YesNoField } from '../forms/YesNoField';
import { LotFamily, Untraced, useRelatives } from './LotFamily';
import { Attachments } from '../attachments/Attachments';

/** All that a recall needs: where the lot lies, who got it, and the button that blocks it. */
export function LotScreen() {
  const { id = '' } = useParams();
  return (
    <LoadedRecord query={queries.useQuery('get', '/api/lots/{id}', { params: { path: { id } } })} list="/places/lots">
      {(lot) => <LotPage key={lot.id} lot={lot} />}
    </LoadedRecord>
  );
}

const change = ({ id }: Lot, body: Schemas['LotRequest'], { query, header }: Attempt, descendants?: boolean) =>
  api.PUT('/api/lots/{id}', { params: { query: { ...query, descendants }, header, path: { id } }, body });

function LotPage({ lot }: { lot: Lot }) {
  const t = useTexts();
  const format = useFormats();
  const stock = useListParams('locationPath,asc', 'stock.');
  const blocking = lot.blocked ? t.places.unblock : t.places.block;

  return (
    <Screen
      title={`${lot.serial ? t.places.serial : t.places.lot} ${lot.lot}`}
      parent={{ to: '/places/lots', label: t.places.lots }}
      badges={<LotBadges {...lot} />}
      actions={
        <>
          <DialogButton label={blocking.label} icon={lot.blocked ? LockOpen : Lock} needs="ADMIN" variant="filled">
            <BlockForm lot={lot} />
          </DialogButton>
          <DialogButton label={t.places.changeExpiry} icon={CalendarDays} needs="ADMIN">
            <ExpiryForm lot={lot} />
          </DialogButton>
          <LabelsButton count={1} records={{ lotIds: [lot.id] }} />
          <PrintButton />
        </>
      }
    >
      <Panel>
        <Facts
          columns={4}
          facts={[
            [t.items.item, <RecordLink list="items" id={lot.itemId} name={lot.itemName} detail={lot.sku} />],
            [t.places.expiresOn, format.day(lot.expiresOn)],
            [t.items.onHand, format.quantity(lot.quantity, lot.unit)],
          ]}
        />
      </Panel>
      <Recipients lot={lot} />
      <LotFamily lot={lot} direction="descendants" />
      <LotFamily lot={lot} direction="ancestors" />
      <Panel title={t.places.whereItLies}>
        <StockTable list={stock} filter={{ itemId: lot.itemId, lot: lot.lot }} />
      </Panel>
      <div className="screen-only">
        <Trace lot={lot} />
      </div>
      <Attachments owner="lots" id={lot.id} />
      <RecordChanges id={lot.id} />
    </Screen>
  );
}

/** A block takes in what was made from the lot. Lifting it does not by itself, since those may have a reason of their own. */
function BlockForm({ lot }: { lot: Lot }) {
  const t = useTexts();
  const { label, question } = lot.blocked ? t.places.unblock : t.places.block;
  const made = useRelatives(lot, 'descendants');
  const form = useDialogForm({
    initial: { whole: !lot.blocked },
    send: ({ whole }, attempt) => change(lot, { blocked: !lot.blocked }, attempt, whole),
    notice: () => t.common.saved(lot.lot),
  });
  const count = made.data?.totalElements ?? 0;
  return (
    <DialogForm form={form} submitLabel={label} waiting={made.isPending}>
      <Text size="sm" className="user-text">
        {question(lot.lot)}
      </Text>
      {count > 0 && (
        <YesNoField
          label={t.family.whole(count)}
          value={form.values.whole}
          onChange={(whole) => form.update({ whole })}
        />
      )}
      {!lot.blocked && <Untraced items={made.data?.untraced ?? []} />}
    </DialogForm>
  );
}

const expiryValues = ({ version, expiresOn }: Lot) => ({ version, expiresOn: expiresOn ?? '' });

function ExpiryForm({ lot }: { lot: Lot }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: expiryValues(lot),
    reload: async () => expiryValues(await bodyOf(api.GET('/api/lots/{id}', { params: { path: { id: lot.id } } }))),
    send: ({ version, expiresOn }, attempt) => change(lot, { version, expiresOn: expiresOn || null }, attempt),
    notice: () => t.common.saved(lot.lot),
  });
  return (
    <DialogForm form={form}>
      <DayField label={t.places.expiresOn} data-autofocus {...form.field('expiresOn')} />
    </DialogForm>
  );
}
