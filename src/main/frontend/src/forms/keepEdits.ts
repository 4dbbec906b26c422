type Line = { key: string; itemName?: string };

const twin = (line: Line, lines: Line[]) => lines.find(({ key }) => key === line.key);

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

/** A field that two people have given different values. `line` is the one that it is on, in the list `list`. */
export interface Conflict {
  field: string;
  mine: unknown;
  theirs: unknown;
  within?: { list: string; line: Line };
}

type Fields = Record<string, unknown>;

export function conflictsIn(original: object, typed: object, fresh: object): Conflict[] {
  return Object.entries(typed as Fields).flatMap(([field, mine]): Conflict[] => {
    const [before, theirs] = [(original as Fields)[field], (fresh as Fields)[field]];
    if (areLines(before) && areLines(mine) && areLines(theirs)) {
      return mine.flatMap((line) => {
        const other = twin(line, theirs);
        return other
          ? conflictsIn(twin(line, before) ?? {}, line, other).map((conflict) => ({
              ...conflict,
              within: { list: field, line },
            }))
          : [];
      });
    }
    return mine === undefined || same(mine, before) || same(theirs, before) || same(mine, theirs)
      ? []
      : [{ field, mine, theirs }];
  });
}

export function settled<Values extends object>(values: Values, { field, within }: Conflict, value: unknown): Values {
  if (!within) {
    return { ...values, [field]: value };
  }
  const lines = (values as Fields)[within.list] as Line[];
  return {
    ...values,
    [within.list]: lines.map((line) => (line.key === within.line.key ? { ...line, [field]: value } : line)),
  };
}
