import { api, bodyOf } from '../api/client';
import type { Entry } from '../api/types';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useBookedText } from './useBookedText';

export function ReverseButton({ entry }: { entry: Entry }) {
  const t = useTexts();
  const format = useFormats();
  const bookedText = useBookedText();
  if (
    entry.reversalOf ||
    entry.reversedBy ||
    entry.change === 0 ||
    entry.buildId ||
    entry.kitId ||
    entry.reason === 'MERGED'
  ) {
    return null;
  }
  return (
    <ConfirmButton
      label={t.stock.reverse}
      title={t.stock.reverseEntry}
      needs="ADMIN"
      variant="subtle"
      size="compact-xs"
      action={{
        question: `${t.stock.reverseQuestion(t.reasons[entry.reason], format.change(entry.change, entry.unit), format.instant(entry.timestamp))} ${t.stock.willBook}: ${format.moneyChange(-entry.value)}`,
        send: (attempt) =>
          bodyOf(api.POST('/api/stock-history/{id}/reversal', { params: { ...attempt, path: { id: entry.id } } })),
        notice: (reversal) => bookedText(reversal),
      }}
    />
  );
}
