import { useSyncExternalStore } from 'react';
import { randomId } from '../api/attempt';
import { remembered } from '../ui/remembered';
import { emptyList, type Scan, type ScanList, type Task } from './list';
import { readList } from './storedList';

export type ListStore = ReturnType<typeof createStore>;

const stores = new Map<string, ListStore>();

function createStore(name: string, task: Task) {
  const stored = remembered(name);
  const listeners = new Set<() => void>();
  let text: string | null | undefined;
  let list = emptyList(task);

  /** Another tab may have changed it. Where the browser stores nothing, it lives in memory. */
  function get() {
    const present = stored.get();
    if (present && present !== text) {
      text = present;
      list = readList(task, present);
    }
    return list;
  }

  return {
    task,
    get,
    change: (change: (list: ScanList) => ScanList) => {
      list = change(get());
      stored.set(JSON.stringify(list));
      text = stored.get();
      listeners.forEach((listener) => listener());
    },
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      window.addEventListener('storage', listener);
      return () => {
        listeners.delete(listener);
        window.removeEventListener('storage', listener);
      };
    },
  };
}

/** A user's list for a task. Every change is in the browser's storage before it is on the screen. */
export function listStore(email: string, task: Task): ListStore {
  const name = `scan.${email}.${task}`;
  const store = stores.get(name) ?? createStore(name, task);
  stores.set(name, store);
  return store;
}

export const useList = (store: ListStore) => useSyncExternalStore(store.subscribe, store.get);

export const enqueue = (store: ListStore, code: string, more?: Pick<Scan, 'into' | 'found'>) =>
  store.change((present) => ({ ...present, waiting: [...present.waiting, { id: randomId(), code, ...more }] }));
