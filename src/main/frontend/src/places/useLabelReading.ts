import { useQuery } from '@tanstack/react-query';
import { useDebouncedValue } from '@mantine/hooks';
import { useEffect, useEffectEvent } from 'react';
import { api, bodyOf } from '../api/client';

/** A GS1 code in any of its forms, or one of our own lot labels. */
const LABEL = /^(\(\d{2,4}\)|](C1|d2|Q3|e0)|01\d{14}\d\d|https?:\/\/|(]\w\w)?SSPB\d+$)/i;

/**
 * Hands over the text with what a scanned label says in its place. Tells whether the text has a label that says nothing
 * about this item.
 */
export function useLabelReading(
  itemId: string,
  text: string,
  onRead: (text: string, expiresOn?: string | null) => void,
) {
  const [settled] = useDebouncedValue(text, 150);
  const code = settled.split('\n').find((line) => LABEL.test(line));
  const { data: found } = useQuery({
    queryKey: ['label', code],
    queryFn: () => bodyOf(api.GET('/api/scan', { params: { query: { code: code ?? '' } } })),
    enabled: code !== undefined,
  });
  const withoutItem = found?.matches.length === 0 && !found.barcode ? found.elements : undefined;
  const said = found?.matches.find((match) => (match.itemId ?? match.id) === itemId) ?? withoutItem;
  const name = said?.serial ?? said?.lot;

  const replace = useEffectEvent((label: string, meant: string) =>
    onRead(
      text
        .split('\n')
        .map((line) => (line === label ? meant : line))
        .join('\n'),
      said?.expiresOn,
    ),
  );
  useEffect(() => {
    if (code && name) {
      replace(code, name);
    }
  }, [code, name]);
  return found !== undefined && !name;
}
