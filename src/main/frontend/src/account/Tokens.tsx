import { Alert, Text } from '@mantine/core';
import { KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { api, queries } from '../api/client';
import { Loaded } from '../errors/Loaded';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Copyable } from '../ui/Copyable';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import { type Token, TokenForm } from './TokenForm';

export function Tokens() {
  const t = useTexts();
  const format = useFormats();
  const [issued, setIssued] = useState<Token>();

  return (
    <Panel
      title={t.tokens.title}
      aside={
        <DialogButton label={t.tokens.create} icon={Plus} needs="VIEWER" size="xs">
          <TokenForm onIssued={setIssued} />
        </DialogButton>
      }
    >
      <Text size="sm" c="dimmed">
        {t.tokens.explanation}
      </Text>
      {issued?.token && (
        <Alert icon={<KeyRound />} title={t.tokens.shownOnce}>
          <Copyable key={issued.id} label={issued.name} value={issued.token} />
        </Alert>
      )}
      <Loaded query={queries.useQuery('get', '/api/tokens')}>
        {(tokens) => (
          <DataTable
            label={t.tokens.title}
            rows={tokens}
            rowKey={(token) => token.id}
            empty={t.tokens.none}
            columns={[
              {
                title: t.common.name,
                cell: ({ name, scopes }) => (
                  <>
                    <span className="user-text">{name}</span>
                    <Detail>{scopes?.map((scope) => t.tokens.scopes[scope]).join(' · ') ?? t.tokens.everything}</Detail>
                  </>
                ),
              },
              { title: t.common.created, from: 'xs', cell: (token) => format.instant(token.createdAt) },
              {
                title: t.tokens.expires,
                cell: ({ expiresAt }) => (expiresAt ? format.instant(expiresAt) : t.tokens.never),
              },
              {
                title: t.common.actions,
                control: true,
                cell: ({ id, name }) => (
                  <ConfirmButton
                    label={t.tokens.revoke}
                    needs="VIEWER"
                    variant="subtle"
                    size="compact-xs"
                    action={{
                      question: t.tokens.revokeQuestion(name),
                      destructive: true,
                      send: () => api.DELETE('/api/tokens/{id}', { params: { path: { id } } }),
                      notice: () => t.tokens.revoked(name),
                      onDone: () => id === issued?.id && setIssued(undefined),
                    }}
                  />
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
