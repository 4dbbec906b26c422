/** To four decimals, as an item's average cost is. */
export const costPerUnit = (value: number, quantity: number) => Math.round((value / quantity) * 10_000) / 10_000;
