import type { Preview } from './importApi';

/** Turns `rows[7].price` into the line and the header that the user sees in their own file. */
export function rowFaults(fieldErrors: Record<string, string>, columns: Preview['columns']) {
  return Object.entries(fieldErrors).flatMap(([path, message]) => {
    const [, line, field] = /^rows\[(\d+)](?:\.(.+))?$/.exec(path) ?? [];
    const headers = columns
      .filter((column) => column.field && field?.replace(/^supplierId$/, 'supplier') === column.field)
      .map(({ header }) => header);

    return line ? [{ path, line: Number(line), field, headers, message }] : [];
  });
}
