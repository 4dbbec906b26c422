import { ActionIcon, Stack, Text } from '@mantine/core';
import { CopyPlus } from 'lucide-react';
import { type LotValues, NO_LOTS } from '../places/placeValues';
import { QuantityField } from '../forms/NumberField';
import { numberIn } from '../forms/request';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { LotFields } from '../places/LotFields';
import { usePlaceUsage } from '../places/placeQueries';
import { costPerUnit } from '../stock/costPerUnit';
import { PartLine } from './PartLine';
import { type BuildLine, buildLine, type BuildValues, proposalOf, quantityText } from './buildValues';

interface Props {
  side: 'outputs' | 'inputs';
  form: Pick<
    ServerForm<BuildValues>,
    'values' | 'bind' | 'update' | 'clearErrors'
  >; /** What each line is worth, once the build is sound. */
  worth: Partial<Record<string, number>>;
}

export function BuildLines({ side, form, worth }: Props) {
  const t = useTexts();
  const format = useFormats();
  const { locations } = usePlaceUsage();
  const { values } = form;
  const lines = values[side];
  const inbound = side === 'outputs';
  const change = (line: BuildLine, changes: Partial<BuildLine>) =>
    form.update({ [side]: lines.map((other) => (other === line ? { ...line, ...changes } : other)) });
  const input = (line: BuildLine, field: 'share' | 'locationId' | keyof LotValues) =>
    form.bind(`${line.key}.${field}`, line[field], (value) => change(line, { [field]: value }));

  function detailOf(line: BuildLine) {
    const proposal = proposalOf(line, values);
    const quantity = numberIn(quantityText(line, values, format)) ?? 0;
    const value = worth[line.key];
    return (
      <>
        {!inbound && (
          <Text span inherit c={quantity > line.available ? 'red' : undefined}>
            {t.reservations.available(format.quantity(line.available, line.unit))}
          </Text>
        )}
        {Boolean(proposal) && proposal !== quantity && ` · ${t.making.proposed(format.quantity(proposal, line.unit))}`}
        {value !== undefined &&
          (inbound
            ? t.making.each(format.unitCost(costPerUnit(value, quantity)), line.unit)
            : ` · ${format.money(-value)}`)}
      </>
    );
  }

  function split(line: BuildLine) {
    const further = buildLine(line, { ...NO_LOTS, typed: '' });
    form.update({ [side]: lines.flatMap((other) => (other === line ? [line, further] : [other])) });
  }

  return lines.map((line, index) => (
    <PartLine
      key={line.key}
      name={line.itemName}
      detail={detailOf(line)}
      onRemove={
        inbound && lines.length === 1 && values.recipe
          ? undefined
          : () => {
              form.clearErrors();
              form.update({ [side]: lines.filter((other) => other !== line) });
            }
      }
      below={
        (line.tracking !== 'NONE' || locations || (inbound && lines.length > 1)) && (
          <Stack gap={6}>
            {inbound && lines.length > 1 && (
              <QuantityField
                label={t.making.share}
                hint={index === 0 && t.making.shareHint}
                {...input(line, 'share')}
              />
            )}
            <LotFields
              itemId={line.itemId}
              tracking={line.tracking}
              inbound={inbound}
              field={(name) => input(line, name)}
            />
            <LocationSelect
              label={undefined}
              aria-label={t.places.location}
              size="xs"
              placeholder={`${t.places.location}: ${inbound ? t.scan.anyPlace.build : t.places.picked}`}
              {...input(line, 'locationId')}
            />
          </Stack>
        )
      }
    >
      <QuantityField
        w={170}
        aria-label={t.common.quantity}
        unit={line.unit}
        autoFocus={line.typed === ''}
        data-autofocus={(inbound && index === 0) || undefined}
        {...form.bind(`${line.key}.quantity`, quantityText(line, values, format), (typed) => {
          // What was said of the parts was about another quantity.
          if (inbound) {
            form.clearErrors();
          }
          change(line, { typed });
        })}
      />
      {line.tracking === 'LOT' && (
        <ActionIcon
          variant="subtle"
          color="dark"
          mt={4}
          aria-label={t.making.anotherLot(line.itemName)}
          title={t.making.anotherLot(line.itemName)}
          onClick={() => split(line)}
        >
          <CopyPlus size={16} />
        </ActionIcon>
      )}
    </PartLine>
  ));
}
