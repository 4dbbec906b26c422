const PLAIN_LETTERS: Partial<Record<string, string>> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe' };

/** As the server searches: without regard to case and accents. */
export const searchable = (text: string) =>
  text
    .trim()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßøłđæœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
