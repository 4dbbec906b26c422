/** The fresh record with the user's edits on top. What the user left alone takes the other person's change. */
export function keepEdits<Values extends object>(original: Values, typed: Values, fresh: Values): Values {
  const edits = Object.entries(typed).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(original[name as keyof Values]),
  );
  return { ...fresh, ...Object.fromEntries(edits) };
}
