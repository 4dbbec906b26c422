import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { allPages } from '../lists/allPages';

const ITEMS_AT_ONCE = 20_000;

/** Makes a level that has been tried the items' own. */
export function ApplyLevelButton({
  level,
  supplierId,
  onApplied,
}: {
  level: number;
  supplierId?: string;
  onApplied: () => void;
}) {
  const t = useTexts();
  const format = useFormats();

  async function apply({ query }: Attempt) {
    const items = await allPages((paging) =>
      bodyOf(api.GET('/api/forecasts', { params: { query: { supplierId, ...paging } } })),
    );
    let updated = 0;
    for (let start = 0; start < items.length; start += ITEMS_AT_ONCE) {
      const itemIds = items.slice(start, start + ITEMS_AT_ONCE).map(({ itemId }) => itemId);
      updated += (
        await bodyOf(
          api.PATCH('/api/inventory', { params: { query }, body: { itemIds, set: { serviceLevel: level } } }),
        )
      ).updated;
    }
    return updated;
  }

  return (
    <ConfirmButton
      label={t.reorder.apply}
      needs="ADMIN"
      size="xs"
      action={{
        question: (supplierId ? t.reorder.applyToSupplier : t.reorder.applyToAll)(format.level(level)),
        send: apply,
        notice: (updated) => t.bulk.changed(updated, format.number(updated)),
        onDone: onApplied,
      }}
    />
  );
}
