import type { QueryResult } from "kysely";
import pg from "pg";
import { failureFrom, StoreFailure } from "../failure.ts";
import type { Timeouts } from "./engine.ts";

// Counts and milliseconds are far below what a number holds exactly.
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

const MAX_CONNECTIONS = 10;

/**
 * The SQLSTATEs that are the database's trouble: connection, read-only, idle too long, login, no such database or
 * schema, deadlock, privilege, tables gone, resources, locks, cancelled or shut down, I/O, corruption. Any other
 * says that our statement was wrong.
 */
const FAILURE_STATES = /^(08|25006|25P0[34]|28|3D|3F|40|42501|42P01|53|55|57|58|72|F0|XX)/;

/** Members of pg that its type declarations leave out. */
type CancelKey = { processID: number; secretKey: number };
type Canceller = pg.Connection & {
  connect(portOrPath: number | string, host?: string): void;
  cancel(processID: number, secretKey: number): void;
};

/** A lost connection also fails the query that needs it, which is where it is handled. */
function ignore(): void {}

function classified(error: unknown): unknown {
  const isBug = error instanceof pg.DatabaseError ? !FAILURE_STATES.test(error.code ?? "") : error instanceof TypeError;
  return isBug ? error : failureFrom(error);
}

/** Closing a socket does not stop its statement. That takes a request on another one. */
function cancelStatement(client: pg.Client, waitMilliseconds: number): Promise<void> {
  const { host, port, processID, secretKey } = client as pg.Client & CancelKey;
  const canceller = new pg.Connection() as Canceller;
  return new Promise((resolve) => {
    const timer = setTimeout(() => canceller.stream.destroy(), waitMilliseconds);
    canceller.on("error", ignore).on("connect", () => canceller.cancel(processID, secretKey));
    canceller.stream.on("close", () => resolve(clearTimeout(timer)));
    if (host.startsWith("/")) canceller.connect(`${host}/.s.PGSQL.${port}`);
    else canceller.connect(port, host);
  });
}

export class SilenceFailure extends StoreFailure {}

/** A pg client whose queries time out, and which can be closed even if the server is silent. */
export class Client extends pg.Client {
  private cancelling: Promise<void> = Promise.resolve();

  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on("error", ignore);
  }

  /** After any `StoreFailure` from this, the client must be ended. */
  async ask<Row>(text: string, parameters: readonly unknown[], limit: number): Promise<QueryResult<Row>> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), limit);
    });
    const result = await Promise.race([this.query(text, [...parameters]), silence])
      .catch((error) => Promise.reject(classified(error)))
      .finally(() => clearTimeout(timer));
    if (result) return { rows: result.rows, numAffectedRows: BigInt(result.rowCount ?? 0) };
    this.cancelling = cancelStatement(this, Math.min(limit, 1000));
    throw new SilenceFailure(`the database did not answer in ${limit / 1000} s`);
  }

  /** Destroys the socket, since pg's own `end` waits for the server to hang up, which a silent one never does. */
  override async end(done?: (error: Error) => void): Promise<void> {
    // PgBouncer passes a cancellation on only while its client is connected.
    await this.cancelling;
    const ended = super.end();
    this.connection.stream.destroy();
    await ended;
    (done as (() => void) | undefined)?.();
  }
}

/** A connection borrowed from the pool. On release it is destroyed, rather than reused, if its state is unknown. */
export type Lease = { ask: Client["ask"]; release(isInDoubt?: boolean): void };

export class Pool {
  private readonly pool: pg.Pool;
  /** Connections opened since the last timeout. Older ones are discarded, as a firewall may have dropped them all. */
  private trusted = new WeakSet<object>();

  constructor(config: pg.ClientConfig) {
    this.pool = new pg.Pool({ ...config, Client, max: MAX_CONNECTIONS });
    this.pool.on("error", ignore).on("connect", (client) => this.trusted.add(client));
  }

  distrustAll(): void {
    this.trusted = new WeakSet();
  }

  async lease(): Promise<Lease> {
    const client = (await this.pool.connect().catch((error) => Promise.reject(failureFrom(error)))) as pg.PoolClient &
      Client;
    if (!this.trusted.has(client)) {
      client.release(true);
      return this.lease();
    }
    let failure: StoreFailure | undefined;
    return {
      ask: async <Row>(text: string, parameters: readonly unknown[], limit: number) => {
        if (failure) throw failure;
        try {
          return await client.ask<Row>(text, parameters, limit);
        } catch (error) {
          if (error instanceof StoreFailure) failure = error;
          if (error instanceof SilenceFailure) this.distrustAll();
          throw error;
        }
      },
      release: (isInDoubt = false) => client.release(isInDoubt || failure !== undefined),
    };
  }

  end(): Promise<void> {
    return this.pool.end();
  }
}

/** Timeouts are set in each transaction instead of here, because PgBouncer rejects them as startup parameters. */
export function clientConfig(connectionString: string, { connect }: Timeouts): pg.ClientConfig {
  return { connectionString, connectionTimeoutMillis: connect, keepAlive: true };
}
