import { Trash2 } from 'lucide-react';
import { useNavigate } from 'react-router';
import type { Attempt } from '../api/attempt';
import { useTexts } from '../i18n/language';
import { ConfirmButton } from './ConfirmButton';

interface Props {
  name: string;
  /** Where to go once the record is gone. */
  list: string;
  send: (attempt: Attempt) => Promise<unknown>;
}

export function DeleteButton({ name, list, send }: Props) {
  const t = useTexts();
  const navigate = useNavigate();
  return (
    <ConfirmButton
      label={t.common.delete}
      icon={Trash2}
      needs="ADMIN"
      action={{
        question: t.common.deleteQuestion(name),
        destructive: true,
        send,
        notice: () => t.common.deleted(name),
        onDone: () => navigate(list, { replace: true, flushSync: true }),
      }}
    />
  );
}
