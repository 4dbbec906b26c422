import type { ReactNode } from 'react';
import { queries } from '../api/client';
import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { ChoiceFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import type { ListParams } from '../lists/useListParams';
import { usePlaceUsage } from '../places/placeQueries';

export function useHistoryFilter(list: ListParams) {
  return {
    reason: list.oneOf('reason', useTexts().reasons),
    createdBy: list.get('createdBy'),
    reference: list.get('reference'),
    startDate: list.get('startDate'),
    endDate: list.get('endDate'),
  };
}

/** The filters that every history has, after those of its screen. */
export function HistoryFilters({ list, children }: { list: ListParams; children?: ReactNode }) {
  const t = useTexts();
  const { data: people = [] } = queries.useQuery('get', '/api/stock-history/people');

  const { making } = usePlaceUsage();
  const reasons = Object.entries(t.reasons).filter(([reason]) => making || !/^(BUILD_|MERGED)/.test(reason));
  return (
    <div className="filters">
      {children}
      <ChoiceFilter label={t.stock.reason} choices={Object.fromEntries(reasons)} {...list.filter('reason')} />
      <ChoiceFilter
        label={t.stock.bookedBy}
        choices={Object.fromEntries(people.map((email) => [email, email]))}
        {...list.filter('createdBy')}
      />
      <SearchField label={t.stock.reference} narrow {...list.filter('reference')} />
      <DayField label={t.reports.from} filter {...list.filter('startDate')} />
      <DayField label={t.reports.to} filter {...list.filter('endDate')} />
    </div>
  );
}
