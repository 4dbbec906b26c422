import { Anchor, Box, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PRODUCT } from './Brand';

interface Props {
  title: string;
  badges?: ReactNode;
  picture?: ReactNode;
  subtitle?: string;
  parent?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function useScreenTitle(title: string) {
  useDocumentTitle(`${title} · ${PRODUCT}`);
}

export function Screen({ title, badges, picture, subtitle, parent, actions, children }: Props) {
  useScreenTitle(title);
  return (
    <Stack>
      <Group justify="space-between" align="flex-end" gap="sm">
        <Box miw={0}>
          {parent && (
            <Anchor
              component={Link}
              to={parent.to}
              size="sm"
              className="screen-only"
              display="inline-flex"
              ml={-4}
              style={{ alignItems: 'center' }}
            >
              <ChevronLeft size={16} />
              {parent.label}
            </Anchor>
          )}
          <Group gap="xs">
            {picture}
            <Title className="user-text" textWrap="balance">
              {title}
            </Title>
            {badges}
          </Group>
          {subtitle && (
            <Text c="dimmed" size="sm">
              {subtitle}
            </Text>
          )}
        </Box>
        {actions && (
          <Group gap="xs" className="screen-actions screen-only">
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}
