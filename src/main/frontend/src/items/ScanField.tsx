import { TextInput } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { ScanBarcode } from 'lucide-react';
import { useRef } from 'react';
import { createSearchParams, useNavigate } from 'react-router';
import { useTexts } from '../i18n/language';
import { useOpenByCode } from './useOpenByCode';

/** The way to an item from every screen. Text that is no code becomes a search. */
export function ScanField() {
  const t = useTexts();
  const navigate = useNavigate();
  const input = useRef<HTMLInputElement>(null);
  const openByCode = useOpenByCode((name) => void navigate(`/items?${createSearchParams({ name })}`));
  useHotkeys([['mod+K', () => input.current?.focus()]], []);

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
