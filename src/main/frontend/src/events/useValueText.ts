import { queries } from '../api/client';
import { pathOfField, useOwnFields, useOwnText } from '../fields/ownFields';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useAllLocations } from '../places/placeQueries';

const LINES_SHOWN = 5;
const AMOUNTS = ['price', 'sellingPrice', 'unitCost', 'total', 'cost', 'extraCost', 'unitValue', 'value'];

interface Line {
  code?: string;
  description?: string;
  amount?: number;
  itemName?: string;
  quantity?: number;
  fulfilled?: number;
  from?: number;
  unitCost?: number;
  salePrice?: number | null;
}

/** A field's value in an event, as people read it. */
export function useValueText() {
  const t = useTexts();
  const format = useFormats();
  const suppliers = queries.useQuery('get', '/api/suppliers').data;
  const locations = useAllLocations();
  const ownFields = useOwnFields();
  const ownText = useOwnText();
  const choices: Partial<Record<string, Partial<Record<string, string>>>> = {
    costing: t.items.costings,
    tracking: t.places.trackings,
    role: t.roles,
    kind: t.making.kinds,
    on: t.ownFields.owners,
    scopes: t.tokens.scopes,
    type: t.ownFields.types,
    status: { ...t.reservations.statuses, OPEN: t.events.open, ...t.bills.statuses, ...t.orderStatuses },
  };

  function lineText({
    code,
    itemName,
    description,
    quantity,
    fulfilled,
    from,
    salePrice,
    unitCost = salePrice ?? undefined,
    amount: billed,
  }: Line) {
    if (billed !== undefined) {
      return `${quantity ? `${format.number(quantity)} × ` : ''}${itemName ?? `“${description ?? ''}”`} (${format.editable(billed)})`;
    }
    if (code) {
      return quantity ? `${code} (${format.number(quantity)})` : code;
    }
    const amount = fulfilled
      ? `${format.number(fulfilled)} / ${format.number(quantity)}`
      : format.number(quantity ?? from);
    return `${itemName ? `${amount} × ${itemName}` : `≥ ${amount}`}${unitCost === undefined ? '' : ` (${format.editable(unitCost)})`}`;
  }

  function textOf(field: string, text: string) {
    if (field === 'supplierId') {
      return suppliers?.find(({ id }) => id === text)?.name;
    } else if (field.endsWith('Id')) {
      return locations?.find(({ id }) => id === text)?.path;
    } else if (/(On|Through|From|^date)$/.test(field)) {
      return format.day(text);
    }
    return field.endsWith('At')
      ? format.instant(text)
      : field === 'country'
        ? format.country(text)
        : choices[field]?.[text];
  }

  return (field: string, value: unknown): string => {
    if (field.startsWith('fields.')) {
      return (
        ownText(ownFields.find((own) => pathOfField(own) === field) ?? { type: 'TEXT' }, value) ?? t.events.nothing
      );
    }
    if (Array.isArray(value) && value.length > 0) {
      const shown = (value as (Line | string)[])
        .slice(0, LINES_SHOWN)
        .map((line) => (typeof line === 'string' ? (choices[field]?.[line] ?? line) : lineText(line)));
      return shown.join(', ') + (value.length > LINES_SHOWN ? ` ${t.events.more(value.length - LINES_SHOWN)}` : '');
    }
    switch (typeof value) {
      case 'string':
        return textOf(field, value) ?? value;
      case 'number':
        return field === 'serviceLevel'
          ? format.level(value)
          : AMOUNTS.includes(field)
            ? format.editable(value)
            : format.exchangeRate(value);
      case 'boolean':
        return value ? t.events.yes : t.events.no;
      default:
        return field === 'types' && value ? t.webhooks.allTypes : t.events.nothing;
    }
  };
}
