import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { queries } from '../api/client';
import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';

interface Props {
  label: string;
  onPick: (item: Item) => void;
  /** Takes what was typed as a whole code. */
  onCode?: (code: string) => void;
  beside?: ReactNode;
}

/** Finds an item by part of its name. The choices are above the field, clear of a phone's keyboard. */
export function ItemFinder({ label, onPick, onCode, beside }: Props) {
  const t = useTexts();
  const [text, setText] = useState('');
  const [q] = useDebouncedValue(text.trim(), 200);
  const asking = q !== '' && text.trim() !== '';
  const found = queries.useQuery(
    'get',
    '/api/inventory/search',
    { params: { query: { q, active: true, size: 5 } } },
    { enabled: asking, placeholderData: keepPreviousData },
  );

  return (
    <Stack gap={6}>
      {asking && found.data?.content.length === 0 && (
        <Text size="sm" c="dimmed">
          {t.items.none}
        </Text>
      )}
      {asking &&
        found.data?.content.map((item) => (
          <Button
            key={item.id}
            variant="light"
            size="md"
            justify="start"
            onClick={() => {
              setText('');
              onPick(item);
            }}
          >
            {[item.name, item.sku].filter(Boolean).join(' · ')}
          </Button>
        ))}
      <Group gap="xs" wrap="nowrap">
        <TextInput
          flex={1}
          size="md"
          aria-label={label}
          placeholder={label}
          autoComplete="off"
          autoCapitalize="off"
          enterKeyHint="go"
          data-no-code
          leftSection={<Search size={18} />}
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && onCode && text.trim()) {
              onCode(text.trim());
              setText('');
            }
          }}
        />
        {beside}
      </Group>
    </Stack>
  );
}
