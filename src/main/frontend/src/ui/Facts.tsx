import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  facts: [label: string, value: ReactNode][];
  /** A narrow screen has at most two. */
  columns?: 1 | 2 | 4;
}

/** A record's fields. Those without a value are left out. */
export function Facts({ facts, columns = 2 }: Props) {
  return (
    <dl className="facts" data-columns={columns}>
      {facts
        .filter(([, value]) => value != null && value !== '')
        .map(([label, value], index) => (
          <div key={index}>
            <Text component="dt" size="xs" c="dimmed">
              {label}
            </Text>
            <Text component="dd" size="sm" className="user-text">
              {value}
            </Text>
          </div>
        ))}
    </dl>
  );
}
