import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { ChoiceFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { EventTable } from './EventTable';

export function AuditLog() {
  const t = useTexts();
  const list = useListParams();
  const kind = list.oneOf('kind', t.events.kinds);
  const filter = {
    type: kind && [`${kind}.*`],
    actor: list.get('actor'),
    startDate: list.get('startDate'),
    endDate: list.get('endDate'),
  };
  return (
    <Panel>
      <div className="filters">
        <ChoiceFilter label={t.events.record} choices={t.events.kinds} {...list.filter('kind')} />
        <SearchField label={t.events.who} narrow placeholder={t.events.whoHint} {...list.filter('actor')} />
        <DayField label={t.reports.from} filter {...list.filter('startDate')} />
        <DayField label={t.reports.to} filter {...list.filter('endDate')} />
      </div>
      <EventTable list={list} filter={filter} />
    </Panel>
  );
}
