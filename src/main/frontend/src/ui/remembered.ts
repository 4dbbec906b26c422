/** A value that outlasts the page. Where the browser blocks storage, it is simply forgotten. */
export function remembered(name: string) {
  const key = `smart-supply-pro.${name}`;
  return {
    get: () => withStorage((storage) => storage.getItem(key)),
    set: (value: string) => withStorage((storage) => storage.setItem(key, value)),
    clear: () => withStorage((storage) => storage.removeItem(key)),
  };
}

function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}
