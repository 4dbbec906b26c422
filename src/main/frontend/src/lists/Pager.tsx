import { Group, NativeSelect, Pagination, Text } from '@mantine/core';
import { Navigate, useSearchParams } from 'react-router';
import type { Page } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PAGE_SIZES, type ListParams } from './useListParams';

export function Pager({ page, list }: { page: Page<unknown>; list: ListParams }) {
  const t = useTexts();
  const format = useFormats();
  const [params] = useSearchParams();
  const skipped = page.number * page.size;

  // The list has shrunk since this page was linked or left.
  if (page.content.length === 0 && page.number === list.paging.page) {
    const lastPage = new URLSearchParams({ ...Object.fromEntries(params), page: String(page.totalPages) });
    return <Navigate to={{ search: lastPage.toString() }} replace />;
  }
  return (
    <Group justify="space-between" gap="xs">
      <Text size="sm" c="dimmed" role="status">
        {t.paging.range(
          format.number(skipped + 1),
          format.number(skipped + page.content.length),
          format.number(page.totalElements),
        )}
      </Text>
      <Group gap="sm" className="screen-only">
        {page.totalElements > Math.min(...PAGE_SIZES) && (
          <NativeSelect
            size="xs"
            visibleFrom="sm"
            aria-label={t.paging.size}
            data={PAGE_SIZES.map((size) => ({ value: String(size), label: t.paging.perPage(size) }))}
            value={list.paging.size}
            onChange={(event) => list.set({ size: event.currentTarget.value })}
          />
        )}
        <Pagination
          size={30}
          gap={4}
          hideWithOnePage
          total={page.totalPages}
          value={list.paging.page + 1}
          onChange={(number) => list.set({ page: String(number) })}
          getItemProps={(number) => ({ 'aria-label': t.paging.page(number), fz: 'sm' })}
          getControlProps={(control) => ({ 'aria-label': control === 'next' ? t.paging.next : t.paging.previous })}
        />
      </Group>
    </Group>
  );
}
