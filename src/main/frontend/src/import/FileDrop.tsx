import { Button, FileButton, Group, Text } from '@mantine/core';
import { FileSpreadsheet, FileUp } from 'lucide-react';
import { useRef, useState } from 'react';
import { useTexts } from '../i18n/language';
import { notify } from '../ui/notify';
import type { Upload } from './importApi';

export function FileDrop({ upload, onChange }: { upload: Upload | undefined; onChange: (upload: Upload) => void }) {
  const t = useTexts();
  const [hovering, setHovering] = useState(false);
  const forgetChoice = useRef<() => void>(null);
  const Icon = upload ? FileSpreadsheet : FileUp;

  async function take(file: File | null | undefined) {
    if (!file) {
      return;
    }
    try {
      // A copy, so that what was checked is what is imported, even if the file is saved again meanwhile.
      onChange({ id: performance.now(), name: file.name, content: new Blob([await file.arrayBuffer()]) });
    } catch {
      notify(t.import.unreadable(file.name), 'red');
    }
    // Choosing the same file again, once it is corrected, must count as a change.
    forgetChoice.current?.();
  }

  return (
    <Group
      className="file-drop"
      mod={{ hovering }}
      justify="center"
      px="md"
      py={upload ? 'md' : 56}
      onDragOver={(event) => {
        event.preventDefault();
        setHovering(true);
      }}
      onDragLeave={() => setHovering(false)}
      onDrop={(event) => {
        event.preventDefault();
        setHovering(false);
        void take(event.dataTransfer.files[0]);
      }}
    >
      <Icon size={24} />
      <Text ta="center" fw={upload ? 600 : undefined} className="user-text">
        {upload?.name ?? t.import.drop}
      </Text>
      <FileButton accept=".csv,.tsv,.txt,.xlsx,.xls,.ods" resetRef={forgetChoice} onChange={(file) => void take(file)}>
        {(props) => (
          <Button variant={upload ? 'default' : 'filled'} {...props}>
            {upload ? t.import.chooseAnother : t.import.choose}
          </Button>
        )}
      </FileButton>
    </Group>
  );
}
