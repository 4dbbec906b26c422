import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { CustomerField } from '../selling/CustomerField';
import { isWithCustomer } from '../stock/reasons';

import { queries } from '../api/client';
import type { Entry } from '../api/types';
import { kindOf } from '../errors/kinds';
import { Loaded } from '../errors/Loaded';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useMay } from '../session/session';
import { CostField } from '../stock/CostField';
import { INBOUND, OUTBOUND } from '../stock/reasons';
import { RecordLink } from '../ui/RecordLink';
import { correctionValues, fieldOfCorrection, partsOf } from './correctionValues';
import { EffectBox } from './EffectBox';
import { revalue, usePreview } from './usePreview';
import { useRoleToCorrect } from './useRoleToCorrect';

export function CorrectButton({ entry }: { entry: Entry }) {
  const t = useTexts();
  const roleFor = useRoleToCorrect();
  if (entry.voided || entry.late || entry.reversalOf || ['PRICE_CHANGE', 'MERGED'].includes(entry.reason)) {
    return null;
  }

  return (
    <DialogButton
      label={t.corrections.correct}
      title={t.corrections.correctEntry}
      needs={roleFor(entry.createdBy, entry.recordedAt)}
      variant="subtle"
      size="compact-xs"
      width="md"
    >
      <CorrectionOf entry={entry} />
    </DialogButton>
  );
}

function CorrectionOf({ entry }: { entry: Entry }) {
  const item = queries.useQuery('get', '/api/inventory/{id}', { params: { path: { id: entry.itemId } } });
  const query = { kitMovementId: entry.kitMovementId ?? undefined, size: 1000 };
  const ofKit = queries.useQuery(
    'get',
    '/api/stock-history/search',
    { params: { query } },
    { enabled: Boolean(entry.kitMovementId) },
  );
  const formFor = (per: number) =>
    entry.kitMovementId ? (
      <Loaded query={ofKit}>
        {({ content }) => <CorrectForm entry={entry} per={per} together={content.filter(({ voided }) => !voided)} />}
      </Loaded>
    ) : (
      <CorrectForm entry={entry} per={per} together={[entry]} />
    );
  // What has been merged or deleted has no page any more, but its entries may still need correcting.
  return kindOf(item.error) === 'missing' ? (
    formFor(1)
  ) : (
    <Loaded query={item}>{({ pricePer }) => formFor(pricePer)}</Loaded>
  );
}

/** `together` are the entries that are voided as one. */
function CorrectForm({ entry, per, together }: { entry: Entry; per: number; together: Entry[] }) {
  const t = useTexts();
  const format = useFormats();
  const stored = correctionValues(entry, per, format);
  const form = useDialogForm({
    initial: stored,
    // The preview has the checks.
    dryRun: false,
    send: (values, attempt) => revalue({ note: values.note, ...partsOf(entry, stored, values, together) }, attempt),
    fieldOf: fieldOfCorrection,
    notice: () => t.corrections.done(entry.itemName),
  });
  const { voids, reason } = form.values;
  const preview = usePreview(partsOf(entry, stored, form.values, together));
  const isCount = entry.counted != null;
  const reasons = new Set([entry.reason, ...(entry.change > 0 ? INBOUND : OUTBOUND)]);
  const takesLandedCost = useMay('ADMIN') && ['PURCHASE', 'INITIAL_STOCK'].includes(entry.reason);

  return (
    <DialogForm
      form={form}
      submitLabel={voids ? t.corrections.void : preview.result?.lateOn ? t.closing.bookLate : t.corrections.correct}
      waiting={!preview.shown || preview.waiting}
    >
      <Text size="sm" c="dimmed" className="user-text">
        {[entry.itemName, t.reasons[entry.reason], format.instant(entry.timestamp), entry.createdBy].join(' · ')}
      </Text>
      {entry.kitId && <Text size="sm">{t.making.kitHint}</Text>}
      {!voids && (
        <SimpleGrid cols={2} verticalSpacing="sm">
          <QuantityField
            label={isCount ? t.stock.counted : t.common.quantity}
            unit={entry.unit}
            data-autofocus
            {...form.field('quantity')}
          />
          {!entry.buildId && entry.change > 0 && reason !== 'STOCK_COUNT' && !entry.returnOf && (
            <CostField per={per} unit={entry.unit} {...form.field('unitCost')} />
          )}
          {!entry.buildId && <DayField label={t.common.date} {...form.field('occurredAt')} />}
          {!isCount && !entry.buildId && !entry.orderId && !entry.returnOf && (
            <NativeSelect
              label={t.stock.reason}
              data={Array.from(reasons, (value) => ({ value, label: t.reasons[value] }))}
              {...form.field('reason')}
            />
          )}
          {isWithCustomer(reason) && (
            <>
              <MoneyField
                label={entry.kitId ? t.events.fields.salePrice : t.sales.priceOf(entry.unit)}
                hint={
                  entry.kitId
                    ? t.sales.kitPrice
                    : stored.salePrice !== '' && !form.values.salePrice.trim() && t.sales.stays
                }
                {...form.field('salePrice')}
              />
              <CustomerField
                description={stored.customer && !form.values.customer.trim() ? t.sales.stays : undefined}
                {...form.field('customer')}
              />
            </>
          )}
          {takesLandedCost && <MoneyField label={t.corrections.landedCost} {...form.field('landedCost')} />}
        </SimpleGrid>
      )}
      {entry.buildId ? (
        <Text size="sm" component="div">
          {t.making.entryHint} <RecordLink list="making/builds" id={entry.buildId} name={t.making.showBuild} />
        </Text>
      ) : (
        <YesNoField
          label={t.corrections.neverHappened}
          description={entry.reversedBy ? t.corrections.voidsBoth : undefined}
          disabled={stored.voids}
          value={voids}
          onChange={(value) => form.update({ voids: value })}
        />
      )}
      <TextInput label={t.corrections.why} required {...form.field('note')} />
      <EffectBox preview={preview} />
    </DialogForm>
  );
}
