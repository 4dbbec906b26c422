import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState } from 'react';

interface Props {
  label: string;
  placeholder?: string;
  value: string;
  onChange: (value: string) => void;
  onEnter?: (text: string) => void;
  autoFocus?: boolean;
  narrow?: boolean;
  list?: string;
}

/** Reports its text after a pause in typing, so that the server is not asked about every letter. */
export function SearchField({ value, onChange, onEnter, narrow, ...input }: Props) {
  const [unreported, setUnreported] = useState<string>();
  const report = useDebouncedCallback((text: string) => {
    onChange(text);
    setUnreported(undefined);
  }, 250);

  return (
    <TextInput
      type="search"
      className={narrow ? undefined : 'filter-search'}
      leftSection={<Search size={16} />}
      value={unreported ?? value}
      onChange={(event) => {
        setUnreported(event.currentTarget.value);
        report(event.currentTarget.value);
      }}
      onKeyDown={(event) => {
        if (event.key === 'Enter') {
          report.flush();
          onEnter?.(event.currentTarget.value);
          // A scanner's next code then replaces this one.
          event.currentTarget.select();
        }
      }}
      {...input}
    />
  );
}
