import { Anchor, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { Link } from 'react-router';
import { queries } from '../api/client';
import type { FeedEvent, QueryOf } from '../api/types';
import { useOwnLabels } from '../fields/ownFields';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { Detail } from '../ui/RecordLink';
import { readEvent } from './eventData';
import { useValueText } from './useValueText';

type Words = Partial<Record<string, string>>;

export function EventTable({ list, filter }: { list: ListParams; filter: QueryOf<'/api/audit-log'> }) {
  const t = useTexts();
  const format = useFormats();
  const valueText = useValueText();
  return (
    <PagedTable
      label={t.events.changes}
      list={list}
      query={queries.useQuery(
        'get',
        '/api/audit-log',
        { params: { query: { ...filter, ...list.paging } } },
        { placeholderData: keepPreviousData },
      )}
      rowKey={(event) => event.id}
      empty={t.events.none}
      columns={[
        {
          title: t.events.when,
          minWidth: 140,
          cell: ({ timestamp, actor }) => (
            <>
              {format.instant(timestamp)}
              <Detail>{actor === 'system' ? t.events.system : actor}</Detail>
            </>
          ),
        },
        {
          title: t.events.what,
          cell: (event) => <What event={event} named={!filter.resourceId} valueText={valueText} />,
        },
      ]}
    />
  );
}

function What({
  event,
  named,
  valueText,
}: {
  event: FeedEvent;
  named: boolean;
  valueText: ReturnType<typeof useValueText>;
}) {
  const t = useTexts();
  const { kind, verb, name, path, values, isWhole } = readEvent(event);
  const labels: Words = { ...t.events.fields, ...useOwnLabels(kind === 'supplier' ? 'SUPPLIER' : 'ITEM') };
  const lines = values.flatMap(({ field, from, to }) => {
    // An own field that has been deleted is called by its key.
    const label = labels[field] ?? /^fields\.(.*)/.exec(field)?.[1];
    const text = from === undefined ? valueText(field, to) : `${valueText(field, from)} → ${valueText(field, to)}`;
    return label ? (
      <Detail key={field}>
        {label}:{' '}
        <Text span inherit c="black">
          {text}
        </Text>
      </Detail>
    ) : (
      []
    );
  });
  return (
    <>
      <div className="user-text">
        {(t.events.kinds as Words)[kind] ?? kind}{' '}
        {named &&
          (path && name ? (
            <Anchor component={Link} to={path} size="sm" fw={500} underline="always">
              {name}
            </Anchor>
          ) : (
            <Text span inherit fw={500}>
              {name}
            </Text>
          ))}{' '}
        {(t.events.verbs as Words)[verb] ?? verb}
      </div>
      {isWhole ? (
        <details className="values">
          <summary>{t.events.values(lines.length)}</summary>
          {lines}
        </details>
      ) : (
        lines
      )}
    </>
  );
}
