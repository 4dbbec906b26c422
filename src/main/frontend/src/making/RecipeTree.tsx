import { ActionIcon, Box, Group, Table, Text } from '@mantine/core';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { Recipe } from '../api/types';
import { FailureAlert } from '../errors/FailureAlert';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { costPerUnit } from '../stock/costPerUnit';
import { RecordLink } from '../ui/RecordLink';
import { useRecipe } from './recipeQueries';

/** Each level's quantities and costs are for what the level above takes of it, so that they add up. */
export function RecipeTree({ recipe }: { recipe: Recipe }) {
  const t = useTexts();
  const heading = { c: 'dimmed', fw: 600, fz: 'xs' };
  return (
    <div style={{ overflowX: 'auto' }}>
      <Table aria-label={t.making.recipe}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th {...heading}>{t.making.part}</Table.Th>
            <Table.Th {...heading} className="numeric">
              {t.common.quantity}
            </Table.Th>
            <Table.Th {...heading} className="numeric" visibleFrom="xs">
              {t.making.available}
            </Table.Th>
            <Table.Th {...heading} className="numeric" visibleFrom="sm">
              {t.stock.unitCost}
            </Table.Th>
            <Table.Th {...heading} className="numeric">
              {t.making.cost}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          <Level recipe={recipe} units={recipe.yield} depth={0} />
        </Table.Tbody>
      </Table>
    </div>
  );
}

const INDENT = 20;
const TOGGLE = 32;

function Level({ recipe, units, depth }: { recipe: Recipe; units: number; depth: number }) {
  const t = useTexts();
  const format = useFormats();
  const scale = units / recipe.yield;
  return (
    <>
      {recipe.lines.map((line) => (
        <Part key={line.itemId} line={line} quantity={line.quantity * scale} depth={depth} />
      ))}
      {recipe.extraCost > 0 && (
        <Table.Tr c={depth > 0 ? 'dimmed' : undefined}>
          <Table.Td colSpan={2}>
            <Box pl={depth * INDENT + TOGGLE}>{t.making.extraCost}</Box>
          </Table.Td>
          <Table.Td visibleFrom="xs" />
          <Table.Td visibleFrom="sm" />
          <Table.Td className="numeric">{format.money(recipe.extraCost * scale)}</Table.Td>
        </Table.Tr>
      )}
    </>
  );
}

function Part({ line, quantity, depth }: { line: Recipe['lines'][number]; quantity: number; depth: number }) {
  const t = useTexts();
  const format = useFormats();
  const [open, setOpen] = useState(false);
  const below = useRecipe(line.itemId, open);
  return (
    <>
      <Table.Tr c={depth > 0 ? 'dimmed' : undefined}>
        <Table.Td>
          <Group gap={0} wrap="nowrap" pl={depth * INDENT + (line.hasRecipe ? 0 : TOGGLE)}>
            {line.hasRecipe && (
              <ActionIcon
                variant="subtle"
                color="gray"
                c="inherit"
                mr={4}
                aria-label={t.making.showParts(line.itemName)}
                aria-expanded={open}
                loading={below.isLoading}
                onClick={() => setOpen(!open)}
              >
                {open ? <ChevronDown size={16} /> : <ChevronRight size={16} />}
              </ActionIcon>
            )}
            <div>
              <RecordLink list="items" id={line.itemId} name={line.itemName} detail={line.sku} />
            </div>
          </Group>
        </Table.Td>
        <Table.Td className="numeric">{format.quantity(quantity, line.unit)}</Table.Td>
        <Table.Td className="numeric" visibleFrom="xs">
          <Text span inherit c={depth === 0 && line.available < quantity ? 'red' : undefined}>
            {format.quantity(line.available, line.unit)}
          </Text>
        </Table.Td>
        <Table.Td className="numeric" visibleFrom="sm">
          {format.unitCost(costPerUnit(line.unitCost, 1))}
        </Table.Td>
        <Table.Td className="numeric">{format.money(line.unitCost * quantity)}</Table.Td>
      </Table.Tr>
      {open && below.error && (
        <Table.Tr>
          <Table.Td colSpan={5}>
            <FailureAlert error={below.error} />
          </Table.Td>
        </Table.Tr>
      )}
      {open && below.data && <Level recipe={below.data} units={quantity} depth={depth + 1} />}
    </>
  );
}
