import { useId } from 'react';
import { OwnFilter, useOwnFilter } from '../fields/ownInLists';
import { useTexts } from '../i18n/language';
import { LabelsButton } from '../labels/LabelsButton';
import { ExportMenu } from '../lists/ExportMenu';
import { activeUnlessAsked, ChoiceFilter, InactiveFilter, ToggleFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { usePlaceUsage } from '../places/placeQueries';
import { useMay } from '../session/session';
import { CountButton } from '../stock/CountForm';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { Categories } from './Categories';
import { NewItemButton } from './ItemForm';
import { ItemTable, useItemPage } from './ItemTable';
import { SelectionBar } from './SelectionBar';
import { useOpenByCode } from './useOpenByCode';
import { useSelection } from './useSelection';

export function ItemsScreen() {
  const t = useTexts();
  const list = useListParams('naturalName,asc');
  const categories = useId();
  const openByCode = useOpenByCode();
  const filter = {
    q: list.get('name'),
    active: activeUnlessAsked(list),
    supplierId: list.get('supplierId'),
    category: list.get('category'),
    kind: list.oneOf('kind', t.making.kinds),
    belowMinimumOnly: list.get('belowMinimumOnly') === 'true' || undefined,
    by: 'AVAILABLE' as const,
    ...useOwnFilter('ITEM', list),
  };
  const page = useItemPage(list, filter).data;
  const shown = page?.content ?? [];
  const selection = useSelection();
  const { making } = usePlaceUsage();
  const mayChange = useMay('ADMIN');

  return (
    <Screen
      title={t.items.title}
      actions={
        <>
          <ExportMenu list="items" filter={filter} />
          <LabelsButton count={shown.length} records={{ itemIds: shown.map(({ id }) => id) }} />
          <CountButton items={shown.filter(({ kind }) => kind !== 'KIT')} label={t.stock.countPage} />
          <NewItemButton />
        </>
      }
    >
      <Panel>
        <div className="filters">
          <SearchField
            label={t.common.search}
            placeholder={t.items.searchHint}
            onEnter={openByCode}
            // Ready for a scanner, except where focus would raise an on-screen keyboard.
            autoFocus={!matchMedia('(pointer: coarse)').matches}
            {...list.filter('name')}
          />
          <SupplierFilter list={list} />
          <SearchField
            label={t.items.category}
            placeholder={t.items.categoryHint}
            narrow
            list={categories}
            {...list.filter('category')}
          />
          <Categories id={categories} />
          {making && <ChoiceFilter label={t.making.kind} choices={t.making.kinds} {...list.filter('kind')} />}
          <OwnFilter on="ITEM" list={list} />
          <ToggleFilter label={t.items.belowMinimum} {...list.filter('belowMinimumOnly')} />
          <InactiveFilter list={list} />
        </div>
        <SelectionBar selection={selection} filter={filter} found={page?.totalElements ?? 0} />
        <ItemTable list={list} filter={filter} withSupplier selection={mayChange ? selection : undefined} />
      </Panel>
    </Screen>
  );
}
