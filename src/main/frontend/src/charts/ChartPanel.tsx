import { Box, Center, Text } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Loaded, Loading, type Loadable } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { Panel } from '../ui/Panel';
import type { PlotProps } from './Plot';

// The chart library is a third of the console's code, and most screens do without it.
const Plot = lazy(async () => ({ default: (await import('./Plot')).Plot }));

interface Props<Row> extends Omit<PlotProps, 'points'> {
  note: string;
  height?: number;
  query: Loadable<Row[]>;
  pointsOf: (rows: Row[]) => PlotProps['points'];
}

export function ChartPanel<Row>({ note, height = 250, query, pointsOf, ...plot }: Props<Row>) {
  const t = useTexts();
  const quiet = (text: string) => (
    <Text c="dimmed" size="sm">
      {text}
    </Text>
  );
  return (
    <Panel title={plot.title} aside={quiet(note)}>
      <Box mih={height}>
        <Loaded query={query}>
          {(rows) =>
            rows.length === 0 ? (
              <Center h={height}>{quiet(t.common.noData)}</Center>
            ) : (
              <Box h={height} pl={10}>
                <Suspense fallback={<Loading />}>
                  <Plot {...plot} points={pointsOf(rows)} />
                </Suspense>
              </Box>
            )
          }
        </Loaded>
      </Box>
    </Panel>
  );
}
