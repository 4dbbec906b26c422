import { Button, Group } from '@mantine/core';
import { Link } from 'react-router';
import { useTexts } from '../i18n/language';
import { Panel } from '../ui/Panel';
import { FaultTable } from './FaultTable';
import { type Content, contentOf, type Job, type Outcome, type Preview } from './importApi';
import { OutcomeFigures } from './OutcomeFigures';
import { rowFaults } from './rowFaults';

export interface Finished {
  job: Job;
  outcome: Outcome;
  columns: Preview['columns'];
}

const LISTS: Record<Content, string> = {
  demand: '/reorder?serviceLevel=0.95',
  suppliers: '/suppliers',
  items: '/items',
  movements: '/reports/history',
  counts: '/reports/history',
  offers: '/items',
  locations: '/places',
  recipes: '/items',
};

export function ImportDone({
  job,
  outcome,
  columns,
  onStartOver,
}: Finished & { onStartOver: (withPastSales: boolean) => void }) {
  const t = useTexts();
  // What has just been booked would otherwise be refused as a repeat.
  const again = { ...job, options: { ...job.options, force: undefined, onlyNew: true } };

  return (
    <Panel title={t.import.done}>
      <OutcomeFigures outcome={outcome} />
      <Group gap="sm">
        <Button component={Link} to={LISTS[contentOf(job)]} autoFocus>
          {t.import.show[contentOf(job)]}
        </Button>
        {job.kind === 'items' && outcome.created > 0 && (
          <Button variant="default" onClick={() => onStartOver(true)}>
            {t.import.pastSales}
          </Button>
        )}
        <Button variant="default" onClick={() => onStartOver(false)}>
          {t.import.another}
        </Button>
      </Group>
      {outcome.skipped > 0 && <FaultTable faults={rowFaults(outcome.faults, columns)} job={again} />}
    </Panel>
  );
}
