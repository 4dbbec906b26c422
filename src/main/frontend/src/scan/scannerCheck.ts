/** What TestSheet.java prints. */
export const KEYBOARD_CODE = 'yzYZqa-_/.1290';
const GS1_START = '010950110153000310ABC123';
const GS1_END = '17351231';

export interface Findings {
  layout?: 'right' | 'wrong' | 'capitals';
  /** A `standard` prefix names the kind of symbol. Any other addition spoils every code. */
  prefix?: 'none' | 'standard' | 'foreign';
  separator?: 'right' | 'missing' | 'replaced';
}

/** What one scan of the test sheet tells of the scanner. */
export function findingsIn(code: string): Findings {
  const start = code.search(/010950110153000310/);
  if (start >= 0) {
    const between = code.slice(start + GS1_START.length, Math.max(code.lastIndexOf(GS1_END), 0));
    return { separator: between === '\u001d' ? 'right' : between ? 'replaced' : 'missing' };
  }
  const at = code.toLowerCase().indexOf(KEYBOARD_CODE.toLowerCase());
  if (!/1290$/.test(code) && /^(]\w\w)?[\dA-Z][-\dA-Z]*$/.test(code)) {
    // It is not from the sheet.
    return {};
  }
  if (at < 0) {
    // Under another layout the prefix is garbled too, so nothing can be said of it.
    return { layout: 'wrong', prefix: undefined };
  }
  const added = code.slice(0, at) + code.slice(at + KEYBOARD_CODE.length);
  return {
    layout: code.includes(KEYBOARD_CODE) ? 'right' : 'capitals',
    prefix: !added ? 'none' : at === 3 && /^]C0$/i.test(added) ? 'standard' : 'foreign',
  };
}
