type Line = { key: string };

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

const areLines = (value: unknown): value is Line[] =>
  Array.isArray(value) && value.every((line) => typeof line === 'object' && line !== null && 'key' in line);

/** The fresh record with the user's edits on top. What the user left alone takes the other person's change. */
export function keepEdits<Values extends object>(original: Values, typed: Values, fresh: Values): Values {
  const edits = (Object.keys(typed) as (keyof Values)[])
    .filter((name) => !same(typed[name], original[name]))
    .map((name) => {
      const [before, mine, theirs] = [original[name], typed[name], fresh[name]];
      return [name, areLines(before) && areLines(mine) && areLines(theirs) ? keepLines(before, mine, theirs) : mine];
    });
  return { ...fresh, ...(Object.fromEntries(edits) as Partial<Values>) };
}

/** Line by line. A line that one person removed stays if the other has changed it. */
function keepLines(original: Line[], typed: Line[], fresh: Line[]): Line[] {
  const twin = (line: Line, lines: Line[]) => lines.find(({ key }) => key === line.key);
  const isEdited = (line: Line) => !same(line, twin(line, original));
  const merged = fresh.flatMap((theirs) => {
    const [before, mine] = [twin(theirs, original), twin(theirs, typed)];
    if (!mine) {
      return isEdited(theirs) ? [theirs] : [];
    }
    return [before ? keepEdits(before, mine, theirs) : mine];
  });
  return [...merged, ...typed.filter((mine) => !twin(mine, fresh) && isEdited(mine))];
}
