import { type MantineBreakpoint, Table, Text, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { SortButton, sortDirection, type Sorting } from './SortButton';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** The API's name of the field to sort by. */
  sort?: string;
  numeric?: boolean;
  /** In pixels, for words that must not break beside a column of long text. */
  minWidth?: number;
  /** The narrowest screen that has room for it. */
  from?: MantineBreakpoint;
  /** For a column of controls, whose title only a screen reader needs. */
  control?: boolean;
  /** Stands in place of the title. */
  heading?: ReactNode;
  screenOnly?: boolean;
}

export interface TableProps<Row> {
  label: string;
  columns: (Column<Row> | false)[];
  rowKey: (row: Row) => string;
  empty?: string;
}

interface Props<Row> extends TableProps<Row> {
  rows: Row[];
  sorting?: Sorting;
}

export function DataTable<Row>({ label, columns, rows, rowKey, empty, sorting }: Props<Row>) {
  if (rows.length === 0) {
    return (
      <Text c="dimmed" size="sm" ta="center" py="xl">
        {empty}
      </Text>
    );
  }
  const shown = columns.filter((column) => column !== false);
  const layout = ({ numeric, from, control, screenOnly, minWidth }: Column<Row>) => ({
    className: [numeric && 'numeric', screenOnly && 'screen-only'].filter(Boolean).join(' '),
    visibleFrom: from,
    w: control ? 1 : undefined,
    miw: minWidth,
  });

  return (
    <div style={{ overflowX: 'auto', position: 'relative' }}>
      <Table aria-label={label} highlightOnHover>
        <Table.Thead>
          <Table.Tr>
            {shown.map((column, index) => (
              <Table.Th
                key={index}
                {...layout(column)}
                aria-sort={sortDirection(sorting, column.sort)}
                c="dimmed"
                fw={600}
                fz="xs"
              >
                <Heading column={column} sorting={sorting} />
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={rowKey(row)}>
              {shown.map((column, index) => (
                <Table.Td key={index} {...layout(column)}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function Heading<Row>({ column, sorting }: { column: Column<Row>; sorting?: Sorting }) {
  if (column.control) {
    return column.heading ?? <VisuallyHidden>{column.title}</VisuallyHidden>;
  }
  return sorting && column.sort ? (
    <SortButton title={column.title} field={column.sort} sorting={sorting} />
  ) : (
    column.title
  );
}
