import { Autocomplete, Button, Group } from '@mantine/core';
import { useState } from 'react';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { isHarmless, type Remedy } from './remedies';

interface Props {
  remedies: Remedy[];
  onApply: (remedies: Remedy[]) => void;
}

/** A button for each way out of a refusal. What cannot conflict shares one, with a field for each value that it needs. */
export function RemedyButtons({ remedies, onApply }: Props) {
  const t = useTexts();
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const harmless = remedies.filter(isHarmless);
  const gaps = harmless.filter(({ name }) => name === 'default').map(({ value }) => value);
  const suppliers = queries.useQuery('get', '/api/suppliers', {}, { enabled: gaps.includes('supplier:') }).data;
  const gapNames: Partial<Record<string, string>> = t.import.gaps;

  function label({ name, value }: Remedy) {
    const fixed: Partial<Record<string, string>> = t.import.remedies;
    const header = value.slice(0, value.lastIndexOf(':'));
    if (name === 'map') {
      return value.endsWith(':ignore') ? t.import.leaveOut(header) : t.import.asDate(header);
    }
    return fixed[`${name}=${value}`] ?? (name === 'sheet' ? t.import.readSheet(value) : t.import.readIn(value));
  }

  const buttons = harmless.filter(({ name }) => name !== 'default').map(label);

  return (
    <Group
      gap="sm"
      align="flex-end"
      component="form"
      onSubmit={(event) => {
        event.preventDefault();
        onApply(
          harmless
            .map((remedy) =>
              remedy.name === 'default'
                ? { ...remedy, value: remedy.value + (typed[remedy.value] ?? '').trim() }
                : remedy,
            )
            .filter(({ value }) => !value.endsWith(':')),
        );
      }}
    >
      {gaps.map((gap, position) => (
        <Autocomplete
          key={gap}
          label={gapNames[gap]}
          autoFocus={position === 0}
          openOnFocus={false}
          limit={20}
          data={gap === 'supplier:' ? [...new Set(suppliers?.map(({ name }) => name))] : []}
          value={typed[gap] ?? ''}
          onChange={(text) => setTyped({ ...typed, [gap]: text })}
        />
      ))}
      {harmless.length > 0 && (
        <Button
          type="submit"
          className="wrapping"
          disabled={buttons.length === 0 && !gaps.some((gap) => typed[gap]?.trim())}
        >
          {[...(gaps.length > 0 ? [t.import.useThis] : []), ...buttons].join(' · ')}
        </Button>
      )}
      {remedies
        .filter((remedy) => !isHarmless(remedy))
        .map((remedy) => (
          <Button
            key={remedy.name + remedy.value}
            className="wrapping"
            variant={harmless.length > 0 ? 'default' : 'light'}
            onClick={() => onApply([remedy])}
          >
            {label(remedy)}
          </Button>
        ))}
    </Group>
  );
}
