import { queries } from '../api/client';
import { useFormats } from '../i18n/useFormats';
import { Detail } from '../ui/RecordLink';
import { useChangeText } from './useChangeText';

/** Who has corrected what of an entry, and why. */
export function CorrectionTrail({ entryId }: { entryId: string }) {
  const format = useFormats();
  const describe = useChangeText();
  const { data } = queries.useQuery('get', '/api/revaluations', {
    params: { query: { entryId, sort: ['createdAt,asc'] } },
  });

  return data?.content.map(({ id, changes, note, createdBy, createdAt }) => (
    <Detail key={id}>
      {[
        ...changes.filter((change) => change.entryId === entryId).map(describe),
        note,
        createdBy,
        format.dayOfInstant(createdAt),
      ]
        .filter(Boolean)
        .join(' · ')}
    </Detail>
  ));
}
