import { typedNumber } from '../forms/request';

/** To four decimals, as an item's average cost is. */
export const costPerUnit = (value: number, quantity: number) => Math.round((value / quantity) * 10_000) / 10_000;

/** The cost of one unit, from that of a power of ten. The exponent keeps every digit, and what is no number is left for the server to refuse. */
export function typedCost(text: string, per: number): string | null {
  const number = typedNumber(text);
  return per > 1 && number !== null && /^-?[\d.]+$/.test(number) ? `${number}e-${Math.round(Math.log10(per))}` : number;
}
