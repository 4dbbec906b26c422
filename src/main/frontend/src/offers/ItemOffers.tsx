import { Badge, Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { api, queries } from '../api/client';
import type { Item, Offer } from '../api/types';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { useSupplier } from '../suppliers/supplierValues';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { OfferButton } from './OfferForm';

const useOffers = (item: Item) =>
  queries.useQuery('get', '/api/offers', { params: { query: { itemId: item.id, size: 100 } } }).data?.content ?? [];

/** Nothing, for an item that is simply bought at its price. */
export function ItemOffers({ item }: { item: Item }) {
  const t = useTexts();
  const offers = useOffers(item);
  return (
    offers.length > 0 && (
      <Panel title={t.offers.title} aside={<ExportMenu list="offers" filter={{ itemId: item.id }} size="xs" />}>
        <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }}>
          {offers.map((offer) => (
            <OfferCard key={offer.id} item={item} offer={offer} />
          ))}
        </SimpleGrid>
      </Panel>
    )
  );
}

function OfferCard({ item, offer }: { item: Item; offer: Offer }) {
  const t = useTexts();
  const format = useFormats();
  const supplier = useSupplier(offer.supplierId).data;
  const cost = (amount: number) =>
    [
      format.unitCostIn(amount * item.pricePer, offer.currency),
      item.pricePer > 1 && t.items.per(format.quantity(item.pricePer, item.unit)),
    ]
      .filter(Boolean)
      .join(' ');
  const quantity = (amount: number | null | undefined) => format.quantity(amount, item.unit);
  return (
    <Paper withBorder p="sm" role="group" aria-label={offer.supplierName}>
      <Stack gap="xs" h="100%">
        <Group justify="space-between" gap={4}>
          <RecordLink list="suppliers" id={offer.supplierId} name={offer.supplierName} />
          {offer.preferred && <Badge color="brand">{t.offers.preferred}</Badge>}
        </Group>
        <Text fz="xl" fw={650}>
          {cost(offer.unitCost)}
        </Text>
        <Facts
          facts={[
            [t.offers.packSize, quantity(offer.packSize) + (offer.packName ? ` (${offer.packName})` : '')],
            [t.offers.minimumOrder, quantity(offer.minimumOrder)],
            [t.suppliers.leadTime, format.days(offer.leadTimeDays ?? supplier?.leadTimeDays)],
            [t.offers.supplierSku, offer.supplierSku],
            [
              t.offers.breaks,
              offer.breaks.map((step) => t.offers.breakText(quantity(step.from), cost(step.unitCost))).join('\n'),
            ],
          ]}
        />
        <Group gap={0} justify="flex-end" mt="auto">
          <OfferButton item={item} offer={offer} />
          <ConfirmButton
            label={t.offers.remove}
            needs="ADMIN"
            variant="subtle"
            size="compact-sm"
            action={{
              question: t.offers.removeQuestion(offer.supplierName),
              destructive: true,
              send: (attempt) => api.DELETE('/api/offers/{id}', { params: { ...attempt, path: { id: offer.id } } }),
              notice: () => t.offers.removed,
            }}
          />
        </Group>
      </Stack>
    </Paper>
  );
}
