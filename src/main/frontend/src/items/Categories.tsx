import { queries } from '../api/client';

/** Offers the categories in use to the input whose `list` is this id. */
export function Categories({ id }: { id: string }) {
  const { data } = queries.useQuery('get', '/api/inventory/categories', {}, { staleTime: 10_000 });
  return (
    <datalist id={id}>
      {data?.map((category) => (
        <option key={category} value={category} />
      ))}
    </datalist>
  );
}
