import { Combobox, Text, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { queries } from '../api/client';
import type { OrderLine } from '../api/types';
import { Loaded } from '../errors/Loaded';
import type { Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { lineValues, type LineValues } from './orderValues';

interface Props extends Pick<TextInputProps, 'id' | 'error'> {
  supplierId: string;
  except: string[];
  onPick: (choice: Choice) => void;
}

export type Choice = Pick<
  OrderLine,
  'itemId' | 'itemName' | 'sku' | 'unit' | 'unitCost' | 'pricePer' | 'packName' | 'packSize'
> & { currency?: string };

const OFFERED = 20;

/** Finds one of a supplier's items on the server, however many there are, or one that it has an offer for. */
export function ItemPicker({ supplierId, except, onPick, ...input }: Props) {
  const t = useTexts();
  const combobox = useCombobox();
  const [text, setText] = useState('');
  const [name] = useDebouncedValue(text, 200);
  const query = { supplierId, q: name, active: true, size: OFFERED + except.length };
  const found = queries.useQuery('get', '/api/inventory/search', { params: { query } }, { enabled: supplierId !== '' });
  const offers = queries.useQuery(
    'get',
    '/api/offers',
    { params: { query: { supplierId, q: name, size: query.size } } },
    { enabled: supplierId !== '' },
  );
  const own =
    found.data?.content.map((item) => ({
      ...item,
      itemId: item.id,
      itemName: item.name,
      unitCost: item.price / item.pricePer,
    })) ?? [];
  const byItem = new Map<string, Choice>(
    [...own, ...(offers.data?.content ?? [])].map((choice) => [choice.itemId, choice]),
  );
  const offered = [...byItem.values()].filter((choice) => !except.includes(choice.itemId));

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
          label={t.orders.addItem}
          placeholder={supplierId ? t.items.searchHint : t.orders.supplierFirst}
          leftSection={<Plus size={16} />}
          disabled={!supplierId}
          value={text}
          onChange={(event) => {
            setText(event.currentTarget.value);
            combobox.openDropdown();
            combobox.resetSelectedOption();
          }}
          onKeyDown={(event) => {
            // Enter takes the only match, and never saves the order.
            if (event.key === 'Enter' && combobox.getSelectedOptionIndex() === -1) {
              event.preventDefault();
              pick(name === text && offered.length === 1 ? offered[0]?.itemId : undefined);
            }
          }}
          onClick={() => combobox.openDropdown()}
          onBlur={() => combobox.closeDropdown()}
          {...input}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!supplierId}>
        <Loaded query={found}>
          {() => (
            <Combobox.Options mah={240} style={{ overflowY: 'auto' }} aria-label={t.items.title}>
              {offered.map((item) => (
                <Combobox.Option key={item.itemId} value={item.itemId}>
                  {' '}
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

/** The cost stays empty, so that the server finds the price break. */
export function newLine(choice: Choice, sameCurrency: boolean, format: Formats): LineValues {
  const line = lineValues({ ...choice, quantity: 1, tracking: 'NONE' }, format);
  return {
    ...line,
    unitCost: '',
    usualCost: sameCurrency ? line.usualCost : undefined,
    inPacks: line.pack !== undefined,
  };
}
