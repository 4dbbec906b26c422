import { ActionIcon, Box, Group, NativeSelect, Text } from '@mantine/core';
import { CopyPlus, X } from 'lucide-react';
import type { Order } from '../api/types';
import { QuantityField } from '../forms/NumberField';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { LotFields } from '../places/LotFields';
import { NO_LOTS, type LotValues } from '../places/placeValues';
import { CostField } from '../stock/CostField';
import { Detail } from '../ui/RecordLink';
import { remeasured, scaleOf, unitsOf, type LineValues } from './orderValues';

interface Props {
  lines: LineValues[];
  form: Pick<ServerForm<{ lines: LineValues[] }>, 'bind' | 'update'>;
  detailOf?: (line: LineValues) => string;
  /** Without one, there is no cost to enter. */
  currency?: string;
  removable?: boolean;
  splittable?: boolean;
  lots?: 'in' | 'out';
  /** The order as it would be saved, which knows the costs that are left empty. */
  priced?: Order;
}

/** A quantity and a unit cost for each item, as an order and a receipt both take them. */
export function LineInputs({ lines, form, detailOf, currency, removable, splittable, lots, priced }: Props) {
  const t = useTexts();
  const format = useFormats();
  function usualCostOf(line: LineValues) {
    const cost = priced?.lines.find(({ itemId }) => itemId === line.itemId)?.unitCost ?? line.usualCost;
    return cost === undefined
      ? undefined
      : format.editable(Number((cost * scaleOf(line).cost).toFixed(line.inPacks ? 4 : 6)));
  }
  const input = (line: LineValues, field: 'quantity' | 'unitCost' | keyof LotValues) =>
    form.bind(`${line.key}.${field}`, line[field], (value) =>
      form.update({
        lines: lines.map((other) =>
          other === line
            ? {
                ...line,
                [field]: value,
                ...((field === 'quantity' || field === 'unitCost') && { [`${field}Typed`]: true }),
              }
            : other,
        ),
      }),
    );

  function split(line: LineValues) {
    const further = { ...line, ...NO_LOTS, key: `${line.itemId}-${lines.length}`, quantity: '' };
    form.update({ lines: lines.flatMap((other) => (other === line ? [line, further] : [other])) });
  }

  return lines.map((line) => (
    <Group key={line.key} role="group" aria-label={line.itemName} gap="xs" align="flex-start" className="order-line">
      <Box flex="1 1 14rem" style={{ alignSelf: 'center' }}>
        <Text size="sm" fw={500} className="user-text">
          {line.itemName}
        </Text>
        <Detail>{detailOf?.(line) ?? line.sku}</Detail>
        {currency && line.pack && (
          <NativeSelect
            size="xs"
            w="fit-content"
            mt={4}
            aria-label={t.items.unit}
            value={String(line.inPacks)}
            data={optionsOf({
              false: line.unit ?? t.orders.pieces,
              true: `${line.pack.name} (${format.quantity(line.pack.size, line.unit)})`,
            })}
            onChange={({ currentTarget }) =>
              form.update({
                lines: lines.map((other) =>
                  other === line ? remeasured(line, currentTarget.value === 'true', format) : other,
                ),
              })
            }
          />
        )}
      </Box>
      <Group gap="xs" align="flex-start" wrap="nowrap" flex="1 1 19rem" maw={{ xs: 320 }}>
        <QuantityField
          label={t.common.quantity}
          unit={line.inPacks ? line.pack?.name : line.unit}
          hint={line.inPacks && unitsOf(line) > 0 && `= ${format.quantity(unitsOf(line), line.unit)}`}
          flex={1}
          labelProps={{ fz: 'xs' }}
          {...input(line, 'quantity')}
        />
        {currency && (
          <CostField
            per={line.pricePer}
            unit={line.unit}
            {...(line.inPacks && { label: t.stock.costPer(line.pack?.name ?? '') })}
            currency={currency}
            placeholder={usualCostOf(line)}
            flex={1}
            labelProps={{ fz: 'xs' }}
            {...input(line, 'unitCost')}
          />
        )}
        {splittable && (
          <ActionIcon
            variant="subtle"
            color="dark"
            mt={28}
            aria-label={t.orders.splitLine}
            title={t.orders.splitLine}
            onClick={() => split(line)}
          >
            <CopyPlus size={16} />
          </ActionIcon>
        )}
        {removable && (
          <ActionIcon
            variant="subtle"
            color="dark"
            mt={28}
            aria-label={t.orders.removeLine(line.itemName)}
            onClick={() => form.update({ lines: lines.filter((other) => other !== line) })}
          >
            <X size={16} />
          </ActionIcon>
        )}
      </Group>
      {lots && line.tracking !== 'NONE' && (
        <Box w="100%">
          <LotFields
            itemId={line.itemId}
            tracking={line.tracking}
            inbound={lots === 'in'}
            field={(name) => input(line, name)}
          />
        </Box>
      )}
    </Group>
  ));
}
