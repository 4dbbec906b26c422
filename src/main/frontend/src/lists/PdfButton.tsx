import { Button, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { saveFile } from './download';

interface Props extends ButtonProps {
  label: string;
  load: () => Promise<{ response: Response }>;
}

export function PdfButton({ label, load, ...look }: Props) {
  const download = useMutation({ mutationFn: async () => saveFile((await load()).response), onError: notifyOfFailure });
  return (
    <Button
      variant="default"
      leftSection={<Download size={16} />}
      loading={download.isPending}
      onClick={() => download.mutate()}
      {...look}
    >
      {label}
    </Button>
  );
}
