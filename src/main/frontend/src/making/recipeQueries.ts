import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Recipe } from '../api/types';
import { kindOf } from '../errors/kinds';

/** Null for an item without one. */
export async function fetchRecipe(id: string): Promise<Recipe | null> {
  try {
    return await bodyOf(api.GET('/api/inventory/{id}/recipe', { params: { path: { id } } }));
  } catch (error) {
    if (kindOf(error) === 'missing') {
      return null;
    }
    throw error;
  }
}

export const useRecipe = (id: string, enabled = true) =>
  useQuery({ queryKey: ['recipe', id], queryFn: () => fetchRecipe(id), enabled });
