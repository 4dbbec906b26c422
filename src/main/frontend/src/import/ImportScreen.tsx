import { Text } from '@mantine/core';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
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

  const [asDemand, setAsDemand] = useState(useSearchParams()[0].has('pastSales'));

  function startOver(withPastSales: boolean) {
    setAsDemand(withPastSales);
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
            {asDemand && !upload && <Text size="sm">{t.import.needs.demand}</Text>}
            <FileDrop upload={upload} onChange={(next) => !importing && setUpload(next)} />
          </Panel>
          {upload && (
            <ImportSteps
              key={upload.id}
              upload={upload}
              asDemand={asDemand}
              onBusy={setImporting}
              onDone={(job, outcome, columns) => setDone({ job, outcome, columns })}
            />
          )}
        </fieldset>
      )}
    </Screen>
  );
}
