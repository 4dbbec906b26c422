import { NativeSelect } from '@mantine/core';
import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { optionsOf } from '../lists/filters';
import { type ListParams } from '../lists/useListParams';
import { useSession } from '../session/session';
import { type Period, periodsUntil } from './periods';

type Preset = keyof ReturnType<typeof periodsUntil>;

export function usePeriod(list: ListParams, byDefault: Preset): Period {
  const usual = periodsUntil(useSession().settings.today)[byDefault];
  return { from: list.get('from') ?? usual.from, to: list.get('to') ?? usual.to };
}

interface Props {
  list: ListParams;
  period: Period;
  faults: Partial<Record<string, string>>;
}

export function PeriodFilter({ list, period: { from, to }, faults }: Props) {
  const t = useTexts();
  const periods = periodsUntil(useSession().settings.today);
  const preset = Object.entries(periods).find(([, period]) => period.from === from && period.to === to)?.[0];
  return (
    <>
      <NativeSelect
        label={t.reports.period}
        className="screen-only"
        data={[...optionsOf(t.reports.periods), { value: '', label: t.reports.custom, disabled: true }]}
        value={preset ?? ''}
        onChange={(event) => list.set({ ...periods[event.currentTarget.value as Preset] })}
      />
      <DayField filter label={t.reports.from} {...list.filter('from')} value={from} error={faults.from} />
      <DayField filter label={t.reports.to} {...list.filter('to')} value={to} error={faults.to} />
    </>
  );
}
