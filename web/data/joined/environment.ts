export type KeyValueStorage = Pick<Storage, "getItem" | "setItem" | "removeItem"> & { keys(): string[] };

/** All in milliseconds. */
export type Timeouts = {
  pingEvery: number;
  /** A pong that takes longer than this makes the connection slow, and one that takes longer than `stale` ends it. */
  slow: number;
  stale: number;
  reconnectMin: number;
  reconnectMax: number;
  request: number;
  command: number;
};

export const TIMEOUTS: Timeouts = {
  pingEvery: 2000,
  slow: 750,
  stale: 4000,
  reconnectMin: 300,
  reconnectMax: 3000,
  request: 10_000,
  command: 5000,
};

/** The floor client's platform dependencies, injected so that it runs in Node as it does in a browser. */
export type Environment = {
  /** The app's address. The API is under `api/` there. */
  address: string;
  fetch(address: URL, options: RequestInit): Promise<Response>;
  WebSocket: new (address: string) => WebSocket;
  /** Shared by the device's tabs. */
  storage: KeyValueStorage;
  tabStorage: KeyValueStorage;
  timeouts: Timeouts;
  /** Reports an unexpected error from background work, which has no caller to reject to. */
  reportError(error: unknown): void;
};
