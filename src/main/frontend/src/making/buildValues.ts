import { type LotValues, lotRequest, NO_LOTS } from '../places/placeValues';
import { randomId } from '../api/attempt';
import type { Item, Recipe, Schemas } from '../api/types';
import { isNothing, numberIn, typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';

export interface BuildLine extends LotValues {
  key: string;
  itemId: string;
  itemName: string;
  unit?: string | null;
  decimals: number;
  tracking: Item['tracking'];
  available: number;
  /** What the recipe takes for its yield. */
  perYield?: number;
  /** Until something is typed, the recipe's proposal stands. */
  typed?: string;
  share: string;
  locationId: string;
}

export interface BuildValues {
  outputs: BuildLine[];
  inputs: BuildLine[];
  /** That of the first output. */
  recipe?: Pick<Recipe, 'id' | 'yield' | 'extraCost'>;
  extraCost?: string;
  occurredAt: string;
  reference: string;
  note: string;
}

export const NO_BUILD: BuildValues = { outputs: [], inputs: [], occurredAt: '', reference: '', note: '' };

type Source = Pick<BuildLine, 'itemId' | 'itemName' | 'unit' | 'decimals' | 'tracking' | 'available'>;

export const buildLine = (
  { itemId, itemName, unit, decimals, tracking, available }: Source,
  more: Partial<BuildLine> = {},
): BuildLine => ({
  key: randomId(),
  itemId,
  itemName,
  unit,
  decimals,
  tracking,
  available,
  share: '',
  locationId: '',
  ...NO_LOTS,
  ...more,
});

export const lineOfItem = (item: Item, typed = '') =>
  buildLine({ ...item, itemId: item.id, itemName: item.name }, { typed });

export function withRecipe(recipe: Recipe | null): Partial<BuildValues> {
  return recipe
    ? {
        recipe: { id: recipe.id, yield: recipe.yield, extraCost: recipe.extraCost },
        inputs: recipe.lines.map((line) => buildLine(line, { perYield: line.quantity })),
      }
    : {};
}

const milli = (quantity: number) => BigInt(Math.round(quantity * 1000));

/** What so many units take, rounded up as the server would. Whole numbers keep 0.1 × 3 from becoming 0.31. */
export function inProportion(perYield: number, units: number, made: number, decimals: number): number {
  const step = 10n ** BigInt(3 - decimals);
  const divisor = milli(made) * step;
  return Number(((milli(perYield) * milli(units) + divisor - 1n) / divisor) * step) / 1000;
}

/** How many of the recipe's product are being made. */
export function unitsOf({ outputs, recipe }: BuildValues): number {
  const units = outputs
    .filter(({ itemId }) => itemId === recipe?.id)
    .reduce((all, line) => all + (numberIn(line.typed ?? '') ?? 0), 0);
  return units > 0 && units < 1e9 ? units : 0;
}

export function proposalOf({ perYield, decimals }: BuildLine, values: BuildValues): number | undefined {
  return perYield !== undefined && values.recipe
    ? inProportion(perYield, unitsOf(values), values.recipe.yield, decimals)
    : undefined;
}

export const quantityText = (line: BuildLine, values: BuildValues, format: Formats) =>
  line.typed ?? format.editableQuantity(proposalOf(line, values) || undefined);

export function extraCostText(values: BuildValues, format: Formats): string {
  const { recipe } = values;
  return (
    values.extraCost ??
    (recipe?.extraCost
      ? format.editable(Math.round((Math.round(recipe.extraCost * 100) * unitsOf(values)) / recipe.yield) / 100)
      : '')
  );
}

/** A part of the recipe that is set to nothing was not used. */
export const usedOf = (values: BuildValues, format: Formats) =>
  values.inputs.filter(
    (line) => line.perYield === undefined || line.typed === undefined || !isNothing(quantityText(line, values, format)),
  );

export function buildRequest(values: BuildValues, occurredAt: string | null, format: Formats) {
  const lineOf = (line: BuildLine, inbound: boolean) => {
    const { expiresOn, ...lots } = lotRequest(line, line.tracking, inbound);
    return {
      itemId: line.itemId,
      quantity: typedNumber(quantityText(line, values, format)),
      locationId: line.locationId,
      ...lots,
      ...(inbound && { expiresOn, share: values.outputs.length > 1 ? typedNumber(line.share) : null }),
    };
  };
  return unchecked<Schemas['BuildRequest']>({
    outputs: values.outputs.map((line) => lineOf(line, true)),
    inputs: usedOf(values, format).map((line) => lineOf(line, false)),
    extraCost: typedNumber(extraCostText(values, format)),
    occurredAt,
    reference: values.reference,
    note: values.note,
  });
}

export function fieldOfBuild(path: string, values: BuildValues, format: Formats): string {
  const [, side, index, field = 'quantity'] = /^(outputs|inputs)\[(\d+)](?:\.(\w+))?/.exec(path) ?? [];
  const line = (side === 'outputs' ? values.outputs : usedOf(values, format))[Number(index)];
  return field === 'occurredAt' ? field : line ? `${line.key}.${field === 'itemId' ? 'quantity' : field}` : path;
}
