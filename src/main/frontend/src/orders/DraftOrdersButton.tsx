import { FilePlus2 } from 'lucide-react';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { pathOf } from '../ui/RecordLink';

interface Props {
  /** Without a choice, everything in the list is drafted. */
  chosen: string[];
  supplierId: string | undefined;
  suggested: number;
}

export function DraftOrdersButton({ chosen, supplierId, suggested }: Props) {
  const t = useTexts();
  const navigate = useNavigate();
  const count = chosen.length || suggested;

  return (
    <ConfirmButton
      label={chosen.length > 0 ? t.reorder.draftChosen(count) : t.reorder.draftAll}
      title={t.reorder.draft}
      icon={FilePlus2}
      needs="ADMIN"
      variant="filled"
      disabled={count === 0}
      action={{
        question: t.reorder.draftQuestion(count),
        send: async (params) => {
          const itemIds = chosen.length > 0 ? chosen : supplierId ? await suggestedItemsOf(supplierId) : null;
          return bodyOf(api.POST('/api/reorder-suggestions/orders', { params, body: { itemIds } }));
        },
        notice: (drafts) => t.reorder.drafted(drafts.length),
        onDone: ([draft, another]) => navigate(draft && !another ? pathOf('orders', draft.id) : '/orders?status=DRAFT'),
      }}
    />
  );
}

async function suggestedItemsOf(supplierId: string): Promise<string[]> {
  const itemIds: string[] = [];
  for (let page = 0, pages = 1; page < pages; page++) {
    const query = { supplierId, page, size: 1000 };
    const { content, totalPages } = await bodyOf(api.GET('/api/reorder-suggestions', { params: { query } }));
    itemIds.push(...content.map((suggestion) => suggestion.itemId));
    pages = totalPages;
  }
  return itemIds;
}
