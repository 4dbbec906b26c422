import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';
import { Closing } from './Closing';
import { useChangeText } from './useChangeText';

const CHANGES_SHOWN = 3;

export function BooksReport() {
  const t = useTexts();
  const format = useFormats();
  const describe = useChangeText();
  const list = useListParams('createdAt,desc');
  const revaluations = queries.useQuery(
    'get',
    '/api/revaluations',
    { params: { query: list.paging } },
    { placeholderData: keepPreviousData },
  );

  return (
    <>
      <Closing />
      <Panel title={t.corrections.title}>
        <PagedTable
          label={t.corrections.title}
          query={revaluations}
          list={list}
          rowKey={(row) => row.id}
          empty={t.corrections.none}
          columns={[
            { title: t.common.date, sort: 'createdAt', from: 'xs', cell: (row) => format.instant(row.createdAt) },
            {
              title: t.corrections.what,
              cell: (row) => (
                <>
                  {row.changes.slice(0, CHANGES_SHOWN).map((change, index) => (
                    <div key={index}>
                      <RecordLink list="items" id={change.itemId} name={change.itemName} detail={describe(change)} />
                    </div>
                  ))}
                  <Detail>
                    {row.changeCount > CHANGES_SHOWN &&
                      t.corrections.more(format.number(row.changeCount - CHANGES_SHOWN))}
                  </Detail>
                  <Detail>
                    {row.reachedCount > 0 &&
                      `${t.making.reached}: ${row.reached
                        .slice(0, CHANGES_SHOWN)
                        .map(({ itemName }) => itemName)
                        .join(
                          ', ',
                        )}${row.reachedCount > CHANGES_SHOWN ? ` ${t.events.more(row.reachedCount - CHANGES_SHOWN)}` : ''}`}
                  </Detail>
                  <Detail>{row.changeCount === 0 && t.closing.takenBack}</Detail>
                  <Detail>{[row.note, row.createdBy].filter(Boolean).join(' · ')}</Detail>
                </>
              ),
            },
            {
              title: t.reports.cogs,
              numeric: true,
              from: 'xs',
              cell: (row) => format.moneyChange(row.effect.cogsCost),
            },
            { title: t.items.stockValue, numeric: true, cell: (row) => format.moneyChange(row.effect.endingValue) },
          ]}
        />
      </Panel>
    </>
  );
}
