import { Group, Text } from '@mantine/core';

export const PRODUCT = 'Smart Supply Pro';

export function Brand() {
  return (
    <Group gap="xs" wrap="nowrap">
      <img src="/favicon.svg" alt="" width={28} height={28} />
      <Text fw={700} style={{ whiteSpace: 'nowrap' }}>
        {PRODUCT}
      </Text>
    </Group>
  );
}
