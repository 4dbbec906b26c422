import type { Item } from '../api/types';

export const NO_LOTS = { lot: '', expiresOn: '', serials: '' };

export type LotValues = typeof NO_LOTS;

/** One on each line, as a scanner types them, but without the prefix by which it names the kind of symbol. */
export const serialsIn = (text: string) =>
  text
    .split('\n')
    .map(withoutPrefix)
    .filter((line) => line.trim());

export const withoutPrefix = (code: string) => code.replace(/^][A-Za-z][0-9A-Za-z]/, '');

export function lotRequest({ lot, expiresOn, serials }: LotValues, tracking: Item['tracking'], inbound: boolean) {
  return {
    lot: tracking === 'LOT' ? withoutPrefix(lot) : null,
    expiresOn: tracking === 'LOT' && inbound ? expiresOn || null : null,
    serials: tracking === 'SERIAL' ? serialsIn(serials) : null,
  };
}
