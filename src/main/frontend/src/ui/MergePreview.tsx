import { Paper, Text } from '@mantine/core';
import type { ComponentProps } from 'react';
import { useTexts } from '../i18n/language';
import { Facts } from './Facts';

export function MergePreview({
  name,
  facts,
  rest,
}: {
  name: string;
  facts: ComponentProps<typeof Facts>['facts'];
  rest: string;
}) {
  const t = useTexts();
  return (
    <Paper role="status" bg="gray.0" p="sm">
      <Text size="sm" fw={600} mb={4} className="user-text">
        {t.merge.moves(name)}
      </Text>
      <Facts facts={facts} />
      <Text size="xs" mt="sm">
        {rest}
      </Text>
    </Paper>
  );
}
