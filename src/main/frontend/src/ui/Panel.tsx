import { Group, Paper, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';

export function Panel({ title, aside, children }: { title?: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <Paper component="section" aria-label={title} withBorder p={{ base: 'sm', sm: 'md' }} miw={0}>
      <Stack gap="sm">
        {title && (
          <Group justify="space-between" gap="xs">
            <Title order={2}>{title}</Title>
            {aside}
          </Group>
        )}
        {children}
      </Stack>
    </Paper>
  );
}
