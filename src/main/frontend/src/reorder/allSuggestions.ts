import { api, bodyOf } from '../api/client';
import type { QueryOf, Suggestion } from '../api/types';

export async function allSuggestions(filter: QueryOf<'/api/reorder-suggestions'>): Promise<Suggestion[]> {
  const all: Suggestion[] = [];
  for (let page = 0, pages = 1; page < pages; page++) {
    const { content, totalPages } = await bodyOf(
      api.GET('/api/reorder-suggestions', { params: { query: { ...filter, page, size: 1000 } } }),
    );
    all.push(...content);
    pages = totalPages;
  }
  return all;
}
