import { Anchor, Badge, Box, Group, SimpleGrid, TextInput } from '@mantine/core';
import { createSearchParams, Link, useParams } from 'react-router';
import { queries } from '../api/client';
import type { Build, Entry } from '../api/types';
import { CorrectButton } from '../corrections/CorrectForm';
import { CorrectionTrail } from '../corrections/CorrectionTrail';
import { EffectBox } from '../corrections/EffectBox';
import { type Parts, revalue, usePreview } from '../corrections/usePreview';
import { useRoleToCorrect } from '../corrections/useRoleToCorrect';
import { LoadedRecord } from '../errors/LoadedRecord';
import { DayField } from '../forms/DayField';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField } from '../forms/NumberField';
import { YesNoField } from '../forms/YesNoField';
import { useDialogForm } from '../forms/dialog';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { useAllocationText } from '../places/useAllocationText';
import { costPerUnit } from '../stock/costPerUnit';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { PrintButton } from '../ui/PrintButton';
import { RecordLink } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { madeBy, outputsOf } from './builds';
import { fieldOfCorrection } from '../corrections/correctionValues';

const LOTS_LINKED = 5;

export function BuildScreen() {
  const { id = '' } = useParams();
  return (
    <LoadedRecord query={queries.useQuery('get', '/api/builds/{id}', { params: { path: { id } } })} list="/making">
      {(build) => <BuildPage build={build} />}
    </LoadedRecord>
  );
}

function BuildPage({ build }: { build: Build }) {
  const t = useTexts();
  const format = useFormats();
  const roleFor = useRoleToCorrect();
  return (
    <Screen
      title={t.making.buildOf(madeBy(build, format))}
      parent={{ to: '/making', label: t.making.title }}
      badges={build.voided && <Badge color="gray">{t.corrections.voided}</Badge>}
      actions={
        <>
          {!build.voided && (
            <DialogButton label={t.making.correctBuild} needs={roleFor(build.createdBy, build.recordedAt)} width="md">
              <CorrectBuildForm build={build} />
            </DialogButton>
          )}
          <PrintButton />
        </>
      }
    >
      <Panel>
        <Facts
          columns={4}
          facts={[
            [t.common.date, format.instant(build.occurredAt)],
            [t.making.buildCost, format.money(build.cost)],
            [t.making.extraCost, format.money(build.extraCost)],
            [t.stock.bookedBy, build.createdBy],
            [t.stock.reference, build.reference],
            [t.stock.note, build.note],
          ]}
        />
      </Panel>
      <Side title={t.making.made} entries={outputsOf(build)} />
      <Side title={t.making.used} entries={build.entries.filter(({ reason }) => reason === 'BUILD_INPUT')} />
    </Screen>
  );
}

function Side({ title, entries }: { title: string; entries: Entry[] }) {
  const t = useTexts();
  const format = useFormats();
  const placesOf = useAllocationText();
  return (
    <Panel title={title}>
      <DataTable
        label={title}
        rows={entries}
        rowKey={(entry) => entry.id}
        columns={[
          {
            title: t.items.item,
            cell: (entry) => (
              <>
                <RecordLink list="items" id={entry.itemId} name={entry.itemName} detail={placesOf(entry)} />
                <Group gap="xs">
                  {[...new Set(entry.allocations.flatMap(({ lot }) => lot ?? []))].slice(0, LOTS_LINKED).map((lot) => (
                    <Anchor
                      key={lot}
                      component={Link}
                      to={`/places/lots?${createSearchParams({ lot })}`}
                      size="xs"
                      className="user-text screen-only"
                    >
                      {t.places.lot} {lot}
                    </Anchor>
                  ))}
                </Group>
                <Box visibleFrom="sm">
                  {(entry.corrected || entry === entries[0]) && <CorrectionTrail entryId={entry.id} />}
                </Box>
              </>
            ),
          },
          {
            title: t.common.quantity,
            numeric: true,
            cell: (entry) => format.quantity(Math.abs(entry.change), entry.unit),
          },
          {
            title: t.stock.unitCost,
            numeric: true,
            from: 'xs',
            cell: (entry) => format.unitCost(entry.voided ? null : costPerUnit(entry.value, entry.change)),
          },
          { title: t.stock.value, numeric: true, cell: (entry) => format.money(Math.abs(entry.value)) },
          {
            title: t.common.actions,
            control: true,
            screenOnly: true,
            cell: (entry) => <CorrectButton entry={entry} />,
          },
        ]}
      />
    </Panel>
  );
}

function CorrectBuildForm({ build }: { build: Build }) {
  const t = useTexts();
  const format = useFormats();
  const stored = {
    extraCost: format.editable(build.extraCost),
    occurredAt: format.isoDay(build.occurredAt),
    voids: false,
    note: '',
  };

  function changesIn({ extraCost, occurredAt, voids }: typeof stored): Parts | null {
    const facts = voids
      ? { void: true }
      : {
          extraCost: extraCost === stored.extraCost ? undefined : (typedNumber(extraCost) ?? 0),
          occurredAt: occurredAt === stored.occurredAt ? undefined : occurredAt || undefined,
        };
    return Object.values(facts).some((fact) => fact !== undefined)
      ? unchecked<Parts>({ corrections: [{ buildId: build.id, ...facts }] })
      : null;
  }

  const form = useDialogForm({
    initial: stored,
    dryRun: false,
    send: (values, attempt) => revalue({ note: values.note, ...changesIn(values) }, attempt),
    fieldOf: fieldOfCorrection,
    notice: () => t.making.corrected,
  });
  const { voids } = form.values;
  const preview = usePreview(changesIn(form.values));

  return (
    <DialogForm
      form={form}
      submitLabel={voids ? t.corrections.void : t.corrections.correct}
      waiting={!preview.shown || preview.waiting}
    >
      {!voids && (
        <SimpleGrid cols={2}>
          <MoneyField label={t.making.extraCost} data-autofocus {...form.field('extraCost')} />
          <DayField label={t.common.date} {...form.field('occurredAt')} />
        </SimpleGrid>
      )}
      <YesNoField
        label={t.corrections.neverHappened}
        value={voids}
        onChange={(value) => form.update({ voids: value })}
      />
      <TextInput label={t.corrections.why} required {...form.field('note')} />
      <EffectBox preview={preview} />
    </DialogForm>
  );
}
