import type { Order } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Detail } from '../ui/RecordLink';

/** For as many units as the item's price is. */
export function LineCost({ order, itemId, unitCost }: { order: Order; itemId: string; unitCost: number }) {
  const t = useTexts();
  const format = useFormats();
  const { pricePer = 1, unit } = order.lines.find((line) => line.itemId === itemId) ?? {};
  return (
    <>
      {format.unitCostIn(unitCost * pricePer, order.currency)}
      <Detail>{pricePer > 1 && t.items.per(format.quantity(pricePer, unit))}</Detail>
    </>
  );
}
