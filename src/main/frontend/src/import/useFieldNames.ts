import { useOwnLabels } from '../fields/ownFields';
import { useTexts } from '../i18n/language';
import { type Kind } from './importApi';

/** What the fields that a file can fill are called. */
export function useFieldNames(kind?: Kind): Partial<Record<string, string>> {
  const t = useTexts();
  const own = useOwnLabels(kind && (kind === 'suppliers' ? 'SUPPLIER' : 'ITEM'));
  const builtIn: string[] = Object.values(t.import.fields);
  const apart = Object.entries(own).map(
    ([path, label]) => [path, builtIn.includes(label) ? `${label} (${t.ownFields.field})` : label] as const,
  );
  return { ...t.import.fields, supplierId: t.import.fields.supplier, ...Object.fromEntries(apart) };
}
