import { Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';

/** Fields that most people never need. They unfold by themselves where one of them is to blame. */
export function Folded({ label, blamed, children }: { label: string; blamed: boolean; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  if (blamed && !open) {
    setOpen(true);
  }

  return (
    <details className="folded" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{label}</summary>
      <Stack gap="sm" mt="sm">
        {children}
      </Stack>
    </details>
  );
}
