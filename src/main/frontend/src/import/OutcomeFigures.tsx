import { Alert, Button, Text } from '@mantine/core';
import { Info } from 'lucide-react';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Figures } from '../ui/Figures';
import { FieldChanges } from './FieldChanges';
import type { Outcome } from './importApi';
import { withoutSyntax, type Remedy } from './remedies';

const COUNTS = ['rows', 'created', 'updated', 'unchanged'] as const;
const EXTRAS = ['skipped', 'suppliersCreated', 'locationsCreated'] as const;
const LINES_SHOWN = 8;

interface Props {
  outcome: Outcome;
  /** Absent once the file has been stored. */
  onApply?: (remedies: Remedy[]) => void;
}

export function OutcomeFigures({ outcome, onApply }: Props) {
  const t = useTexts();
  const format = useFormats();
  const counts = [...COUNTS, ...EXTRAS.filter((count) => outcome[count] > 0)];
  const booked = [
    { label: t.import.quantityChange, value: format.change(outcome.quantityChange, null) },
    { label: t.import.valueChange, value: format.moneyChange(outcome.valueChange) },
  ];
  const placesIgnored = outcome.notices.some(({ code }) =>
    ['import.notice.place.ignored', 'import.notice.shops.added'].includes(code),
  );

  return (
    <>
      <Figures
        figures={[
          ...counts.map((count) => ({
            label: t.import.counts[count],
            value: format.number(outcome[count]),
            alarming: count === 'skipped',
          })),
          ...(outcome.quantityChange !== 0 || outcome.valueChange !== 0 ? booked : []),
        ]}
      />
      {outcome.changes.length > 0 && <FieldChanges changes={outcome.changes} />}
      {outcome.quantitiesIgnored > 0 && (
        <Text size="sm">{t.import.quantitiesIgnored(format.number(outcome.quantitiesIgnored))}</Text>
      )}
      {outcome.notices.length > 0 && (
        <Alert role="note" color="yellow" icon={<Info />} title={t.import.notices}>
          {outcome.notices.map(({ message, rows, rowCount }) => (
            <Text key={message} size="sm" className="user-text">
              {withoutSyntax(message)}{' '}
              {rowCount > 0 &&
                t.import.inRows(
                  rowCount,
                  rows.slice(0, LINES_SHOWN).join(', ') + (rowCount > LINES_SHOWN ? ', …' : ''),
                )}
            </Text>
          ))}
          {placesIgnored && onApply && (
            <Button
              className="wrapping"
              mt="xs"
              size="xs"
              variant="default"
              onClick={() => onApply([{ name: 'createLocations', value: 'true' }])}
            >
              {t.import.keepPlaces}
            </Button>
          )}
        </Alert>
      )}
    </>
  );
}
