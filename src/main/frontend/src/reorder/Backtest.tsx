import { Alert, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { queries } from '../api/client';
import type { QueryOf } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

export function Backtest({
  query,
  children,
}: {
  query: QueryOf<'/api/analytics/reorder-backtest'>;
  children: ReactNode;
}) {
  const t = useTexts();
  const format = useFormats();
  return (
    <Loaded query={queries.useQuery('get', '/api/analytics/reorder-backtest', { params: { query } })}>
      {({ cases, covered, safetyStockValue }) => (
        <Alert role="status">
          <Group justify="space-between" gap="xs">
            <span>
              {covered == null ? t.reorder.noPast : t.reorder.covered(format.percent(covered), format.number(cases))}{' '}
              {t.reorder.safetyStock(format.money(safetyStockValue))}
            </span>
            {children}
          </Group>
        </Alert>
      )}
    </Loaded>
  );
}
