import { Group, Text } from '@mantine/core';
import { api, queries } from '../api/client';
import type { Item, Recipe } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { usePlaceUsage } from '../places/placeQueries';
import { costPerUnit } from '../stock/costPerUnit';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';
import { MissingButton } from './MissingParts';
import { RecipeForm } from './RecipeForm';
import { RecipeTree } from './RecipeTree';
import { useRecipe } from './recipeQueries';

/** An item's recipe, and where it is used. Nothing in a store that makes nothing. */
export function ItemMaking({ item }: { item: Item }) {
  const { making } = usePlaceUsage();
  const recipe = useRecipe(item.id, making || item.kind !== 'BOUGHT');
  return (
    <>
      {(item.kind !== 'BOUGHT' || recipe.data) && (
        <Loaded query={recipe}>{(found) => <RecipePanel item={item} recipe={found} />}</Loaded>
      )}
      {making && <UsedIn item={item} />}
    </>
  );
}

function RecipePanel({ item, recipe }: { item: Item; recipe: Recipe | null }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <Panel
      title={t.making.recipe}
      aside={
        <Group gap="xs" className="screen-only">
          {recipe && <MissingButton item={item} quantity={recipe.yield} />}
          {recipe && <ExportMenu list="recipes" filter={{ itemId: item.id }} size="xs" />}
          <DialogButton
            label={recipe ? t.making.editRecipe : t.making.addRecipe}
            title={`${t.making.recipe}: ${item.name}`}
            needs="ADMIN"
            size="xs"
            width="lg"
            variant={recipe ? 'default' : 'filled'}
          >
            <RecipeForm item={item} recipe={recipe} />
          </DialogButton>
          {recipe && (
            <ConfirmButton
              label={t.making.removeRecipe}
              needs="ADMIN"
              size="xs"
              variant="subtle"
              action={{
                question: t.making.removeQuestion(item.name),
                destructive: true,
                send: (attempt) =>
                  api.DELETE('/api/inventory/{id}/recipe', { params: { ...attempt, path: { id: item.id } } }),
                notice: () => t.making.recipeRemoved,
              }}
            />
          )}
        </Group>
      }
    >
      {recipe ? (
        <>
          <Facts
            columns={4}
            facts={[
              [t.making.unitCost, format.unitCost(costPerUnit(recipe.unitCost, 1))],
              [t.making.buildable, format.quantity(recipe.buildable, item.unit)],
            ]}
          />
          <RecipeTree recipe={recipe} />
          <Detail>
            {t.making.makes(format.quantity(recipe.yield, item.unit))} {t.making.costHint}
          </Detail>
        </>
      ) : (
        <Text size="sm" c="dimmed">
          {t.making.noRecipe[item.kind === 'KIT' ? 'KIT' : 'MADE']} {t.making.importHint}
        </Text>
      )}
    </Panel>
  );
}

function UsedIn({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams(undefined, 'uses.');
  const uses = queries.useQuery('get', '/api/inventory/{id}/used-in', {
    params: { path: { id: item.id }, query: list.paging },
  });
  return (
    Boolean(uses.data?.totalElements) && (
      <Panel title={t.making.usedIn}>
        <PagedTable
          label={t.making.usedIn}
          query={uses}
          list={list}
          rowKey={(use) => use.itemId}
          columns={[
            {
              title: t.items.item,
              cell: (use) => <RecordLink list="items" id={use.itemId} name={use.itemName} detail={use.sku} />,
            },
            {
              title: t.common.quantity,
              numeric: true,
              cell: (use) =>
                t.making.takes(format.quantity(use.quantity, item.unit), format.quantity(use.yield, use.unit)),
            },
          ]}
        />
      </Panel>
    )
  );
}
