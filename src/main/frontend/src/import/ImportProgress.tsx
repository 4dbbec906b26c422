import { Group, Progress as Bar, Text } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Progress } from './importApi';

export function ImportProgress({ label, progress }: { label: string; progress: Progress | undefined }) {
  const t = useTexts();
  const format = useFormats();
  const percent = progress?.total ? Math.round((100 * progress.done) / progress.total) : 0;
  return (
    <div aria-busy>
      <Group justify="space-between" mb={6}>
        <Text size="sm">{label}</Text>
        <Text size="sm" c="dimmed">
          {progress && t.import.progress(format.number(progress.done), format.number(progress.total))}
        </Text>
      </Group>
      <Bar aria-label={label} value={percent} size="lg" animated transitionDuration={200} />
    </div>
  );
}
