import { api, bodyOf, fileBody } from '../api/client';

export type Owner = 'inventory' | 'suppliers' | 'purchase-orders' | 'bills' | 'lots';

export const pathOfFiles = (owner: Owner) => `/api/${owner}/{id}/attachments` as const;

export const addressOfFile = (id: string) => `/api/attachments/${encodeURIComponent(id)}`;

export function attach(owner: Owner, id: string, file: File) {
  return bodyOf(
    api.POST(pathOfFiles(owner), { params: { path: { id }, query: { name: file.name } }, ...fileBody(file) }),
  );
}
