import { useQuery } from '@tanstack/react-query';
import { queries } from '../api/client';
import { queryClient } from '../api/queryClient';
import { type Schemas } from '../api/types';
import { typedNumber } from '../forms/request';
import { type Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';

export type OwnField = Schemas['FieldResponse'];
export type FieldOwner = OwnField['on'];

/** A form keeps each under the path that the server blames, as it was typed. */
export type OwnValues = Record<`fields.${string}`, string>;

const PREFIX = 'fields.';

const fieldsQuery = queries.queryOptions('get', '/api/fields', {}, { staleTime: 10_000 });

export const pathOfField = ({ key }: OwnField) => `${PREFIX}${key}` as const;

/** Of both kinds of record, unless one is named. */
export function useOwnFields(on?: FieldOwner): OwnField[] {
  return (useQuery(fieldsQuery).data ?? []).filter((field) => on === undefined || field.on === on);
}

/** The labels by path, as faults, changes and a file's columns have it. */
export function useOwnLabels(on?: FieldOwner): Record<string, string> {
  return Object.fromEntries(useOwnFields(on).map((field) => [pathOfField(field), field.label]));
}

const ownEntriesIn = (values: object) =>
  (Object.entries(values) as [string, unknown][]).filter(([name]) => name.startsWith(PREFIX));

const textOfAll = (values: object) =>
  JSON.stringify(
    ownEntriesIn(values)
      .filter(([, text]) => text !== '')
      .sort(),
  );

/** `ownAsStored` tells later whether any has been edited. */
export function ownValuesOf(
  record: { fields: Record<string, unknown> } | undefined,
  format: Formats,
): OwnValues & { ownAsStored: string } {
  const values: OwnValues = Object.fromEntries(
    Object.entries(record?.fields ?? {}).map(([key, value]) => [
      PREFIX + key,
      typeof value === 'number' ? format.editableNumber(value) : String(value),
    ]),
  );
  return { ...values, ownAsStored: textOfAll(values) };
}

export const typedValue = ({ type }: OwnField, text: string) => (type === 'NUMBER' ? typedNumber(text) : text);

/** A form's values with its own ones gathered as `fields`. Unless one is edited it names none, so a record may go on lacking a required one. */
export async function withOwnGathered<Values extends object>(
  on: FieldOwner,
  { ownAsStored, ...values }: Values & { ownAsStored?: string },
) {
  const edited = ownAsStored !== undefined && ownAsStored !== textOfAll(values);
  const known = edited ? await queryClient.query(fieldsQuery) : [];
  const fields = ownEntriesIn(values).map(([path, text]) => {
    const field = known.find((each) => each.on === on && pathOfField(each) === path);
    return [path.slice(PREFIX.length), field ? typedValue(field, String(text)) : text] as const;
  });
  return {
    ...(Object.fromEntries(Object.entries(values).filter(([name]) => !name.startsWith(PREFIX))) as Values),
    fields: edited ? Object.fromEntries(fields) : undefined,
  };
}

/** A stored value as people read it. A number may be another system's id, so it has no groups. */
export function useOwnText() {
  const t = useTexts();
  const format = useFormats();
  return ({ type }: Pick<OwnField, 'type'>, value: unknown) => {
    switch (typeof value) {
      case 'boolean':
        return value ? t.events.yes : t.events.no;
      case 'number':
        return format.editableNumber(value);
      case 'string':
        return type === 'DATE' ? format.day(value) : value;
      default:
        return null;
    }
  };
}

export function useOwnFacts(on: FieldOwner, { fields }: { fields: Record<string, unknown> }) {
  const textOf = useOwnText();
  return useOwnFields(on).map((field): [string, string | null] => [field.label, textOf(field, fields[field.key])]);
}

/** Of a field that is chosen and not typed. */
export function useChoices() {
  const t = useTexts();
  return ({ type, choices }: OwnField) =>
    type === 'BOOLEAN'
      ? optionsOf({ true: t.events.yes, false: t.events.no })
      : choices.map((value) => ({ value, label: value }));
}
