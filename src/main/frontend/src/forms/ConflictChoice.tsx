import { Alert, Button, Group } from '@mantine/core';
import { useValueText } from '../events/useValueText';
import { useOwnLabels } from '../fields/ownFields';
import { useTexts } from '../i18n/language';
import { ISO_DAY, readDay } from '../i18n/typedInput';
import { Facts } from '../ui/Facts';
import type { Conflict } from './keepEdits';

/** Both people's values of one field, for the user to choose. */
export function ConflictChoice({ conflict, onSettle }: { conflict: Conflict; onSettle: (value: unknown) => void }) {
  const t = useTexts();
  const valueText = useValueText();
  const { field, mine, theirs, within } = conflict;
  const names: Partial<Record<string, string>> = { ...t.events.fields, ...useOwnLabels() };
  const title = [within?.line.itemName, names[field] ?? field].filter(Boolean).join(': ');

  // They are as typed, so a day may be none, and a price break is two texts.
  function textOf(value: unknown): string {
    if (Array.isArray(value) && value.length > 0) {
      return value
        .map((each: string | object) => (typeof each === 'string' ? each : Object.values(each).join(' → ')))
        .join(', ');
    }
    return typeof value === 'string' && /(On|Through)$/.test(field) && value && !readDay(value, ISO_DAY)
      ? value
      : valueText(field, value === '' ? null : value);
  }

  return (
    <Alert color="yellow" role="group" aria-label={title} title={t.failure.bothChanged(title)}>
      <Facts
        facts={[
          [t.failure.theirs, textOf(theirs)],
          [t.failure.yours, textOf(mine)],
        ]}
      />
      <Group gap="xs" mt="xs">
        <Button size="xs" variant="default" onClick={() => onSettle(theirs)}>
          {t.failure.takeTheirs}
        </Button>
        <Button size="xs" variant="default" onClick={() => onSettle(mine)}>
          {t.failure.keepYours}
        </Button>
        {field === 'notes' && (
          <Button size="xs" variant="default" onClick={() => onSettle([theirs, mine].filter(Boolean).join('\n'))}>
            {t.failure.keepBoth}
          </Button>
        )}
      </Group>
    </Alert>
  );
}
