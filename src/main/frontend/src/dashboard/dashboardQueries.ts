import { queries } from '../api/client';
import { useTwelveMonths } from '../reports/useTwelveMonths';

// A headline and its panel read the same query, so they cannot disagree.

export function useStockValue() {
  return queries.useQuery('get', '/api/analytics/stock-value', { params: { query: useTwelveMonths() } });
}

export function useLowItems() {
  const query = { belowMinimumOnly: true, by: 'AVAILABLE' as const, size: 6, sort: ['quantity,asc'] };
  return queries.useQuery('get', '/api/inventory/search', { params: { query } });
}

export function useOverdueOrders() {
  const query = { overdue: true, size: 6, sort: ['expectedOn,asc'] };
  return queries.useQuery('get', '/api/purchase-orders', { params: { query } });
}
