import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { activeUnlessAsked, InactiveFilter, ToggleFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { CountButton } from '../stock/CountForm';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { NewItemButton } from './ItemForm';
import { ItemTable, useItemPage } from './ItemTable';
import { useOpenByCode } from './useOpenByCode';

export function ItemsScreen() {
  const t = useTexts();
  const list = useListParams('naturalName,asc');
  const openByCode = useOpenByCode();
  const filter = {
    q: list.get('name'),
    active: activeUnlessAsked(list),
    supplierId: list.get('supplierId'),
    category: list.get('category'),
    belowMinimumOnly: list.get('belowMinimumOnly') === 'true' || undefined,
  };
  const page = useItemPage(list, filter);

  return (
    <Screen
      title={t.items.title}
      actions={
        <>
          <ExportMenu list="items" filter={filter} />
          <CountButton items={page.data?.content ?? []} label={t.stock.countPage} />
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
            {...list.filter('category')}
          />
          <ToggleFilter label={t.items.belowMinimum} {...list.filter('belowMinimumOnly')} />
          <InactiveFilter list={list} />
        </div>
        <ItemTable list={list} filter={filter} withSupplier />
      </Panel>
    </Screen>
  );
}
