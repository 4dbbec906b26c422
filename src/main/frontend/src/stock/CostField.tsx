import { MoneyField, type NumberProps } from '../forms/NumberField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

interface Props extends NumberProps {
  /** The number of units that the cost is typed for, as the item's price is. */
  per: number;
  unit?: string | null;
  currency?: string;
}

export function CostField({ per, unit, ...input }: Props) {
  const t = useTexts();
  const format = useFormats();
  return <MoneyField label={per === 1 ? t.stock.unitCost : t.stock.costPer(format.quantity(per, unit))} {...input} />;
}
