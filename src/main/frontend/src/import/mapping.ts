// The API's `map` parameter: one `Header:field` for each column that the user has set. The rest are detected.

export const IGNORE = 'ignore';

const headerOf = (entry: string) => entry.slice(0, entry.lastIndexOf(':'));

export function assign(map: string[], header: string, field: string): string[] {
  return [...map.filter((entry) => headerOf(entry) !== header), `${header}:${field}`];
}

export function assignedField(map: string[], header: string): string | undefined {
  return map.find((entry) => headerOf(entry) === header)?.slice(header.length + 1);
}
