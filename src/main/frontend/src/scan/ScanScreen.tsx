import { Alert, Anchor, Button, Title, VisuallyHidden } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { Link } from 'react-router';
import { useTexts } from '../i18n/language';
import { usePlaceUsage } from '../places/placeQueries';
import { useMay, useSession } from '../session/session';
import { remembered } from '../ui/remembered';
import { useScreenTitle } from '../ui/Screen';
import { type Task, TASKS } from './list';
import { enqueue, listStore } from './listStore';
import './scan.css';
import { TaskPane } from './TaskPane';

const lastTask = remembered('scan.task');

export function ScanScreen() {
  const t = useTexts();
  const { profile } = useSession();
  const mayBook = useMay('USER');
  const { locations, reservations, making } = usePlaceUsage();
  const inUse: Partial<Record<Task, boolean>> = { move: locations, handOver: reservations, build: making };
  const [task, setTask] = useState(() => TASKS.find((each) => each === lastTask.get()) ?? 'out');
  const [camera, { toggle }] = useDisclosure();
  useScreenTitle(t.scan.title);

  function choose(wanted: Task) {
    lastTask.set(wanted);
    setTask(wanted);
  }

  return (
    <div className="scan">
      <VisuallyHidden>
        <Title>{t.scan.title}</Title>
      </VisuallyHidden>
      {mayBook ? (
        <>
          <div className="scan-tasks" role="group" aria-label={t.scan.task}>
            {TASKS.filter((each) => inUse[each] !== false || each === task).map((each) => (
              <Button
                key={each}
                px={2}
                h={44}
                variant={each === task ? 'filled' : 'default'}
                aria-pressed={each === task}
                onClick={() => choose(each)}
              >
                {t.scan.tasks[each]}
              </Button>
            ))}
          </div>
          <TaskPane
            key={task}
            store={listStore(profile.email, task)}
            camera={camera}
            onCamera={toggle}
            onPickList={(code) => {
              enqueue(listStore(profile.email, 'handOver'), code);
              choose('handOver');
            }}
          >
            <Anchor component={Link} to="/scan/test" size="sm" ta="center">
              {t.scannerTest.title}
            </Anchor>
          </TaskPane>
        </>
      ) : (
        <Alert>{t.common.needsRole(t.roles.USER)}</Alert>
      )}
    </div>
  );
}
