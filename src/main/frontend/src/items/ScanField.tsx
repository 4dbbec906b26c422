import { TextInput } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { ScanBarcode } from 'lucide-react';
import { useEffect, useEffectEvent, useRef } from 'react';
import { createSearchParams, useNavigate } from 'react-router';
import { useTexts } from '../i18n/language';
import { notify } from '../ui/notify';
import { watchScans, type Scan } from './scans';
import { useOpenByCode } from './useOpenByCode';

/** The way to an item from every screen, for a scanner wherever the focus is. Text that is no code becomes a search. */
export function ScanField() {
  const t = useTexts();
  const navigate = useNavigate();
  const input = useRef<HTMLInputElement>(null);
  const openByCode = useOpenByCode((name) => void navigate(`/items?${createSearchParams({ name })}`));
  useHotkeys([['mod+K', () => input.current?.focus()]], []);
  const onScan = useEffectEvent(({ code, inForm }: Scan) =>
    inForm ? notify(t.items.scanIgnored(code), 'yellow') : openByCode(code),
  );
  useEffect(() => watchScans(onScan), []);

  return (
    <TextInput
      ref={input}
      visibleFrom="sm"
      w={280}
      aria-label={t.items.scan}
      placeholder={t.items.scan}
      leftSection={<ScanBarcode size={16} />}
      onKeyDown={(event) => {
        if (event.key === 'Enter') {
          openByCode(event.currentTarget.value);
          event.currentTarget.value = '';
        }
      }}
    />
  );
}
