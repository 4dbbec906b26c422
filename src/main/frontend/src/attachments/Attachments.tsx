import { Camera, FileText, Paperclip } from 'lucide-react';
import { addressOfFile, attach, type Owner, pathOfFiles } from './attach';
import { Anchor, Box, Button, FileButton, Group } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { api, queries } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import type { Schemas } from '../api/types';
import { FailureAlert } from '../errors/FailureAlert';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useMay } from '../session/session';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import { Picture } from './Picture';

export function Attachments({ owner, id }: { owner: Owner; id: string }) {
  const t = useTexts();
  const mayAdd = useMay('USER');
  const hasCamera = useMediaQuery('(pointer: coarse)');
  const forgetChoice = useRef<() => void>(null);
  const files = queries.useQuery('get', pathOfFiles(owner), { params: { path: { id } } });
  const adding = useMutation({
    mutationFn: async (chosen: File[]) => {
      for (const file of chosen) {
        await attach(owner, id, file);
      }
    },
    onSettled: () => {
      forgetChoice.current?.();
      refreshScreen();
    },
  });
  if (!mayAdd && files.data?.length === 0) {
    return null;
  }
  return (
    <div
      className="screen-only"
      onDragOver={(event) => mayAdd && event.preventDefault()}
      onDrop={(event) => {
        if (mayAdd) {
          event.preventDefault();
          adding.mutate(Array.from(event.dataTransfer.files));
        }
      }}
    >
      <Panel
        title={t.attachments.title}
        aside={
          mayAdd && (
            <Group gap="xs">
              {hasCamera && (
                <FileButton
                  accept="image/*"
                  capture="environment"
                  onChange={(photo) => photo && adding.mutate([photo])}
                >
                  {(props) => (
                    <Button
                      size="xs"
                      variant="default"
                      leftSection={<Camera size={16} />}
                      disabled={adding.isPending}
                      {...props}
                    >
                      {t.attachments.photograph}
                    </Button>
                  )}
                </FileButton>
              )}
              <FileButton multiple resetRef={forgetChoice} onChange={adding.mutate}>
                {(props) => (
                  <Button
                    size="xs"
                    variant="default"
                    leftSection={<Paperclip size={16} />}
                    loading={adding.isPending}
                    {...props}
                  >
                    {t.attachments.add}
                  </Button>
                )}
              </FileButton>
            </Group>
          )
        }
      >
        {adding.error && <FailureAlert error={adding.error} />}
        {files.error && <FailureAlert error={files.error} />}
        {files.data?.map((file) => (
          <AttachedFile key={file.id} file={file} />
        ))}
      </Panel>
    </div>
  );
}

function AttachedFile({ file }: { file: Schemas['AttachmentResponse'] }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <Group wrap="nowrap" gap="sm">
      {file.picture ? <Picture id={file.id} /> : <FileText size={36} strokeWidth={1} style={{ flex: 'none' }} />}
      <Box flex={1} miw={0}>
        <Anchor href={addressOfFile(file.id)} target="_blank" size="sm" fw={500} className="user-text">
          {file.name}
        </Anchor>
        <Detail>
          {[format.bytes(Math.max(file.size, 1000)), file.createdBy, format.dayOfInstant(file.createdAt)].join(' · ')}
        </Detail>
      </Box>
      <ConfirmButton
        label={t.attachments.remove}
        needs="ADMIN"
        variant="subtle"
        size="compact-xs"
        style={{ flex: 'none' }}
        action={{
          question: t.common.deleteQuestion(file.name),
          destructive: true,
          send: (attempt) => api.DELETE('/api/attachments/{id}', { params: { ...attempt, path: { id: file.id } } }),
          notice: () => t.common.deleted(file.name),
        }}
      />
    </Group>
  );
}
