import { SimpleGrid, Textarea } from '@mantine/core';
import { Pencil, Plus } from 'lucide-react';
import { useNavigate } from 'react-router';
import type { Order } from '../api/types';
import { CurrencySelect } from '../forms/CurrencySelect';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { Folded } from '../forms/Folded';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { useSession } from '../session/session';
import { Total } from '../stock/BookedTotal';
import { SupplierSelect } from '../suppliers/SupplierSelect';
import { pathOf } from '../ui/RecordLink';
import { ItemPicker, newLine, type Choice } from './ItemPicker';
import { LineInputs } from './LineInputs';
import { fetchOrder, fieldOfLines, orderValues, saveOrder } from './orderValues';
import { RateField } from './RateField';

export function NewOrderButton({ supplierId }: { supplierId?: string }) {
  return (
    <DialogButton label={useTexts().orders.create} icon={Plus} needs="ADMIN" width="xl" variant="filled">
      <OrderForm supplierId={supplierId} />
    </DialogButton>
  );
}

export function EditOrderButton({ order }: { order: Order }) {
  const t = useTexts();
  return (
    <DialogButton label={t.common.edit} title={t.orders.named(order.number)} icon={Pencil} needs="ADMIN" width="xl">
      <OrderForm order={order} />
    </DialogButton>
  );
}

function OrderForm({ order, supplierId }: { order?: Order; supplierId?: string }) {
  const t = useTexts();
  const format = useFormats();
  const navigate = useNavigate();
  const own = useSession().settings.currency;
  const form = useDialogForm({
    initial: orderValues(order ?? { supplierId, currency: own }, format),
    send: (values, attempt) => saveOrder(order?.id, values, attempt),
    fieldOf: (path, values) => fieldOfLines(path, values.lines),
    reload: order && (async () => orderValues(await fetchOrder(order.id), format)),
    notice: (saved) => t.common.saved(saved.number),
    onSaved: order ? undefined : (created) => navigate(pathOf('orders', created.id)),
  });
  const { lines, currency } = form.values;

  const priced = useRehearsal(form, lines.length > 0);

  // The first line sets the currency.
  function add({ currency: offeredIn = own, ...choice }: Choice) {
    const orderedIn = lines.length === 0 && currency === own ? offeredIn : currency;
    form.update({
      lines: [...lines, newLine(choice, offeredIn === orderedIn, format)],
      currency: orderedIn,
    });
    form.clearErrors();
  }
  const { id, error } = form.bind('lines', '', form.clearErrors);

  return (
    <DialogForm form={form} submitLabel={t.orders.saveDraft}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        {/* The lines are one supplier's items, so they fix the supplier. */}
        <SupplierSelect
          activeOnly
          data-autofocus={!form.values.supplierId || undefined}
          required
          readOnly={lines.length > 0}
          variant={lines.length > 0 ? 'filled' : 'default'}
          {...form.field('supplierId')}
        />
        <DayField label={t.orders.expectedOn} {...form.field('expectedOn')} />
        <LocationSelect label={t.places.deliverTo} {...form.field('deliverToLocationId')} />
      </SimpleGrid>
      <LineInputs lines={lines} form={form} currency={currency} removable priced={priced} />
      <ItemPicker
        id={id}
        error={error}
        supplierId={form.values.supplierId}
        except={lines.map((line) => line.itemId)}
        onPick={add}
      />
      <Total label={t.orders.total} text={priced ? format.moneyIn(priced.total, priced.currency) : '–'} />
      <Textarea label={t.common.notes} {...form.field('notes')} />
      <Folded label={t.orders.otherCurrency} blamed={currency !== own}>
        <SimpleGrid cols={2}>
          <CurrencySelect
            {...form.bind('currency', currency, (code) =>
              form.update({
                currency: code,
                exchangeRate: '',
                lines: lines.map((line) => ({ ...line, usualCost: undefined })),
              }),
            )}
          />
          <RateField currency={currency} {...form.field('exchangeRate')} />
        </SimpleGrid>
      </Folded>
    </DialogForm>
  );
}
