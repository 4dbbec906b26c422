/** Enough for English and German, which both know only one and many. */
export const plural = (count: number, one: string, many: string) => (count === 1 ? one : many);
