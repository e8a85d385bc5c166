import { createStore, type StoreApi } from "zustand/vanilla";
import { isSame } from "../../../shared/base/canonical.ts";
import { accept, mapResult, type Result } from "../../../shared/base/result.ts";
import { type CrossStore, Listeners, Unreachable } from "../../../shared/cross/store/cross-store.ts";
import { requestsToKeep } from "../../../shared/floor/fills/held.ts";
import type { CommandRequest, FedPrice, FloorMessage, Presence } from "../../../shared/floor/protocol.ts";
import { type CrowdRequest, withQuoteNews } from "../../../shared/floor/request.ts";
import { isOneOf, type Person, READERS } from "../../../shared/floor/roles.ts";
import { type ConnectionState, isUp } from "../connection-state.ts";
import { type Api, createApi } from "./api.ts";
import { Cache } from "./cache.ts";
import { Commands } from "./commands.ts";
import { openConnection } from "./connection.ts";
import type { Environment } from "./environment.ts";
import { recordAfter, remoteStore } from "./remote-store.ts";
import { commandLog, savedCache } from "./saved.ts";
import type { Session } from "./session.ts";
import { Sync } from "./sync.ts";

export type MemberPresence = keyof Presence;

export type FloorStatus = {
  /** Up only once the device has caught up. Until then, lists, classes and requests may be out of date. */
  connection: ConnectionState;
  /** The crosses whose records are held, but not known to be current. */
  lastHeard: ReadonlySet<string>;
  unknown: CommandRequest[];
  /** A crowd member's requests, oldest ticket first. Undefined until the server has sent them. */
  requests?: CrowdRequest[];
  /** How often the server has sent them all afresh. What was fetched before the last time may have missed a change. */
  snapshots?: number;
  /** For a broker: each member who has joined the floor, by badge. Undefined until the server has sent it. */
  presence?: ReadonlyMap<string, MemberPresence>;
};

export type ClientEvents = {
  /** Another tab has joined as someone else, and the cookie is now theirs. */
  onOtherPerson?(person: Person): void;
  onPrices?(prices: FedPrice[]): void;
  onHeartbeat?(): void;
};

export type FloorClient = {
  api: Api;
  store: CrossStore;
  status: StoreApi<FloorStatus>;
  cache: Pick<Cache, "classes" | "rules" | "record" | "addLastHeard">;
  commands: Pick<Commands, "send" | "isUnknown">;
  /** Whether a command could be sent now. */
  isReachable(): Promise<boolean>;
  /** Call this for each write that another tab makes to the shared storage. */
  takeStorageChange(key: string, text: string | null): void;
  close(): void;
};

