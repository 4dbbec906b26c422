import type { Preview } from './importApi';

export const IGNORE = 'ignore';

/**
 * The `map` parameters once a column has been given a field. Every column is named, so that none changes unasked,
 * except that a field belongs to one column: the one that had it is left out.
 */
export function assign(columns: Preview['columns'], header: string, field: string): string[] {
  return columns.map((column) => {
    const kept = column.field === field ? null : column.field;
    return `${column.header}:${column.header === header ? field : (kept ?? IGNORE)}`;
  });
}
