import { Button, Group } from '@mantine/core';
import { Link } from 'react-router';
import { useTexts } from '../i18n/language';
import { Panel } from '../ui/Panel';
import type { Kind, Outcome } from './importApi';
import { OutcomeFigures } from './OutcomeFigures';

interface Props {
  kind: Kind;
  outcome: Outcome;
  onStartOver: (kind: Kind) => void;
}

const LISTS: Record<Kind, string> = { suppliers: '/suppliers', items: '/items', movements: '/reports/history' };

export function ImportDone({ kind, outcome, onStartOver }: Props) {
  const t = useTexts();
  const next = kind === 'suppliers' ? 'items' : 'movements';
  return (
    <Panel title={t.import.done}>
      <OutcomeFigures outcome={outcome} />
      <Group gap="sm">
        <Button component={Link} to={LISTS[kind]} autoFocus>
          {t.import.show[kind]}
        </Button>
        <Button variant="default" onClick={() => onStartOver(next)}>
          {t.import.start[next]}
        </Button>
      </Group>
    </Panel>
  );
}
