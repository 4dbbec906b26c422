import { Text } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Figures } from '../ui/Figures';
import type { Outcome } from './importApi';

const COUNTS = ['rows', 'created', 'updated', 'unchanged'] as const;

export function OutcomeFigures({ outcome }: { outcome: Outcome }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <>
      <Figures
        figures={COUNTS.map((count) => ({ label: t.import.counts[count], value: format.number(outcome[count]) }))}
      />
      {outcome.quantitiesIgnored > 0 && (
        <Text size="sm">{t.import.quantitiesIgnored(format.number(outcome.quantitiesIgnored))}</Text>
      )}
    </>
  );
}
