import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  label: string;
  tabs: { to: string; label: string; current: boolean }[];
  aside?: ReactNode;
}

/** Looks like tabs, but each is a link: it has an address, and the back button works. */
export function LinkTabs({ label, tabs, aside }: Props) {
  return (
    <Group className="link-tabs screen-only" justify="space-between" wrap="wrap-reverse" gap={0}>
      <Group component="nav" aria-label={label} gap={0}>
        {tabs.map((tab) => (
          <Link key={tab.to} to={tab.to} aria-current={tab.current ? 'page' : undefined}>
            {tab.label}
          </Link>
        ))}
      </Group>
      {aside}
    </Group>
  );
}