/** One person's connection to a floor, and all that this tab knows of that floor. */
export function createFloorClient(person: Person, environment: Environment, events: ClientEvents = {}): FloorClient {
  const { timeouts, reportError } = environment;
  const isReader = isOneOf(READERS, person);
  const api = createApi(environment);
  const listeners = new Listeners();
  const log = commandLog(environment, person.badge);
  const status = createStore<FloorStatus>(() => ({ connection: "connecting", lastHeard: new Set(), unknown: [] }));
  const cache = new Cache(person, savedCache(environment.storage), {
    onChange: (change) => listeners.emit(change),
    onLastHeard: (lastHeard) => status.setState({ lastHeard }),
  });
  const connection = openConnection(api.addressOf("socket?quotes=changes"), environment, {
    onState,
    onMessage,
    onSocketClosed,
  });
  const commands: Commands = new Commands({
    connection,
    log,
    timeouts,
    complete: async (sent, receipt, wasUnknown) =>
      isReader ? recordAfter(sync.session, cache, sent, receipt, wasUnknown) : mapResult(receipt, () => undefined),
    onUnknown: (unknown) => status.setState({ unknown }),
  });
  const sync: Sync = new Sync({
    api,
    cache,
    catchUp,
    settle: (session) => commands.settle(session),
    onProgress: publishConnection,
    onContradiction: connection.reconnect,
    reportError,
  });

  function publishConnection(): void {
    const state = connection.state();
    const shown = { behind: "connecting", failed: "stale", "caught-up": state } as const;
    const next = isUp(state) ? shown[sync.progress] : state;
    if (next !== status.getState().connection) status.setState({ connection: next });
  }

  function takeIdentity(me: Result<Person>): void {
    if (me.ok && !isSame(me.value, person)) {
      connection.close("offline");
      events.onOtherPerson?.(me.value);
    } else if (!me.ok && me.refusal.code === "stranger") {
      connection.close("revoked");
      // A revoked device gets no more updates, so its requests would otherwise stay open for ever.
      status.setState({ requests: undefined });
    }
  }

  async function catchUp(session: Session): Promise<void> {
    const identified = session.call<Person>("GET", "me").then(takeIdentity);
    if (!isReader) return identified;
    const listed = Promise.all([identified, session.list({ live: true }), session.listClasses()]);
    // Subscribers refetch what they show. The device has caught up only when those reads finish too.
    listeners.emit("all");
    await listed;
    await Promise.all(cache.liveLastHeard().map((id) => session.load(id)));
    await session.readsDone();
  }

  function onState(state: ConnectionState): void {
    if (!isUp(state)) {
      sync.stop();
      commands.stopWaiting();
    } else if (sync.session) publishConnection();
    else sync.restart();
  }

  /**
   * A closed socket gives no reason, so ask over HTTP whether access was revoked. An outage needs no further action.
   */
  function onSocketClosed(): void {
    api.call<Person>("GET", "me").then(takeIdentity, (error) => error instanceof Unreachable || reportError(error));
  }

  function setRequests(requests: CrowdRequest[], snapshots = status.getState().snapshots): void {
    status.setState({ requests: requestsToKeep(requests, connection.now()), snapshots });
  }

  function setPresence({ connected, away }: Presence): void {
    const presence = new Map<string, MemberPresence>();
    for (const badge of connected) presence.set(badge, "connected");
    for (const badge of away) presence.set(badge, "away");
    status.setState({ presence });
  }

  function onMessage(message: FloorMessage): void {
    switch (message.type) {
      case "pong":
        if (message.presence) setPresence(message.presence);
        void sync.run();
        events.onHeartbeat?.();
        break;
      case "answer": {
        const { id, receipt = {}, refusal } = message;
        if (refusal?.code === "unavailable") commands.takeReceipt(id);
        else commands.takeReceipt(id, refusal ? { ok: false, refusal } : accept(receipt));
        break;
      }
      // Pushes that arrive between sessions are ignored, since the next session refetches everything.
      case "cross":
        if (sync.session && cache.takePush(message.summary, message.entries).needsFetch)
          void sync.inBackground((session) => session.load(message.summary.id));
        break;
      case "changed":
        if (!sync.session) break;
        if (message.what === "all") sync.restart();
        else {
          sync.session.noteClassChange();
          void sync.inBackground((session) => session.listClasses());
          listeners.emit("classes");
        }
        break;
      case "prices":
        events.onPrices?.(message.prices);
        break;
      case "requests":
        setRequests(message.requests, (status.getState().snapshots ?? 0) + 1);
        break;
      case "quote": {
        const all = status.getState().requests ?? [];
        setRequests(all.map((request) => (request.id === message.id ? withQuoteNews(request, message) : request)));
        break;
      }
      case "request": {
        const others = status.getState().requests?.filter(({ id }) => id !== message.id) ?? [];
        setRequests(message.request ? [...others, message.request] : others);
      }
    }
  }

  return {
    api,
    status,
    cache,
    commands,
    store: remoteStore({ isReader, api, cache, commands, connection, sync, subscribe: listeners.subscribe }),
    isReachable: connection.isReachable,
    takeStorageChange(key, text) {
      const logged = log.parse(key, text);
      if (logged) commands.takeLogged(logged);
      if (sync.progress === "caught-up" && status.getState().unknown.length > 0) void sync.run();
    },
    close: () => connection.close("offline"),
  };
}
