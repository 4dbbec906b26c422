import { Button, Code, Group, Text } from '@mantine/core';
import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { useTexts } from '../i18n/language';

export function Copyable({ label, value }: { label: string; value: string }) {
  const t = useTexts();
  const text = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      if (text.current) {
        getSelection()?.selectAllChildren(text.current);
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- over plain HTTP there is no other way
        setCopied(document.execCommand('copy'));
      }
    }
  }

  return (
    <Group gap="xs">
      <Text size="sm">{label}</Text>
      <Code ref={text} className="user-text">
        {value}
      </Code>
      <Button
        size="xs"
        variant="default"
        leftSection={copied ? <Check size={14} /> : <Copy size={14} />}
        onClick={() => void copy()}
      >
        {copied ? t.common.copied : t.common.copy}
      </Button>
    </Group>
  );
}
