import { AreaChart, BarChart, LineChart } from '@mantine/charts';

export interface PlotProps {
  kind: 'area' | 'steps' | 'columns' | 'bars';
  title: string;
  /** Each has a `label` and one number for each series. */
  points: { label: string }[];
  series: { name: string; label: string }[];
  formatValue: (value: number) => string;
  /** A level to compare an area with. */
  mark?: { y: number; label: string };
}

const COLORS = ['brand.6', 'orange.4'];
const LONGEST_LABEL = 22;

const shorten = (label: string) => (label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label);

export function Plot({ kind, title, points, series, formatValue, mark }: PlotProps) {
  const shared = {
    h: '100%',
    data: points,
    dataKey: 'label',
    series: series.map((one, index) => ({ ...one, color: COLORS[index % COLORS.length] ?? 'gray' })),
    valueFormatter: formatValue,
    withLegend: series.length > 1,
    tickLine: 'none',
    gridColor: 'gray.3',
    xAxisProps: { minTickGap: 32, niceTicks: 'snap125' },
    yAxisProps: { width: 'auto', niceTicks: 'snap125' },
  } as const;
  // The margin gives the top label room to sit on its line.
  const frame = { title, margin: { top: 10, right: 4 } };

  switch (kind) {
    case 'area':
      return (
        <AreaChart
          {...shared}
          curveType="linear"
          withDots={false}
          areaChartProps={frame}
          referenceLines={mark && [{ ...mark, color: 'orange.9', ifOverflow: 'extendDomain' }]}
        />
      );
    case 'steps':
      return <LineChart {...shared} curveType="stepAfter" withDots={points.length === 1} lineChartProps={frame} />;
    case 'columns':
      return <BarChart {...shared} maxBarWidth={28} barChartProps={{ ...frame, barGap: 1 }} />;
    case 'bars':
      return (
        <BarChart
          {...shared}
          orientation="vertical"
          gridAxis="y"
          maxBarWidth={18}
          yAxisProps={{ width: 165, interval: 0, tickFormatter: shorten }}
          barChartProps={frame}
        />
      );
  }
}
