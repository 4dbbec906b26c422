import { Badge, Group, Text } from '@mantine/core';
import type { Order, OrderStatus } from '../api/types';
import { useTexts } from '../i18n/language';

const COLORS: Record<OrderStatus, string> = {
  DRAFT: 'gray',
  ORDERED: 'blue',
  PARTIALLY_RECEIVED: 'yellow',
  RECEIVED: 'brand',
  CANCELLED: 'gray',
  CLOSED: 'brand',
};

export function OrderBadges({ order }: { order: Order }) {
  const t = useTexts();
  // On paper the supplier needs to see only that an order does not count.
  const printed = order.status === 'DRAFT' || order.status === 'CANCELLED';
  return (
    <Group gap={4} className={printed ? undefined : 'screen-only'}>
      <Badge color={COLORS[order.status]}>{t.orderStatuses[order.status]}</Badge>
      {order.overdue && (
        <Text size="xs" c="red.9" fw={600}>
          {t.orders.daysLate(order.daysLate)}
        </Text>
      )}
    </Group>
  );
}
