import { Group, Loader, Paper, Text } from '@mantine/core';
import { envelopeOf, fieldErrorsOf } from '../errors/ApiError';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Facts } from '../ui/Facts';
import type { EffectPreview } from './usePreview';
import { Detail } from '../ui/RecordLink';
import type { Revaluation } from '../api/types';

const REACHED_SHOWN = 8;

type Outcome = Pick<Revaluation, 'effect' | 'reached' | 'lateOn'> &
  Partial<Pick<Revaluation, 'entriesRevalued' | 'reachedCount'>>;

export function EffectBox({
  preview: { shown, waiting, result, error },
}: {
  preview: Omit<EffectPreview, 'result'> & { result?: Outcome };
}) {
  const t = useTexts();
  const format = useFormats();
  if (!shown) {
    return null;
  }
  const reachedCount = result?.reachedCount ?? result?.reached.length ?? 0;
  const refusal =
    envelopeOf(error)?.code === 'error.books.closed'
      ? envelopeOf(error)?.message
      : (Object.values(fieldErrorsOf(error))[0] ?? envelopeOf(error)?.message);

  return (
    <Paper role="status" aria-label={t.corrections.effect} aria-busy={waiting} bg="gray.0" p="sm" mih={112}>
      <Text size="sm" fw={600} mb={4}>
        {t.corrections.effect}
      </Text>
      {waiting && <Loader size="xs" />}
      {error && (
        <Text size="sm" className="user-text">
          {refusal ?? t.corrections.noPreview}
        </Text>
      )}
      {result && (
        <Facts
          facts={[
            [t.reports.cogs, format.moneyChange(result.effect.cogsCost)],
            [t.items.stockValue, format.moneyChange(result.effect.endingValue)],
            [t.reports.writeOffs, result.effect.writeOffCost ? format.moneyChange(result.effect.writeOffCost) : null],
            [t.corrections.revalued, result.entriesRevalued ? format.number(result.entriesRevalued) : null],
          ]}
        />
      )}
      {result?.lateOn && (
        <Text size="sm" mt="sm" fw={500}>
          {t.closing.late(format.day(result.lateOn))}
        </Text>
      )}
      {result && reachedCount > 0 && (
        <>
          <Text size="xs" c="dimmed" mt="sm">
            {t.making.reached}
          </Text>
          {result.reached.slice(0, REACHED_SHOWN).map(({ itemId, itemName, valueChange }) => (
            <Group key={itemId} justify="space-between" wrap="nowrap" fz="sm">
              <span className="user-text">{itemName}</span>
              <span className="numeric">
                {t.items.stockValue} {format.moneyChange(valueChange)}
              </span>
            </Group>
          ))}
          <Detail>
            {reachedCount > REACHED_SHOWN && t.corrections.more(format.number(reachedCount - REACHED_SHOWN))}
          </Detail>
        </>
      )}
    </Paper>
  );
}
