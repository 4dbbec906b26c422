import { Text } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

export function ItemLine({ name, onHand }: { name: string; onHand: number }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <Text size="sm" c="dimmed" className="user-text">
      {name} · {t.stock.onHand(format.number(onHand))}
    </Text>
  );
}
