import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { QueryOf, Suggestion } from '../api/types';
import { typedNumber } from '../forms/request';
import { allSuggestions } from './allSuggestions';

export type Basket = ReturnType<typeof useBasket>;

interface Content {
  ticked: Suggestion[];
  typed: { row: Suggestion; quantity: string }[];
}

/** It outlasts a look at another screen. */
const kept: Content = { ticked: [], typed: [] };

/** What the buyer has ticked and retyped among the suggestions, across pages and filters. Only what is suggested now counts. */
export function useBasket(filter: QueryOf<'/api/reorder-suggestions'>) {
  const [ticked, setChosen] = useState(kept.ticked);
  const [typed, setEdits] = useState(kept.typed);
  useEffect(() => {
    Object.assign(kept, { ticked, typed });
  }, [ticked, typed]);
  const filled = ticked.length + typed.length > 0;
  const [filledUnder, setFilledUnder] = useState(filled ? null : JSON.stringify(filter));
  if (filledUnder !== JSON.stringify(filter) && (!filled || filledUnder !== null)) {
    setFilledUnder(filled ? null : JSON.stringify(filter));
  }
  // Once the filter has changed, its rows have other figures, or are gone.
  const fresh = useQuery({
    queryKey: ['all suggestions', filter],
    queryFn: () => allSuggestions(filter),
    enabled: filledUnder === null,
  }).data;
  const now = (row: Suggestion) =>
    filledUnder === null && fresh ? fresh.filter(({ itemId }) => itemId === row.itemId) : [row];
  const chosen = ticked.flatMap(now);
  const edits = typed.flatMap(({ row, quantity }) => now(row).map((present) => ({ row: present, quantity })));
  const editOf = (row: Suggestion) => edits.find((edit) => edit.row.itemId === row.itemId);
  // A price break may still change it, so the drafts' dialog asks the server.
  const amountOf = (row: Suggestion) => {
    const edit = editOf(row);
    return edit ? (Number(typedNumber(edit.quantity)) || 0) * row.unitCost : row.total;
  };

  return {
    chosen,
    /** The names of those that wait for another filter. */
    aside: [
      ...new Set(
        [...ticked, ...typed.map(({ row }) => row)].filter((row) => now(row).length === 0).map((row) => row.itemName),
      ),
    ],
    edits,
    editOf,
    empty: () => {
      Object.assign(kept, { ticked: [], typed: [] });
      setChosen([]);
      setEdits([]);
    },
    amountOf,
    isChosen: (row: Suggestion) => chosen.some(({ itemId }) => itemId === row.itemId),
    choose: (row: Suggestion, wanted: boolean) =>
      setChosen([...ticked.filter(({ itemId }) => itemId !== row.itemId), ...(wanted ? [row] : [])]),
    edit: (row: Suggestion, quantity: string) =>
      setEdits([...typed.filter((edit) => edit.row.itemId !== row.itemId), { row, quantity }]),
    /** By currency: of what is ticked, or else of all, from the server's totals. */
    totals(ofAll: Record<string, number>) {
      const sums = new Map(chosen.length > 0 ? [] : Object.entries(ofAll));
      for (const row of chosen.length > 0 ? chosen : edits.map((edit) => edit.row)) {
        sums.set(row.currency, (sums.get(row.currency) ?? 0) + amountOf(row) - (chosen.length > 0 ? 0 : row.total));
      }
      return [...sums];
    },
  };
}
