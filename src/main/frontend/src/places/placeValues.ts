import type { Item } from '../api/types';

export const NO_LOTS = { lot: '', expiresOn: '', serials: '' };

export type LotValues = typeof NO_LOTS;

/** One serial number on each line, as a scanner types them. */
export function lotRequest({ lot, expiresOn, serials }: LotValues, tracking: Item['tracking'], inbound: boolean) {
  return {
    lot: tracking === 'LOT' ? lot : null,
    expiresOn: tracking === 'LOT' && inbound ? expiresOn || null : null,
    serials: tracking === 'SERIAL' ? serials.split('\n').filter((line) => line.trim()) : null,
  };
}
