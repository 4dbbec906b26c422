import { ActionIcon, Button, Group, SimpleGrid, TextInput } from '@mantine/core';
import { X } from 'lucide-react';
import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Item, Offer, Schemas } from '../api/types';
import { CurrencySelect } from '../forms/CurrencySelect';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { YesNoField } from '../forms/YesNoField';
import type { Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useSession } from '../session/session';
import { CostField } from '../stock/CostField';
import { typedCost } from '../stock/costPerUnit';
import { SupplierSelect } from '../suppliers/SupplierSelect';

interface Props {
  item: Item;
  offer?: Offer;
}

export function OfferButton({ item, offer }: Props) {
  const t = useTexts();
  return (
    <DialogButton
      label={offer ? t.offers.change : t.offers.add}
      needs="ADMIN"
      variant="subtle"
      size="compact-sm"
      width="lg"
    >
      <OfferForm item={item} offer={offer} />
    </DialogButton>
  );
}

function offerValues(offer: Partial<Offer> & Pick<Offer, 'currency'>, per: number, format: Formats) {
  return {
    version: offer.version,
    supplierId: offer.supplierId ?? '',
    unitCost: offer.unitCost === undefined ? '' : format.editable(offer.unitCost * per),
    currency: offer.currency,
    supplierSku: offer.supplierSku ?? '',
    packSize: format.editableQuantity(offer.packSize),
    packName: offer.packName ?? '',
    minimumOrder: format.editableQuantity(offer.minimumOrder),
    leadTimeDays: format.editableQuantity(offer.leadTimeDays),
    breaks:
      offer.breaks?.map((step) => ({
        from: format.editableQuantity(step.from),
        unitCost: format.editable(step.unitCost * per),
      })) ?? [],
    preferred: offer.preferred ?? false,
  };
}

function fetchOffer(id: string) {
  return bodyOf(api.GET('/api/offers/{id}', { params: { path: { id } } }));
}

function saveOffer({ item, offer }: Props, values: ReturnType<typeof offerValues>, attempt: Attempt) {
  const body = unchecked<Schemas['OfferRequest']>({
    ...values,
    itemId: item.id,
    unitCost: typedCost(values.unitCost, item.pricePer),
    packSize: typedNumber(values.packSize),
    minimumOrder: typedNumber(values.minimumOrder),
    leadTimeDays: typedNumber(values.leadTimeDays),
    breaks: values.breaks.map((step) => ({
      from: typedNumber(step.from),
      unitCost: typedCost(step.unitCost, item.pricePer),
    })),
  });
  return offer
    ? api.PUT('/api/offers/{id}', { params: { ...attempt, path: { id: offer.id } }, body })
    : api.POST('/api/offers', { params: attempt, body });
}

function OfferForm({ item, offer }: Props) {
  const t = useTexts();
  const format = useFormats();
  const own = useSession().settings.currency;
  const form = useDialogForm({
    initial: offerValues(offer ?? { currency: own }, item.pricePer, format),
    reload: offer && (async () => offerValues(await fetchOffer(offer.id), item.pricePer, format)),
    send: (values, attempt) => saveOffer({ item, offer }, values, attempt),
    notice: () => t.offers.saved,
  });
  const { breaks, currency, preferred } = form.values;
  const input = (index: number, field: 'from' | 'unitCost') =>
    form.bind(`breaks[${index}].${field}`, breaks[index]?.[field] ?? '', (value) =>
      form.update({ breaks: breaks.map((step, at) => (at === index ? { ...step, [field]: value } : step)) }),
    );

  return (
    <DialogForm form={form}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <SupplierSelect activeOnly required data-autofocus={!offer || undefined} {...form.field('supplierId')} />
        <TextInput label={t.offers.supplierSku} autoComplete="off" {...form.field('supplierSku')} />
        <CostField per={item.pricePer} unit={item.unit} currency={currency} required {...form.field('unitCost')} />
        <CurrencySelect {...form.field('currency')} />
        <QuantityField label={t.offers.packSize} unit={item.unit} {...form.field('packSize')} />
        <TextInput label={t.offers.packName} placeholder={t.offers.packNameHint} {...form.field('packName')} />
        <QuantityField label={t.offers.minimumOrder} unit={item.unit} {...form.field('minimumOrder')} />
        <QuantityField
          label={t.suppliers.leadTimeInDays}
          placeholder={t.offers.asSupplier}
          {...form.field('leadTimeDays')}
        />
      </SimpleGrid>
      {breaks.map((_, index) => (
        <Group key={index} gap="xs" align="flex-start" wrap="nowrap">
          <QuantityField label={t.offers.from} unit={item.unit} flex={1} {...input(index, 'from')} />
          <CostField
            per={item.pricePer}
            unit={item.unit}
            {...(item.pricePer === 1 && { label: t.offers.breakCost })}
            currency={currency}
            flex={1}
            {...input(index, 'unitCost')}
          />
          <ActionIcon
            variant="subtle"
            color="dark"
            mt={28}
            aria-label={t.offers.removeBreak}
            onClick={() => {
              form.update({ breaks: breaks.filter((__, at) => at !== index) });
              form.clearErrors();
            }}
          >
            <X size={16} />
          </ActionIcon>
        </Group>
      ))}
      <Button
        variant="subtle"
        size="compact-sm"
        style={{ alignSelf: 'start' }}
        onClick={() => form.update({ breaks: [...breaks, { from: '', unitCost: '' }] })}
      >
        {t.offers.addBreak}
      </Button>
      <YesNoField
        label={t.offers.preferred}
        description={t.offers.preferredHint}
        value={preferred}
        onChange={(value) => form.update({ preferred: value })}
      />
    </DialogForm>
  );
}
