import type { Entry } from '../api/types';
import { typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';
import { typedCost } from '../stock/costPerUnit';
import { isWithCustomer, signed } from '../stock/reasons';
import type { Parts } from './usePreview';

export type CorrectionValues = ReturnType<typeof correctionValues>;

export function correctionValues(entry: Entry, per: number, format: Formats) {
  return {
    per,
    quantity: format.editableQuantity(entry.counted ?? Math.abs(entry.change)),
    unitCost: entry.unitCost == null ? '' : format.editable(entry.unitCost * per),
    landedCost: entry.landedCost ? format.editable(entry.landedCost) : '',
    occurredAt: format.isoDay(entry.timestamp),
    reason: entry.reason as string,
    salePrice: entry.salePrice == null ? '' : format.editable(entry.salePrice),
    customer: entry.customer ?? '',
    voids: Boolean(entry.reversedBy) || entry.reason === 'WRITE_DOWN',
    note: '',
  };
}

/** Only what the user has changed, or null if that is nothing. */
export function partsOf(
  entry: Entry,
  stored: CorrectionValues,
  typed: CorrectionValues,
  together: Entry[],
): Parts | null {
  const changed = (name: Exclude<keyof CorrectionValues, 'voids' | 'per'>) =>
    typed[name].trim() === stored[name] ? undefined : typed[name];
  const quantity = typedNumber(changed('quantity') ?? '') ?? undefined;
  const facts = typed.voids
    ? { void: true }
    : {
        counted: entry.counted == null ? undefined : quantity,
        change: entry.counted == null && quantity ? signed(quantity, entry.change < 0) : undefined,
        unitCost: typedCost(changed('unitCost') ?? '', typed.per) ?? undefined,
        occurredAt: changed('occurredAt') || undefined,
        reason: changed('reason'),
        ...(isWithCustomer(typed.reason) && {
          salePrice: typedNumber(changed('salePrice') ?? '') ?? undefined,
          customer: changed('customer')?.trim() || undefined,
        }),
      };
  const corrects = Object.values(facts).some((fact) => fact !== undefined);
  const amount = difference(typed.voids ? null : typedNumber(typed.landedCost), entry.landedCost);

  return corrects || amount
    ? unchecked<Parts>({
        corrections: corrects ? (typed.voids ? together : [entry]).map(({ id }) => ({ entryId: id, ...facts })) : [],
        landedCosts: amount ? [{ amount, by: 'QUANTITY', entryIds: [entry.id] }] : [],
      })
    : null;
}

/** The user types the entry's whole landed cost, and the API adds to it. What is no amount is left for it to refuse. */
function difference(typed: string | null, stored: number): string | null {
  if (typed !== null && !/^-?\d{1,9}(\.\d\d?)?$/.test(typed)) {
    return typed;
  }
  const cents = Math.round(Number(typed) * 100) - Math.round(stored * 100);
  return cents === 0 ? null : (cents / 100).toFixed(2);
}

export function fieldOfCorrection(path: string): string {
  return path
    .replace(/^landedCosts.*/, 'landedCost')
    .replace('corrections[0].', '')
    .replace(/^(change|counted)$/, 'quantity');
}
