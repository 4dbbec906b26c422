import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { use, useState } from 'react';
import { onlyOnce } from '../api/attempt';
import { api, queries } from '../api/client';
import type { Order, QueryOf } from '../api/types';
import { FailureAlert } from '../errors/FailureAlert';
import { kindOf } from '../errors/kinds';
import { Loaded } from '../errors/Loaded';
import { DialogContext } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { EmailForm } from '../suppliers/EmailForm';
import { notify } from '../ui/notify';
import { LetterheadWarning } from './CompanyForm';
import { asSeen } from './orderValues';

const MOST = 100;

export function SendDraftsButton({ filter }: { filter: QueryOf<'/api/purchase-orders'> }) {
  return (
    <DialogButton label={useTexts().sending.drafts} icon={Send} needs="ADMIN" width="lg" variant="filled">
      <Drafts filter={filter} />
    </DialogButton>
  );
}

function Drafts({ filter }: { filter: QueryOf<'/api/purchase-orders'> }) {
  const query = { ...filter, size: MOST };
  // What was seen is what is sent, and stays listed with its outcome.
  const drafts = queries.useQuery(
    'get',
    '/api/purchase-orders',
    { params: { query } },
    { staleTime: 'static', gcTime: 0 },
  );
  return <Loaded query={drafts}>{(page) => <Checklist drafts={page.content} />}</Loaded>;
}

function Checklist({ drafts }: { drafts: Order[] }) {
  const t = useTexts();
  const format = useFormats();
  const dialog = use(DialogContext);
  const suppliers = queries.useQuery('get', '/api/suppliers').data;
  const [attempts] = useState(() => new Map(drafts.map((draft) => [draft.id, onlyOnce()])));
  const [unticked, setUnticked] = useState<string[]>([]);
  const [outcomes, setOutcomes] = useState<Partial<Record<string, { failure?: unknown }>>>({});
  const addressOf = (draft: Order) => suppliers?.find(({ id }) => id === draft.supplierId)?.email;
  const isSent = (draft: Order) => outcomes[draft.id] !== undefined && outcomes[draft.id]?.failure === undefined;
  const due = drafts.filter((draft) => addressOf(draft) && !isSent(draft) && !unticked.includes(draft.id));

  const sending = useMutation({
    mutationFn: async () => {
      let failed = false;
      for (const draft of due) {
        const outcome = await api
          .POST('/api/purchase-orders/{id}/send', { params: asSeen(draft, attempts.get(draft.id) ?? {}) })
          .then(
            () => ({}),
            (failure: unknown) => ({ failure }),
          );
        failed ||= 'failure' in outcome;
        setOutcomes((earlier) => ({ ...earlier, [draft.id]: outcome }));
        if ('failure' in outcome && kindOf(outcome.failure) === 'unsure') {
          // Another click must not send it a second time unasked.
          setUnticked((earlier) => [...earlier, draft.id]);
        }
      }
      return failed ? 0 : due.length;
    },
    onSuccess: (count) => {
      if (count > 0) {
        dialog?.dismiss();
        notify(t.sending.sentAll(count));
      }
    },
  });

  return (
    <Stack gap="sm">
      <LetterheadWarning />
      {drafts.map((draft) => (
        <Stack key={draft.id} gap={4}>
          <YesNoField
            label={`${draft.number} · ${draft.supplierName} · ${format.moneyIn(draft.total, draft.currency)}`}
            description={isSent(draft) ? t.sending.done : (addressOf(draft) ?? t.sending.noAddress)}
            disabled={!addressOf(draft) || isSent(draft)}
            value={due.includes(draft)}
            onChange={(ticked) =>
              setUnticked(ticked ? unticked.filter((id) => id !== draft.id) : [...unticked, draft.id])
            }
          />
          {suppliers
            ?.filter(({ id, email }) => id === draft.supplierId && !email)
            .map((supplier) => (
              <EmailForm key={supplier.id} supplier={supplier} />
            ))}
          {outcomes[draft.id]?.failure !== undefined && <FailureAlert error={outcomes[draft.id]?.failure} />}
        </Stack>
      ))}
      <Group justify="flex-end" gap="sm" mt="xs">
        <Button variant="default" onClick={dialog?.dismiss}>
          {t.common.cancel}
        </Button>
        <Button type="submit" disabled={due.length === 0} loading={sending.isPending} onClick={() => sending.mutate()}>
          {due.length > 0 ? t.sending.count(due.length) : t.sending.send}
        </Button>
      </Group>
    </Stack>
  );
}
