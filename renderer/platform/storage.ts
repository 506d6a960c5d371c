const STORES = ['autosaves', 'recent'] as const;
type Store = (typeof STORES)[number];

let database: Promise<IDBDatabase> | undefined;

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('linkwright', 1);
    request.onupgradeneeded = () => {
      for (const store of STORES) request.result.createObjectStore(store, { keyPath: 'id' });
    };
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Settles once the change is on the disk. */
async function transact<T>(store: Store, act: (records: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  database ??= openDatabase();
  const transaction = (await database).transaction(store, 'readwrite', { durability: 'strict' });
  const request = act(transaction.objectStore(store));
  // Committed at once, the change outlives a page that is closing.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export interface Stored {
  id: string;
  time: number;
}

export async function put<T extends Stored>(store: Store, record: T): Promise<void> {
  await transact(store, (records) => records.put(record));
}

export const remove = (store: Store, id: string): Promise<void> => transact(store, (records) => records.delete(id));

/** A browser that forbids storage has nothing stored. */
export async function newestFirst<T extends Stored>(store: Store): Promise<T[]> {
  const all = await transact<T[]>(store, (records) => records.getAll()).catch(() => []);
  return all.sort((a, b) => b.time - a.time);
}
