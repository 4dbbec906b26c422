import type { Reason } from '../api/types';

export const OUTBOUND: Reason[] = [
  'SOLD',
  'CONSUMED',
  'DAMAGED',
  'EXPIRED',
  'LOST',
  'SCRAPPED',
  'DESTROYED',
  'RETURNED_TO_SUPPLIER',
];
export const INBOUND: Reason[] = ['PURCHASE', 'RETURNED_BY_CUSTOMER', 'INITIAL_STOCK'];

/** People type how many. The reason, or the entry, gives the sign. */
export function signed(quantity: string, outbound: boolean): string {
  return outbound && !quantity.startsWith('-') ? `-${quantity}` : quantity;
}

export const isWithCustomer = (reason: string) => reason === 'SOLD' || reason === 'RETURNED_BY_CUSTOMER';
