import { useState } from 'react';
import { useTexts } from '../i18n/language';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { FileDrop } from './FileDrop';
import type { Upload } from './importApi';
import { ImportDone, type Finished } from './ImportDone';
import { ImportSteps } from './ImportSteps';

export function ImportScreen() {
  const t = useTexts();
  const [upload, setUpload] = useState<Upload>();
  const [done, setDone] = useState<Finished>();
  const [importing, setImporting] = useState(false);

  function startOver() {
    setUpload(undefined);
    setDone(undefined);
  }

  return (
    <Screen title={t.import.title} subtitle={t.import.explanation}>
      {done ? (
        <ImportDone {...done} onStartOver={startOver} />
      ) : (
        <fieldset disabled={importing} className="import-steps">
          <Panel title={t.import.steps.file}>
            <FileDrop upload={upload} onChange={(next) => !importing && setUpload(next)} />
          </Panel>
          {upload && (
            <ImportSteps
              key={upload.id}
              upload={upload}
              onBusy={setImporting}
              onDone={(job, outcome, columns) => setDone({ job, outcome, columns })}
            />
          )}
        </fieldset>
      )}
    </Screen>
  );
}
