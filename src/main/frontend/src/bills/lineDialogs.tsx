import { Alert, SimpleGrid, Text, TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import type { Bill, BillLine, Schemas } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { useDialogForm } from '../forms/dialog';
import { numberIn, typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { revise, withBillLine } from './billValues';
import { useUnitText } from './useUnitText';

interface Props {
  bill: Bill;
  index: number;
}

const costOfOne = ({ amount, quantity }: BillLine, units = 1) => (quantity ? Math.abs(amount / quantity / units) : 0);

export function NewItemOfLine({ bill, index }: Props) {
  const line = bill.lines[index];
  return (
    <DialogButton label={useTexts().items.create} needs="ADMIN" variant="subtle" size="compact-sm" mb={4}>
      {line && <NewItemForm bill={bill} index={index} line={line} />}
    </DialogButton>
  );
}

function NewItemForm({ bill, index, line }: Props & { line: BillLine }) {
  const t = useTexts();
  const format = useFormats();
  const unitText = useUnitText();
  const cost = costOfOne(line) * (bill.exchangeRate ?? 0);
  // A price has whole cents, so that of a cheap part is for a hundred or a thousand.
  const pricePer = cost === 0 || cost >= 0.1 ? 1 : cost >= 0.001 ? 100 : 1000;
  const unit = line.unit ? unitText(line.unit) : '';
  const form = useDialogForm({
    initial: {
      name: line.description ?? '',
      sku: '',
      unit: unit === unitText('H87') ? '' : unit,
      price: cost ? format.editable(Math.round(cost * pricePer * 100) / 100) : '',
    },
    send: (values, attempt) =>
      bodyOf(
        api.POST('/api/inventory', {
          params: attempt,
          body: unchecked<Schemas['ItemRequest']>({
            ...values,
            supplierId: bill.supplierId,
            price: typedNumber(values.price),
            pricePer,
            decimals: Number.isInteger(line.quantity ?? 0) ? 0 : 3,
          }),
        }),
      ),
    notice: (item) => t.common.saved(item.name),
    onSaved: (item) =>
      revise(bill, withBillLine(bill, index, { itemId: item.id }))
        .catch(notifyOfFailure)
        .finally(refreshScreen),
  });
  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <SimpleGrid cols={2}>
        <TextInput label={t.items.sku} {...form.field('sku')} />
        <TextInput label={t.events.fields.unit} placeholder={unitText('H87')} {...form.field('unit')} />
      </SimpleGrid>
      <MoneyField
        label={t.items.purchasePrice}
        description={t.items.priceHint(pricePer, format.quantity(pricePer, form.values.unit))}
        required
        {...form.field('price')}
      />
    </DialogForm>
  );
}

export function SettleUnit({ bill, index }: Props) {
  const t = useTexts();
  const unitText = useUnitText();
  const line = bill.lines[index];
  return (
    line && (
      <Alert color="yellow" p="xs" mt={4} role="status">
        <Text size="sm" mb={6} className="user-text">
          {t.bills.unitUnknown(unitText(line.unit ?? ''), line.itemUnit ?? unitText('H87'))}
        </Text>
        <DialogButton label={t.bills.settleUnit} needs="ADMIN" size="xs">
          <UnitForm bill={bill} index={index} line={line} />
        </DialogButton>
      </Alert>
    )
  );
}

export function ChangePack({ bill, index }: Props) {
  const t = useTexts();
  const line = bill.lines[index];
  return (
    <DialogButton
      label={t.bills.changePack}
      title={t.bills.settleUnit}
      needs="ADMIN"
      variant="subtle"
      size="compact-xs"
    >
      {line && <UnitForm bill={bill} index={index} line={line} />}
    </DialogButton>
  );
}

/** The answer becomes the pack of the supplier's offer. Where that has another one, only this line is converted. */
function UnitForm({ bill, index, line }: Props & { line: BillLine }) {
  const t = useTexts();
  const unitText = useUnitText();
  const packName = unitText(line.unit ?? '');
  const key = { itemId: line.itemId ?? '', supplierId: bill.supplierId };
  const form = useDialogForm({
    initial: { packSize: '' },
    dryRun: false,
    send: async (values, attempt): Promise<unknown> => {
      const size = numberIn(values.packSize) ?? NaN;
      const [offer] = (await bodyOf(api.GET('/api/offers', { params: { query: key } }))).content;
      if (size > 0 && !line.inPacks && offer && (offer.packName ?? (offer.packSize ?? size) !== size)) {
        return revise(
          bill,
          withBillLine(bill, index, { quantity: Math.round((line.quantity ?? 0) * size * 1e6) / 1e6, unit: null }),
          attempt,
        );
      }
      const terms = offer ?? {
        ...key,
        unitCost: size > 0 ? costOfOne(line, size).toFixed(6) : 0,
        currency: bill.currency,
      };
      const body = unchecked<Schemas['OfferRequest']>({ ...terms, packName, packSize: typedNumber(values.packSize) });
      return offer
        ? api.PUT('/api/offers/{id}', { params: { ...attempt, path: { id: offer.id } }, body })
        : api.POST('/api/offers', { params: attempt, body });
    },
    notice: () => t.common.saved(line.itemName ?? ''),
  });
  return (
    <DialogForm form={form}>
      <QuantityField
        label={t.bills.oneIs(packName)}
        description={t.bills.packHint}
        unit={line.itemUnit ?? unitText('H87')}
        required
        data-autofocus
        {...form.field('packSize')}
      />
    </DialogForm>
  );
}
