import { Alert, Button, Code, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { api } from '../api/client';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';
import { watchScans } from '../items/scans';
import { saveFile } from '../lists/download';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { type Findings, findingsIn } from './scannerCheck';

const COLOURS = {
  right: 'green',
  standard: 'green',
  none: 'yellow',
  wrong: 'red',
  capitals: 'red',
  foreign: 'red',
  missing: 'red',
  replaced: 'red',
};

export function ScannerTest() {
  const { scannerTest: t, scan } = useTexts();
  const [{ layout, prefix, separator }, setFindings] = useState<Findings>({});
  const [arrived, setArrived] = useState<string>();
  const download = useMutation({
    mutationFn: async () => saveFile((await api.GET('/api/scan/test-sheet', { parseAs: 'stream' })).response),
    onError: notifyOfFailure,
  });
  useEffect(
    () =>
      watchScans(({ code }) => {
        setArrived(code);
        setFindings((before) => ({ ...before, ...findingsIn(code) }));
      }),
    [],
  );
  const result = (title: string, state: keyof typeof COLOURS | undefined, text: string) => (
    <Alert role="status" title={title} color={state ? COLOURS[state] : 'gray'}>
      {text}
    </Alert>
  );
  return (
    <Screen
      title={t.title}
      parent={{ to: '/scan', label: scan.title }}
      actions={
        <Button leftSection={<Download size={16} />} loading={download.isPending} onClick={() => download.mutate()}>
          {t.sheet}
        </Button>
      }
    >
      <Panel>
        <Text size="sm">{t.how}</Text>
        {result(t.layout, layout, layout ? t.layouts[layout] : t.awaits(1))}
        {result(t.prefix, prefix, prefix ? t.prefixes[prefix] : t.awaits(1))}
        {result(t.separator, separator, separator ? t.separators[separator] : t.awaits(2))}
        {arrived && (
          <Text size="sm" className="user-text">
            {t.arrived} <Code>{arrived.replaceAll('\u001d', '<GS>')}</Code>
          </Text>
        )}
      </Panel>
    </Screen>
  );
}
