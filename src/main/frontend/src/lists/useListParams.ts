import { useSearchParams } from 'react-router';

export const PAGE_SIZES = [20, 50, 100];

export type ListParams = ReturnType<typeof useListParams>;

/**
 * A list's filters, order and page. They live in the address, so they survive a reload and can be shared. A second list
 * on a screen has a prefix for its own.
 */
export function useListParams(defaultSort?: string, prefix = '') {
  const [params, setParams] = useSearchParams();
  const get = (name: string) => params.get(prefix + name) || undefined;

  /** Any change but that of the page itself leads back to the first page. */
  function set(changes: Record<string, string | null | undefined>) {
    // The address is ahead of the last render when two changes come in quick succession.
    const next = new URLSearchParams(window.location.search);
    for (const [name, value] of Object.entries<string | null | undefined>({ page: null, ...changes })) {
      if (value) {
        next.set(prefix + name, value);
      } else {
        next.delete(prefix + name);
      }
    }
    setParams(next, { replace: !changes.page, flushSync: true });
  }

  const sort = get('sort') ?? defaultSort;
  const page = Math.max(1, Math.trunc(Number(get('page'))) || 1);
  const size = PAGE_SIZES.find((offered) => String(offered) === get('size')) ?? 20;

  return {
    get,
    set,
    sort,
    /** The parameter's value, if it is one of the keys of `choices`. */
    oneOf: <Key extends string>(name: string, choices: Record<Key, unknown>) =>
      Object.keys(choices).find((key): key is Key => key === get(name)),
    /** People count pages from 1, the API from 0. */
    paging: { page: page - 1, size, sort: sort ? [sort] : undefined },
    /** The props of an input that shows and changes one parameter. */
    filter: (name: string) => ({ value: get(name) ?? '', onChange: (value: string | null) => set({ [name]: value }) }),
  };
}
