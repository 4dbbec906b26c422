import { Group, Radio } from '@mantine/core';
import { useState } from 'react';
import { useTexts } from '../i18n/language';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { FileDrop } from './FileDrop';
import type { Outcome, Upload } from './importApi';
import { ImportDone } from './ImportDone';
import { ImportSteps } from './ImportSteps';

export function ImportScreen() {
  const t = useTexts();
  const params = useListParams();
  const kind = params.oneOf('kind', t.import.kinds) ?? 'items';
  const [upload, setUpload] = useState<Upload>();
  const [outcome, setOutcome] = useState<Outcome>();
  const [importing, setImporting] = useState(false);

  function startOver(nextKind: string) {
    params.set({ kind: nextKind });
    setUpload(undefined);
    setOutcome(undefined);
  }

  return (
    <Screen title={t.import.title} subtitle={t.import.explanation}>
      {outcome ? (
        <ImportDone kind={kind} outcome={outcome} onStartOver={startOver} />
      ) : (
        <fieldset disabled={importing} className="import-steps">
          <Panel title={t.import.steps.file}>
            <Radio.Group
              label={t.import.kind}
              description={t.import.needs[kind]}
              {...params.filter('kind')}
              value={kind}
            >
              <Group my={6}>
                {Object.entries(t.import.kinds).map(([value, label]) => (
                  <Radio key={value} value={value} label={label} />
                ))}
              </Group>
            </Radio.Group>
            <FileDrop upload={upload} onChange={(next) => !importing && setUpload(next)} />
          </Panel>
          {upload && (
            <ImportSteps
              key={`${kind}-${upload.id}`}
              kind={kind}
              upload={upload}
              onBusy={setImporting}
              onDone={setOutcome}
            />
          )}
        </fieldset>
      )}
    </Screen>
  );
}
