import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

const LEVELS = ['0.8', '0.9', '0.95', '0.98', '0.99'];

export function LevelSelect({ none, value, ...select }: NativeSelectProps & { none: string; value: string }) {
  const t = useTexts();
  const format = useFormats();
  const levels = [...new Set([...LEVELS, value])].filter(Boolean).sort();
  return (
    <NativeSelect
      label={t.reorder.level}
      value={value}
      data={[
        { value: '', label: none },
        ...levels.map((level) => ({ value: level, label: format.level(Number(level)) })),
      ]}
      {...select}
    />
  );
}
