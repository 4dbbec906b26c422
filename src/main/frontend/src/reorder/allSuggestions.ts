import { api, bodyOf } from '../api/client';
import type { QueryOf } from '../api/types';
import { allPages } from '../lists/allPages';

export const allSuggestions = (filter: QueryOf<'/api/reorder-suggestions'>) =>
  allPages((paging) => bodyOf(api.GET('/api/reorder-suggestions', { params: { query: { ...filter, ...paging } } })));
