import { Checkbox, NativeSelect } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { optionsOf } from '../lists/filters';
import type { Kind, Options } from './importApi';
import { applied } from './remedies';

interface Props {
  kind: Kind;
  /** Unknown while the file cannot be read, as when more than one sheet could be meant. */
  sheets: string[] | undefined;
  options: Options;
  onChange: (options: Options) => void;
}

const ENCODINGS = [
  'UTF-8',
  'UTF-16',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'ISO-8859-15',
  'x-MacRoman',
  'GB18030',
  'windows-31j',
  'Big5',
  'x-windows-949',
];
/** The others are offered where they help, and are shown here only to be undone. */
const ALWAYS: Partial<Record<Kind, string[]>> = { items: ['counts'], movements: ['revalue'], counts: ['revalue'] };
const SWITCHES = [
  'counts',
  'revalue',
  'force',
  'onlyNew',
  'createSuppliers',
  'createLocations',
  'sameNames',
  'skipFaulty',
  'negativeStock',
  'moveHistory',
] as const;
const selfNamed = (names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

export function ReadingOptions({ kind, sheets, options, onChange }: Props) {
  const t = useTexts();
  const texts = t.import.options;
  const gapNames: Partial<Record<string, string>> = t.import.gaps;

  const select = (name: 'sheet' | 'encoding' | 'decimal' | 'dateOrder' | 'as', choices: Record<string, string>) => (
    <NativeSelect
      label={texts[name]}
      data={[{ value: '', label: texts.detect }, ...optionsOf(choices)]}
      value={options[name] ?? ''}
      onChange={(event) => onChange(applied(options, { name, value: event.currentTarget.value }))}
    />
  );

  return (
    <>
      <div className="filters">
        {sheets && sheets.length > 1 && select('sheet', selfNamed(sheets))}
        {!sheets?.length && select('encoding', selfNamed(ENCODINGS))}
        {kind !== 'suppliers' && kind !== 'locations' && select('decimal', texts.decimals)}
        {(kind === 'movements' || kind === 'counts' || options.dateOrder) && select('dateOrder', texts.dateOrders)}
        {kind === 'movements' && options.as !== 'DEMAND' && select('as', texts.trades)}
      </div>
      <Checkbox
        label={texts.noHeader}
        checked={options.header === false}
        onChange={(event) =>
          onChange({ ...options, header: event.currentTarget.checked ? false : undefined, map: undefined })
        }
      />
      {SWITCHES.filter((name) => options[name] ?? (options.as !== 'DEMAND' && ALWAYS[kind]?.includes(name))).map(
        (name) => (
          <Checkbox
            key={name}
            label={texts[name]}
            checked={Boolean(options[name])}
            onChange={(event) => onChange({ ...options, [name]: event.currentTarget.checked || undefined })}
          />
        ),
      )}
      {options.default?.map((entry) => (
        <Checkbox
          key={entry}
          checked
          label={`${gapNames[entry.slice(0, entry.indexOf(':') + 1)] ?? ''}: ${entry.slice(entry.indexOf(':') + 1)}`}
          onChange={() => onChange({ ...options, default: options.default?.filter((other) => other !== entry) })}
        />
      ))}
    </>
  );
}
