import { Combobox, Text, TextInput, type TextInputProps, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { queries } from '../api/client';
import type { Item } from '../api/types';
import { type Loadable, Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';

export const OFFERED = 20;

/** What is being typed, and what to ask the server for after a pause. */
export function useSearchText() {
  const [text, setText] = useState('');
  const [asked] = useDebouncedValue(text, 200);
  return { text, setText, asked };
}

interface Props<Choice> extends Pick<
  TextInputProps,
  'id' | 'error' | 'label' | 'placeholder' | 'disabled' | 'autoFocus'
> {
  search: ReturnType<typeof useSearchText>;
  query: Loadable<unknown>;
  offered: Choice[];
  onPick: (choice: Choice) => void;
}

/** A search field that hands over the item that is picked, and is then empty for the next. */
export function ItemCombobox<Choice extends { itemId: string; itemName: string; sku?: string | null }>({
  search: { text, setText, asked },
  query,
  offered,
  onPick,
  ...input
}: Props<Choice>) {
  const t = useTexts();
  const combobox = useCombobox();

  function pick(id: string | undefined) {
    const item = offered.find((candidate) => candidate.itemId === id);
    if (item) {
      onPick(item);
      setText('');
      combobox.closeDropdown();
      combobox.resetSelectedOption();
    }
  }

  return (
    <Combobox store={combobox} onOptionSubmit={pick}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
          placeholder={t.items.searchHint}
          leftSection={<Plus size={16} />}
          value={text}
          onChange={(event) => {
            setText(event.currentTarget.value);
            combobox.openDropdown();
            combobox.resetSelectedOption();
          }}
          onKeyDown={(event) => {
            // Enter takes the only match, and never saves the form.
            if (event.key === 'Enter' && combobox.getSelectedOptionIndex() === -1) {
              event.preventDefault();
              pick(asked === text && offered.length === 1 ? offered[0]?.itemId : undefined);
            }
          }}
          onClick={() => combobox.openDropdown()}
          onBlur={() => combobox.closeDropdown()}
          {...input}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={input.disabled}>
        <Loaded query={query}>
          {() => (
            <Combobox.Options mah={240} style={{ overflowY: 'auto' }} aria-label={t.items.title}>
              {offered.map((item) => (
                <Combobox.Option key={item.itemId} value={item.itemId}>
                  {item.itemName}
                  <Text size="xs">{item.sku}</Text>
                </Combobox.Option>
              ))}
              {offered.length === 0 && <Combobox.Empty>{t.items.none}</Combobox.Empty>}
            </Combobox.Options>
          )}
        </Loaded>
      </Combobox.Dropdown>
    </Combobox>
  );
}

interface AnyProps extends Pick<TextInputProps, 'id' | 'error' | 'label' | 'autoFocus'> {
  except: string[];
  /** Kits and inactive items too. */
  all?: boolean;
  onPick: (item: Item) => void;
}

export function AnyItemPicker({ except, all, ...input }: AnyProps) {
  const search = useSearchText();
  const query = { q: search.asked, active: all ? undefined : true, size: Math.min(OFFERED + except.length, 1000) };
  const found = queries.useQuery('get', '/api/inventory/search', { params: { query } });
  const offered = (found.data?.content ?? [])
    .filter(({ id, kind }) => !except.includes(id) && (all === true || kind !== 'KIT'))
    .map((item) => ({ ...item, itemId: item.id, itemName: item.name }));
  return <ItemCombobox search={search} query={found} offered={offered} {...input} />;
}
