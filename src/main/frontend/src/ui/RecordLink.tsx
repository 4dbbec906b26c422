import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

type List = 'items' | 'suppliers' | 'orders' | 'bills' | 'sales' | 'places/lots' | 'making/builds';

export function pathOf(list: List, id: string): string {
  return `/${list}/${encodeURIComponent(id)}`;
}

interface Props {
  list: List;
  id: string;
  name: string;
  /** A second, quieter line, such as the SKU. */
  detail?: ReactNode;
}

export function RecordLink({ list, id, name, detail }: Props) {
  return (
    <>
      <Anchor
        component={Link}
        to={pathOf(list, id)}
        size="sm"
        fw={500}
        className={list === 'orders' ? undefined : 'user-text'}
      >
        {name}
      </Anchor>
      <Detail>{detail}</Detail>
    </>
  );
}

export function Detail({ children }: { children: ReactNode }) {
  return children ? (
    <Text component="div" size="xs" c="dimmed" className="user-text">
      {children}
    </Text>
  ) : null;
}
