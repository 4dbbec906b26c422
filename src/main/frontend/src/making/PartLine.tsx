import { ActionIcon, Box, Group, Text } from '@mantine/core';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTexts } from '../i18n/language';
import { Detail } from '../ui/RecordLink';

interface Props {
  name: string;
  detail?: ReactNode;
  onRemove?: () => void; /** Takes a row of its own. */
  below?: ReactNode;
  children: ReactNode;
}

/** An item in a form, with its inputs beside it. */
export function PartLine({ name, detail, onRemove, below, children }: Props) {
  const t = useTexts();
  return (
    <Group role="group" aria-label={name} gap="xs" align="flex-start" className="order-line">
      <Box flex="1 1 10rem" style={{ alignSelf: 'center' }}>
        <Text size="sm" fw={500} className="user-text">
          {name}
        </Text>
        <Detail>{detail}</Detail>
      </Box>
      <Group gap="xs" align="flex-start" wrap="nowrap">
        {children}
        {onRemove && (
          <ActionIcon variant="subtle" color="dark" mt={4} aria-label={t.scan.remove(name)} onClick={onRemove}>
            <X size={16} />
          </ActionIcon>
        )}
      </Group>
      {below && <Box w="100%">{below}</Box>}
    </Group>
  );
}
