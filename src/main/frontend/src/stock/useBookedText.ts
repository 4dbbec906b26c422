import type { Entry } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

/** After an entry in the past, its own balance is not what is on hand now. */
export function useBookedText() {
  const t = useTexts();
  const format = useFormats();

  return ({ itemName, change, unit, quantityAfter, timestamp }: Entry, dated = false) =>
    dated
      ? t.stock.bookedOn(itemName, format.change(change, unit), format.dayOfInstant(timestamp))
      : t.stock.booked(itemName, format.change(change, unit), format.quantity(quantityAfter, unit));
}
