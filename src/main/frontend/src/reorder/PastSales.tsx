import { Anchor, Group, Text } from '@mantine/core';
import dayjs from 'dayjs';
import { Link } from 'react-router';
import { api, queries } from '../api/client';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useMay } from '../session/session';

const STALE_DAYS = 14;

/** Says which imported sales the forecasts rest on, of one item or of all. */
export function PastSales({ itemId }: { itemId?: string }) {
  const t = useTexts();
  const format = useFormats();
  const mayImport = useMay('ADMIN');
  const history = queries.useQuery('get', '/api/demand-history', { params: { query: { itemId } } }).data;
  if (!history?.days) {
    return (
      history &&
      !itemId &&
      mayImport && (
        <Anchor component={Link} to="/import?pastSales" size="sm" underline="always">
          {t.import.pastSales}
        </Anchor>
      )
    );
  }
  const ended = dayjs().diff(history.lastDay, 'day') > STALE_DAYS;
  return (
    <Group gap="xs">
      <Text size="sm" c="dimmed">
        {t.reorder.pastSales(format.day(history.firstDay), format.day(history.lastDay))} {ended && t.reorder.pastEnded}
      </Text>
      <ConfirmButton
        label={t.reorder.removePast}
        needs="ADMIN"
        variant="subtle"
        size="compact-xs"
        action={{
          question: t.reorder.removePastQuestion(history.items, format.number(history.items)),
          destructive: true,
          send: (attempt) =>
            api.DELETE('/api/demand-history', { params: { ...attempt, query: { ...attempt.query, itemId } } }),
          notice: () => t.reorder.pastRemoved,
        }}
      />
    </Group>
  );
}
