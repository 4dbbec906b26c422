import { Alert, Button, Stack, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { useTexts } from '../i18n/language';
import { Copyable } from '../ui/Copyable';
import { envelopeOf } from './ApiError';
import { kindOf, type FailureKind } from './kinds';

interface Props {
  error: unknown;
  onRetry?: () => void;
  /** Rewords the server's message. */
  wording?: (message: string) => string;
  /** Fetches the record anew after a stale version. */
  onReload?: () => void;
}

/** How every failure looks, and what it offers to do next. */
export function FailureAlert({ error, onRetry, onReload, wording = (message) => message }: Props) {
  const t = useTexts();
  const kind = kindOf(error);
  const envelope = envelopeOf(error);
  const { unreachable, alreadySaved, changed, outdated } = t.failure.explanations;
  // The server's words for these are meant for a programmer, or never arrived.
  const ownMessages: Partial<Record<FailureKind, string>> = {
    unreachable,
    alreadySaved,
    stale: onReload ? changed : outdated,
  };
  const mayPass = kind === 'unreachable' || kind === 'broken';

  return (
    <Alert
      color={kind === 'stale' || kind === 'unsure' ? 'yellow' : 'red'}
      icon={<CircleAlert />}
      title={t.failure.titles[kind]}
    >
      <Stack gap="xs" align="flex-start">
        <Text size="sm" className="user-text">
          {ownMessages[kind] ?? (envelope && wording(envelope.message)) ?? t.failure.explanations.unknown}
        </Text>
        {kind === 'broken' && envelope && <Copyable label={t.failure.correlationId} value={envelope.correlationId} />}
        {mayPass && onRetry && (
          <Button size="xs" variant="default" onClick={onRetry}>
            {t.failure.retry}
          </Button>
        )}
        {kind === 'stale' && onReload && (
          <Button size="xs" variant="default" onClick={onReload}>
            {t.failure.reload}
          </Button>
        )}
      </Stack>
    </Alert>
  );
}
