import { queries } from '../api/client';
import type { Item } from '../api/types';
import { ChartPanel } from '../charts/ChartPanel';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

/** Nothing, for an item that has not sold in half a year. */
export function DemandChart({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const query = queries.useQuery('get', '/api/inventory/{id}/demand', { params: { path: { id: item.id } } });
  if (!query.data?.days.some((day) => day.quantity > 0)) {
    return null;
  }
  const { days, leadTimeDays, reorderPoint } = query.data;
  const quantity = (value: number) => format.quantity(value, item.unit);
  const note = leadTimeDays > 0 ? t.reorder.inLeadTime(format.days(leadTimeDays)) : t.reorder.demand;
  return (
    <ChartPanel
      title={t.reorder.demandTitle}
      note={note}
      kind="area"
      height={200}
      query={{ ...query, data: days }}
      pointsOf={(all) =>
        all.map((day) => ({ label: format.day(day.date), sold: leadTimeDays > 0 ? day.inLeadTime : day.quantity }))
      }
      series={[{ name: 'sold', label: note }]}
      formatValue={quantity}
      mark={{ y: reorderPoint, label: `${t.reorder.point} ${quantity(reorderPoint)}` }}
    />
  );
}
