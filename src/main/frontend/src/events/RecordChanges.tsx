import { useTexts } from '../i18n/language';
import { useListParams } from '../lists/useListParams';
import { useMay } from '../session/session';
import { Panel } from '../ui/Panel';
import { EventTable } from './EventTable';

/** Who changed what of one record. Only an administrator or an auditor may know. */
export function RecordChanges({ id }: { id: string }) {
  const t = useTexts();
  const list = useListParams(undefined, 'changes.');
  return (
    useMay('AUDITOR') && (
      <div className="screen-only">
        <Panel title={t.events.changes}>
          <EventTable list={list} filter={{ resourceId: id }} />
        </Panel>
      </div>
    )
  );
}
