import { Checkbox, NativeSelect } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { optionsOf } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import type { Kind, Options } from './importApi';

interface Props {
  kind: Kind;
  /** Unknown while the file cannot be read, as when more than one sheet could be meant. */
  sheets: string[] | undefined;
  options: Options;
  onChange: (changes: Options) => void;
}

const ENCODINGS = ['UTF-8', 'UTF-16', 'windows-1252', 'windows-1250', 'windows-1251', 'ISO-8859-15'];

const selfNamed = (names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

export function ReadingOptions({ kind, sheets, options, onChange }: Props) {
  const t = useTexts();
  const texts = t.import.options;

  function choose(name: 'sheet' | 'encoding' | 'decimal' | 'dateOrder', value: string) {
    // Another sheet or encoding has other headers, which the mapping would miss.
    const map = name === 'sheet' || name === 'encoding' ? undefined : options.map;
    onChange({ [name]: value || undefined, map });
  }
  const select = (name: Parameters<typeof choose>[0], choices: Record<string, string>) => (
    <NativeSelect
      label={texts[name]}
      data={[{ value: '', label: texts.detect }, ...optionsOf(choices)]}
      value={options[name] ?? ''}
      onChange={(event) => choose(name, event.currentTarget.value)}
    />
  );
  const toggle = (name: 'counts' | 'force' | 'revalue') => (
    <Checkbox
      label={texts[name]}
      checked={options[name] ?? false}
      onChange={(event) => onChange({ [name]: event.currentTarget.checked || undefined })}
    />
  );

  return (
    <>
      <div className="filters">
        {sheets && sheets.length > 1 && select('sheet', selfNamed(sheets))}
        {!sheets && (
          <SearchField
            label={texts.sheet}
            narrow
            value={options.sheet ?? ''}
            onChange={(name) => choose('sheet', name)}
          />
        )}
        {!sheets?.length && select('encoding', selfNamed(ENCODINGS))}
        {kind !== 'suppliers' && select('decimal', texts.decimals)}
        {kind === 'movements' && select('dateOrder', texts.dateOrders)}
      </div>
      {kind === 'items' && toggle('counts')}
      {kind === 'movements' && toggle('force')}
      {kind === 'movements' && toggle('revalue')}
    </>
  );
}
