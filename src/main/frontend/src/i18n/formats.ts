import type { Settings } from '../api/types';

export type Formats = ReturnType<typeof formatsFor>;

const NONE = '–';

export function formatsFor(
  locale: string,
  { currency, timeZone }: Pick<Settings, 'currency' | 'timeZone'>,
  dateLocale = locale,
) {
  const numbers = (options: Intl.NumberFormatOptions) => {
    const format = new Intl.NumberFormat(locale, options);
    return (value: number | null | undefined) => (value == null ? NONE : format.format(value));
  };
  const dates = (options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(dateLocale, options);
    return (iso: string | null | undefined) => (iso ? format.format(new Date(iso)) : NONE);
  };
  const money = { style: 'currency', currency, minimumFractionDigits: 2, signDisplay: 'negative' } as const;
  const storeZone = knownZone(timeZone);
  const regions = new Intl.DisplayNames(locale, { type: 'region' });
  const editable = new Intl.NumberFormat(locale, {
    useGrouping: false,
    minimumFractionDigits: 2,
    maximumFractionDigits: 10,
  });
  const editableQuantity = new Intl.NumberFormat(locale, { useGrouping: false });
  const editableNumber = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 6 });
  const number = numbers({ signDisplay: 'negative' });
  const change = numbers({ signDisplay: 'exceptZero' });
  const withUnit = (show: typeof number) => (value: number | null | undefined, unit: string | null | undefined) =>
    value != null && unit ? `${show(value)}\u00a0${unit}` : show(value);
  const isoDay = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeZone: storeZone });
  const kilobytes = numbers({ style: 'unit', unit: 'kilobyte', maximumFractionDigits: 0 });
  const megabytes = numbers({ style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });

  return {
    number,
    quantity: withUnit(number),
    rate: numbers({ minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    change: withUnit(change),
    days: numbers({ style: 'unit', unit: 'day', unitDisplay: 'long', maximumFractionDigits: 1 }),
    bytes: (count: number) => (count < 1e6 ? kilobytes(count / 1e3) : megabytes(count / 1e6)),
    percent: numbers({ style: 'percent' }),
    level: numbers({ style: 'percent', maximumFractionDigits: 2 }),
    exchangeRate: numbers({ maximumFractionDigits: 10 }),
    money: numbers({ ...money, maximumFractionDigits: 2 }),
    roundMoney: numbers({ ...money, maximumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' }),
    moneyChange: numbers({ ...money, maximumFractionDigits: 2, signDisplay: 'exceptZero' }),
    unitCost: numbers({ ...money, maximumFractionDigits: 6 }),
    moneyIn: (amount: number, code: string) =>
      numbers({ ...money, currency: code, minimumFractionDigits: undefined })(amount),
    unitCostIn: (amount: number, code: string) =>
      numbers({ ...money, currency: code, minimumFractionDigits: undefined, maximumFractionDigits: 6 })(amount),
    /** An amount as the user would type it. */
    editable: (amount: number) => editable.format(amount),
    editableNumber: (value: number) => editableNumber.format(value),
    editableQuantity: (quantity: number | null | undefined) =>
      quantity == null ? '' : editableQuantity.format(quantity),
    /** The store's day of an instant, in ISO 8601, which is how Swedish writes it. */
    isoDay: (instant: string) => isoDay.format(new Date(instant)),
    // A date without a time is read as midnight in UTC. Any other zone could move it by a day.
    day: dates({ dateStyle: 'medium', timeZone: 'UTC' }),
    month: dates({ month: 'short', year: 'numeric', timeZone: 'UTC' }),
    dayOfInstant: dates({ dateStyle: 'medium', timeZone: storeZone }),
    time: dates({ timeStyle: 'short', timeZone: storeZone }),
    instant: dates({ dateStyle: 'medium', timeStyle: 'short', timeZone: storeZone }),
    country: (code: string | null | undefined) => (code ? (regions.of(code) ?? code) : ''),
  };
}

/** Java knows spellings that browsers do not, such as UTC+2. The browser's own zone then stands in. */
function knownZone(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** The browser's own variety of a language, such as British English. Numbers keep to the language, since they are also typed. */
export const varietyOf = (language: string, preferred: readonly string[]) =>
  preferred.find((tag) => /^[a-z]{2}-[A-Z]{2}$/.test(tag) && tag.startsWith(language)) ?? language;

let ofSession: Formats | undefined;

export function showMessagesWith(formats: Formats) {
  ofSession = formats;
}

/** What stands in quotes is a user's own text. */
export const withLocalDays = (message: string) =>
  message.replace(/(?<=^|[\s(])\d{4}-\d\d-\d\d(?=$|[\s.,;:)])/g, (day) =>
    ofSession && !Number.isNaN(Date.parse(day)) ? ofSession.day(day) : day,
  );

/** The server writes a time in its messages for programs, in UTC. */
export const withLocalTimes = (message: string) =>
  message.replace(/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/g, (time) =>
    ofSession && !Number.isNaN(Date.parse(time)) ? ofSession.instant(time) : time,
  );
