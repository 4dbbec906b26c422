import type { Attempt } from '../api/attempt';
import { api, bodyOf, queries } from '../api/client';
import type { Schemas, Supplier } from '../api/types';
import { withOwnGathered } from '../fields/ownFields';
import { typedNumber, unchecked } from '../forms/request';

export function supplierValues(supplier: Partial<Supplier> = {}) {
  return {
    version: supplier.version,
    name: supplier.name ?? '',
    code: supplier.code ?? '',
    contactName: supplier.contactName ?? '',
    email: supplier.email ?? '',
    phone: supplier.phone ?? '',
    address: supplier.address ?? '',
    country: supplier.country ?? '',
    leadTimeDays: String(supplier.leadTimeDays ?? ''),
    notes: supplier.notes ?? '',
    taxId: supplier.taxId ?? '',
    active: supplier.active ?? true,
  };
}

export function useSupplier(id: string) {
  return queries.useQuery('get', '/api/suppliers/{id}', { params: { path: { id } } });
}

export function fetchSupplier(id: string) {
  return bodyOf(api.GET('/api/suppliers/{id}', { params: { path: { id } } }));
}

export async function saveSupplier(
  id: string | undefined,
  values: ReturnType<typeof supplierValues>,
  attempt: Attempt,
) {
  const body = unchecked<Schemas['SupplierRequest']>({
    ...(await withOwnGathered('SUPPLIER', values)),
    leadTimeDays: typedNumber(values.leadTimeDays),
  });
  return bodyOf(
    id
      ? api.PUT('/api/suppliers/{id}', { params: { ...attempt, path: { id } }, body })
      : api.POST('/api/suppliers', { params: attempt, body }),
  );
}
