import { useState } from 'react';
import type { Suggestion } from '../api/types';
import { typedNumber } from '../forms/request';

export type Basket = ReturnType<typeof useBasket>;

/** What the buyer has ticked and retyped among the suggestions, across pages. Another filter empties it. */
export function useBasket(filter: string) {
  const [chosen, setChosen] = useState<Suggestion[]>([]);
  const [edits, setEdits] = useState<{ row: Suggestion; quantity: string }[]>([]);
  const [filledUnder, setFilledUnder] = useState(filter);
  if (filledUnder !== filter) {
    setFilledUnder(filter);
    setChosen([]);
    setEdits([]);
  }
  const editOf = (row: Suggestion) => edits.find((edit) => edit.row.itemId === row.itemId);
  // A price break may still change it, so the drafts' dialog asks the server.
  const amountOf = (row: Suggestion) => {
    const edit = editOf(row);
    return edit ? (Number(typedNumber(edit.quantity)) || 0) * row.unitCost : row.total;
  };

  return {
    chosen,
    edits,
    editOf,
    amountOf,
    isChosen: (row: Suggestion) => chosen.some(({ itemId }) => itemId === row.itemId),
    choose: (row: Suggestion, wanted: boolean) =>
      setChosen([...chosen.filter(({ itemId }) => itemId !== row.itemId), ...(wanted ? [row] : [])]),
    edit: (row: Suggestion, quantity: string) =>
      setEdits([...edits.filter((edit) => edit.row.itemId !== row.itemId), { row, quantity }]),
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
