import { Paper, SimpleGrid, Text } from '@mantine/core';

interface Figure {
  label: string;
  value: string;
  note?: string;
  alarming?: boolean;
}

/** A row of headline numbers. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <SimpleGrid component="dl" cols={{ base: 2, md: figures.length }} spacing={{ base: 'sm', sm: 'md' }} m={0}>
      {figures.map(({ label, value, note, alarming }) => (
        <Paper
          key={label}
          withBorder
          display="grid"
          style={{ alignContent: note ? 'start' : 'space-between' }}
          p={{ base: 'sm', sm: 'md' }}
        >
          <Text component="dt" size="sm" c="dimmed">
            {label}
          </Text>
          <Text component="dd" fz={{ base: 20, sm: 26 }} fw={650} lh={1.3} c={alarming ? 'red' : undefined}>
            {value}
          </Text>
          {note && (
            <Text component="dd" size="xs" c="dimmed">
              {note}
            </Text>
          )}
        </Paper>
      ))}
    </SimpleGrid>
  );
}
