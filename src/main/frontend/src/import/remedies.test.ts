import { expect, test } from 'vitest';
import { applied, remediesIn, withoutSyntax } from './remedies';

test('remedies become options, and one without a value gets no button', () => {
  const remedies = remediesIn([
    'encoding=',
    'sheet=a=b',
    'map=Net: EUR:price',
    'as=sales',
    'skipFaulty=true',
    'default=supplier:A',
  ]);
  expect(remedies.reduce(applied, {})).toEqual({
    sheet: 'a=b',
    map: ['Net: EUR:price'],
    as: 'SALES',
    skipFaulty: true,
    default: ['supplier:A'],
    createSuppliers: true,
  });
});

test('advice for the API is cut off, and a user’s equals sign is not', () => {
  expect(withoutSyntax("'P=2mm' is unclear. Choose decimal=comma. Or not.")).toBe("'P=2mm' is unclear.");
  expect(withoutSyntax("No item 'P=2mm'. Correct it.")).toBe("No item 'P=2mm'. Correct it.");
});
