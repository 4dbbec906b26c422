import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useId } from 'react';
import { queries } from '../api/client';
import type { Item } from '../api/types';
import { DayField } from '../forms/DayField';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import type { LotValues } from './placeValues';
import { useLabelReading } from './useLabelReading';

interface Props {
  itemId: string;
  tracking: Item['tracking'];
  inbound: boolean;
  field: (name: keyof LotValues) => ReturnType<ServerForm['bind']>;
}

/** The lot or the serial numbers of a movement, for an item that has them. */
export function LotFields({ itemId, tracking, inbound, field }: Props) {
  const t = useTexts();
  const listId = useId();
  const query = { itemId, size: 100, sort: ['expiresOn,asc'] };
  const stock = queries.useQuery('get', '/api/stock', { params: { query } }, { enabled: tracking === 'LOT' });
  const placeholder = inbound ? undefined : t.places.picked;
  const named = field(tracking === 'SERIAL' ? 'serials' : 'lot');
  const foreign = useLabelReading(itemId, named.value, (text, expiresOn) => {
    named.onChange(text);
    if (inbound && expiresOn && tracking === 'LOT') {
      field('expiresOn').onChange(expiresOn);
    }
  });
  const error = foreign ? t.places.otherLabel : named.error;

  if (tracking === 'SERIAL') {
    return (
      <Textarea
        label={t.places.serials}
        description={t.places.serialsHint}
        placeholder={placeholder}
        rows={3}
        data-code
        {...named}
        error={error}
      />
    );
  }
  return (
    tracking === 'LOT' && (
      <SimpleGrid cols={inbound ? 2 : 1} verticalSpacing="sm">
        <TextInput
          label={t.places.lot}
          placeholder={placeholder}
          autoComplete="off"
          list={listId}
          {...named}
          error={error}
        />
        {inbound && <DayField label={t.places.expiresOn} {...field('expiresOn')} />}
        <datalist id={listId}>
          {[...new Set(stock.data?.content.map((row) => row.lot))].map(
            (lot) => lot && <option key={lot} value={lot} />,
          )}
        </datalist>
      </SimpleGrid>
    )
  );
}
