import { Badge, Box } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Build } from '../api/types';
import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { madeBy } from './builds';

const NAMED = 3;

export function BuildsTab() {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams('occurredAt,desc');
  const filter = { startDate: list.get('startDate'), endDate: list.get('endDate') };
  const builds = queries.useQuery(
    'get',
    '/api/builds',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );

  function usedBy({ entries }: Build) {
    const names = [
      ...new Set(entries.filter(({ reason }) => reason === 'BUILD_INPUT').map(({ itemName }) => itemName)),
    ];
    return names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ` ${t.events.more(names.length - NAMED)}` : '');
  }

  return (
    <Panel>
      <div className="filters">
        <DayField label={t.reports.from} filter {...list.filter('startDate')} />
        <DayField label={t.reports.to} filter {...list.filter('endDate')} />
        <Box flex="none" ml="auto" style={{ alignSelf: 'flex-end' }}>
          <ExportMenu list="builds" filter={filter} />
        </Box>
      </div>
      <PagedTable
        label={t.making.builds}
        query={builds}
        list={list}
        rowKey={(build) => build.id}
        empty={t.making.noBuilds}
        columns={[
          { title: t.common.date, sort: 'occurredAt', cell: (build) => format.dayOfInstant(build.occurredAt) },
          {
            title: t.making.made,
            cell: (build) => (
              <>
                {build.voided && (
                  <Badge color="gray" mr={4}>
                    {t.corrections.voided}
                  </Badge>
                )}
                <RecordLink list="making/builds" id={build.id} name={madeBy(build, format)} detail={build.reference} />
              </>
            ),
          },
          { title: t.making.used, from: 'sm', cell: (build) => <span className="user-text">{usedBy(build)}</span> },
          { title: t.stock.bookedBy, from: 'lg', cell: (build) => build.createdBy },
          { title: t.making.cost, numeric: true, cell: (build) => format.money(build.cost) },
        ]}
      />
    </Panel>
  );
}
