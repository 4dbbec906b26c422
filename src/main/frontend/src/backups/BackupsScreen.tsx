import { Button, Code, Text, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { api, queries } from '../api/client';
import { Loaded } from '../errors/Loaded';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { saveFile } from '../lists/download';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { BackupWarning } from './BackupWarning';

export function BackupsScreen() {
  const t = useTexts();
  const format = useFormats();
  const { data: status } = queries.useQuery('get', '/api/admin/backups/status');

  return (
    <Screen
      title={t.backups.title}
      actions={<DownloadButton leftSection={<Download size={16} />}>{t.backups.downloadFresh}</DownloadButton>}
    >
      <BackupWarning details />
      <Panel>
        {status && (
          <Text size="sm" c="dimmed">
            {status.keep > 0 ? t.backups.explanation(status.keep) : t.backups.off}
          </Text>
        )}
        <Loaded query={queries.useQuery('get', '/api/admin/backups')}>
          {(backups) => (
            <DataTable
              label={t.backups.title}
              rows={backups}
              rowKey={(backup) => backup.name}
              empty={t.backups.none}
              columns={[
                { title: t.common.created, cell: (backup) => format.instant(backup.createdAt) },
                { title: t.backups.size, numeric: true, cell: (backup) => format.bytes(backup.bytes) },
                { title: t.backups.records, numeric: true, from: 'xs', cell: (backup) => format.number(backup.rows) },
                {
                  title: t.common.actions,
                  control: true,
                  cell: ({ name, available }) =>
                    available ? (
                      <DownloadButton name={name} variant="subtle" size="compact-xs">
                        {t.backups.download}
                      </DownloadButton>
                    ) : (
                      t.backups.elsewhere
                    ),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
      <Panel title={t.backups.restoring}>
        <Text size="sm">{t.backups.restoreSteps}</Text>
        <Code block>SSP_RESTORE=backup.ndjson.gz java -jar smart-supply-pro.jar</Code>
      </Panel>
    </Screen>
  );
}

/** Without a name, the backup is made now. */
function DownloadButton({ name, ...look }: ButtonProps & { name?: string }) {
  const download = useMutation({
    mutationFn: async () => {
      const { response } = await (name
        ? api.GET('/api/admin/backups/{name}', { params: { path: { name } }, parseAs: 'stream' })
        : api.GET('/api/admin/backup', { parseAs: 'stream' }));
      await saveFile(response);
    },
    onError: notifyOfFailure,
  });
  return <Button loading={download.isPending} onClick={() => download.mutate()} {...look} />;
}
