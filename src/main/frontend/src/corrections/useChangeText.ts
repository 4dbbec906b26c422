import type { Revaluation } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

type FactChange = Revaluation['changes'][number];

/** Says in words what a revaluation did to one entry or item. */
export function useChangeText() {
  const t = useTexts();
  const format = useFormats();

  return ({ before, after, unit, transferId }: FactChange): string => {
    const reason = (facts: typeof after) => (facts.reason ? t.reasons[facts.reason] : '');
    if (!before) {
      if (after.unitValue != null) {
        return `${reason(after)}: ${t.writeDown.to(format.unitCost(after.unitValue))}, ${format.dayOfInstant(after.occurredAt)}`;
      }
      const quantity = after.counted == null ? format.change(after.change, unit) : format.quantity(after.counted, unit);
      return t.corrections.added(reason(after), quantity, format.dayOfInstant(after.occurredAt));
    }
    if (transferId) {
      return t.places.transferVoided(format.quantity(before.change, unit));
    }
    if (after.voided) {
      return t.corrections.voidedFrom(
        before.unitValue == null
          ? format.change(before.change, unit)
          : t.writeDown.to(format.unitCost(before.unitValue)),
      );
    }
    const shown: [string, (facts: typeof after) => string][] = [
      after.counted == null
        ? [t.common.quantity, (facts) => format.change(facts.change, unit)]
        : [t.stock.counted, (facts) => format.quantity(facts.counted, unit)],
      [t.stock.unitCost, (facts) => format.unitCost(facts.unitCost)],
      [t.corrections.landedCost, (facts) => format.money(facts.landedCost)],
      [t.bills.difference, (facts) => format.money(facts.billedDifference ?? 0)],
      [t.making.extraCost, (facts) => format.money(facts.extraCost)],
      [t.common.date, (facts) => format.instant(facts.occurredAt)],
      [t.stock.reason, reason],
      [t.events.fields.salePrice, (facts) => format.unitCost(facts.salePrice)],
      [t.events.fields.customer, (facts) => facts.customer ?? t.events.nothing],
      [t.items.costing, (facts) => (facts.costing ? t.items.costings[facts.costing] : '')],
    ];
    return shown
      .filter(([, show]) => show(before) !== show(after))
      .map(([label, show]) => `${label} ${show(before)} → ${show(after)}`)
      .join(', ');
  };
}
