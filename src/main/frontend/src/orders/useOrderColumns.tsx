import { Box } from '@mantine/core';
import type { Order } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Column } from '../lists/DataTable';
import { Detail, RecordLink } from '../ui/RecordLink';
import { NewDateButton } from './NewDateForm';
import { OrderBadges } from './OrderBadges';

export function useOrderColumns() {
  const t = useTexts();
  const format = useFormats();
  return {
    number: {
      title: t.orders.order,
      sort: 'number',
      cell: (order) => (
        <Box className="order-number">
          <RecordLink
            list="orders"
            id={order.id}
            name={order.number}
            detail={<Box hiddenFrom="md">{order.supplierName}</Box>}
          />
        </Box>
      ),
    },
    supplier: {
      title: t.suppliers.supplier,
      sort: 'supplierName',
      from: 'md',
      cell: (order) => <span className="user-text">{order.supplierName}</span>,
    },
    status: { title: t.common.status, sort: 'status', cell: (order) => <OrderBadges order={order} /> },
    createdAt: {
      title: t.common.created,
      sort: 'createdAt',
      from: 'lg',
      cell: (order) => format.dayOfInstant(order.createdAt),
    },
    expectedOn: {
      title: t.orders.expectedOn,
      sort: 'expectedOn',
      from: 'xs',
      cell: (order) => format.day(order.expectedOn),
    },
    total: {
      title: t.orders.total,
      sort: 'total',
      numeric: true,
      cell: (order) => format.moneyIn(order.total, order.currency),
    },
    late: {
      title: t.orders.expectedOn,
      cell: (order) => (
        <>
          {format.day(order.expectedOn)}
          <Detail>{t.orders.daysLate(order.daysLate)}</Detail>
        </>
      ),
    },
    newDate: {
      title: t.common.actions,
      control: true,
      cell: (order) => order.overdue && <NewDateButton order={order} inRow />,
    },
  } satisfies Record<string, Column<Order>>;
}
