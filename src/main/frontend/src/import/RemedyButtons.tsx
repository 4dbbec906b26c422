import { Autocomplete, Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { Check } from 'lucide-react';
import { useState } from 'react';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import type { Preview } from './importApi';
import { type Question, questionsIn } from './questions';
import { isHarmless, type Remedy } from './remedies';
import { useFieldNames } from './useFieldNames';

interface Props {
  remedies: Remedy[];
  columns: Preview['columns'];
  onApply: (remedies: Remedy[]) => void;
}

/** Every way out of a refusal, settled in one go: questions, what may be added, and the values that are missing. */
export function RemedyButtons({ remedies, columns, onApply }: Props) {
  const t = useTexts();
  const label = useRemedyLabel();
  const all = questionsIn(remedies, columns);
  const harmless = remedies.filter(isHarmless);
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const [answered, setAnswered] = useState<Partial<Record<string, number>>>(() =>
    Object.fromEntries(all.filter(({ field }) => field).map(({ topic }) => [topic, 0])),
  );
  const gaps = harmless.filter(({ name }) => name === 'default').map(({ value }) => value);
  const suppliers = queries.useQuery('get', '/api/suppliers', {}, { enabled: gaps.includes('supplier:') }).data;
  const gapNames: Partial<Record<string, string>> = t.import.gaps;
  const fieldNames = useFieldNames();
  const needsButton = harmless.length > 0 || all.some(({ field }) => field);
  // Beside something else, what has only one answer is an extra.
  const isExtra = ({ answers }: Question) =>
    answers.length === 1 && (needsButton || all.some((other) => other.answers.length > 1));
  const questions = all.filter((question) => !isExtra(question));

  function apply(given: typeof answered) {
    onApply([
      ...all.flatMap(({ topic, answers }) => answers[given[topic] ?? -1]?.options ?? []),
      ...harmless
        .map((remedy) =>
          remedy.name === 'default' ? { ...remedy, value: remedy.value + (typed[remedy.value] ?? '').trim() } : remedy,
        )
        .filter(({ value }) => !value.endsWith(':')),
    ]);
  }

  function answer(topic: string, position: number) {
    const given = { ...answered, [topic]: position };
    setAnswered(given);
    if (!needsButton && questions.every((question) => question.answers.length === 1 || question.topic in given)) {
      apply(given);
    }
  }

  // A supplier that is typed in is created anyway.
  const added = harmless.filter(
    ({ name }) =>
      name !== 'default' && !(name === 'createSuppliers' && gaps.includes('supplier:') && suppliers?.length === 0),
  );
  const hasSomething =
    added.length > 0 ||
    gaps.some((gap) => typed[gap]?.trim()) ||
    all.some(({ topic }) => answered[topic] !== undefined);
  return (
    <Stack
      gap="sm"
      component="form"
      onSubmit={(event) => {
        event.preventDefault();
        apply(answered);
      }}
    >
      {all
        .filter(isExtra)
        .map(({ topic, answers }) =>
          answers.map(({ remedy }) => (
            <Checkbox
              key={topic}
              label={label(remedy)}
              checked={answered[topic] === 0}
              onChange={({ target }) => setAnswered({ ...answered, [topic]: target.checked ? 0 : undefined })}
            />
          )),
        )}
      {questions.map(({ topic, field, answers }) => (
        <Group key={topic} gap="xs">
          {field && <Text size="sm">{t.import.twins(fieldNames[field] ?? field)}</Text>}
          {answers.map(({ remedy }, position) => (
            <Button
              key={position}
              className="wrapping"
              variant={answered[topic] === position ? 'outline' : 'default'}
              leftSection={answered[topic] === position && <Check size={14} />}
              aria-pressed={answered[topic] === position}
              onClick={() => answer(topic, position)}
            >
              {label(remedy)}
            </Button>
          ))}
        </Group>
      ))}
      {needsButton && (
        <Group gap="sm" align="flex-end">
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
          <Button type="submit" className="wrapping" disabled={!hasSomething}>
            {[...(gaps.length > 0 || added.length === 0 ? [t.import.useThis] : []), ...added.map(label)].join(' · ')}
          </Button>
        </Group>
      )}
    </Stack>
  );
}

function useRemedyLabel() {
  const t = useTexts();
  return ({ name, value }: Remedy) => {
    const fixed: Partial<Record<string, string>> = t.import.remedies;
    const header = value.slice(0, value.lastIndexOf(':'));
    switch (name) {
      case 'keep':
        return value;
      case 'map':
        return value.endsWith(':ignore') ? t.import.leaveOut(header) : t.import.asDate(header);
      case 'sheet':
        return t.import.readSheet(value);
      default:
        return fixed[`${name}=${value}`] ?? t.import.readIn(value);
    }
  };
}
