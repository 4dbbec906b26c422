import { SimpleGrid } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import type { Item, Recipe, Schemas } from '../api/types';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { useDialogForm } from '../forms/dialog';
import { typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import type { Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { AnyItemPicker } from '../items/ItemCombobox';
import { Total } from '../stock/BookedTotal';
import { costPerUnit } from '../stock/costPerUnit';
import { PartLine } from './PartLine';
import { fetchRecipe } from './recipeQueries';

function recipeValues(recipe: Recipe | null, format: Formats) {
  return {
    version: recipe?.version,
    yield: format.editableQuantity(recipe?.yield ?? 1),
    extraCost: recipe?.extraCost ? format.editable(recipe.extraCost) : '',
    lines: (recipe?.lines ?? []).map(({ itemId, itemName, sku, unit, quantity }) => ({
      key: itemId,
      itemName,
      sku,
      unit,
      quantity: format.editableQuantity(quantity),
    })),
  };
}

export function RecipeForm({ item, recipe }: { item: Item; recipe: Recipe | null }) {
  const t = useTexts();
  const format = useFormats();
  const form = useDialogForm({
    initial: recipeValues(recipe, format),
    reload: async () => recipeValues(await fetchRecipe(item.id), format),
    send: (values, attempt) =>
      bodyOf(
        api.PUT('/api/inventory/{id}/recipe', {
          params: { ...attempt, path: { id: item.id } },
          body: unchecked<Schemas['RecipeRequest']>({
            version: values.version,
            yield: typedNumber(values.yield),
            extraCost: typedNumber(values.extraCost),
            lines: values.lines.map(({ key, quantity }) => ({ itemId: key, quantity: typedNumber(quantity) })),
          }),
        }),
      ),
    fieldOf: (path, { lines }) =>
      path.replace(/^lines\[(\d+)].*/, (_, index: string) => lines[Number(index)]?.key ?? ''),
    notice: () => t.common.saved(item.name),
  });
  const { lines } = form.values;
  const rehearsed = useRehearsal(form, lines.length > 0);
  const { id, error } = form.bind('lines', '', () => undefined);

  return (
    <DialogForm form={form}>
      {lines.map((line) => (
        <PartLine
          key={line.key}
          name={line.itemName}
          detail={line.sku}
          onRemove={() => {
            form.clearErrors();
            form.update({ lines: lines.filter((other) => other !== line) });
          }}
        >
          <QuantityField
            w={180}
            aria-label={t.common.quantity}
            unit={line.unit}
            autoFocus={line.quantity === ''}
            {...form.bind(line.key, line.quantity, (quantity) =>
              form.update({ lines: lines.map((other) => (other === line ? { ...line, quantity } : other)) }),
            )}
          />
        </PartLine>
      ))}
      <AnyItemPicker
        label={t.making.addPart}
        id={id}
        error={error}
        except={[item.id, ...lines.map(({ key }) => key)]}
        onPick={({ id: key, name, sku, unit }) => {
          form.clearErrors();
          form.update({ lines: [...lines, { key, itemName: name, sku, unit, quantity: '' }] });
        }}
      />
      {item.kind !== 'KIT' && (
        <SimpleGrid cols={2}>
          <QuantityField label={t.making.yield} unit={item.unit} hint={item.name} {...form.field('yield')} />
          <MoneyField label={t.making.extraCost} hint={t.making.extraHint} {...form.field('extraCost')} />
        </SimpleGrid>
      )}
      <Total label={t.making.unitCost} text={format.unitCost(rehearsed && costPerUnit(rehearsed.unitCost, 1))} />
    </DialogForm>
  );
}
