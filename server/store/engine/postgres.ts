import { createHash, randomUUID } from "node:crypto";
import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, type QueryResult, sql } from "kysely";
import pg from "pg";
import { COMMIT_IN_DOUBT, failureFrom, StoreFailure } from "../failure.ts";
import { ALL, type Engine, type OpenTransaction, type Query, type Timeouts, type TransactionKind } from "./engine.ts";
import { type Client, clientConfig, Pool, SilenceFailure } from "./postgres-connection.ts";
import { listen } from "./postgres-listener.ts";

const CLOCK = "select (extract(epoch from clock_timestamp()) * 1000)::bigint as now";

/** The schema whose tables the search path finds or, for a new floor, the one that they will be made in. */
const SCHEMA = `select coalesce(
  (select nspname from pg_class join pg_namespace n on n.oid = relnamespace where pg_class.oid = to_regclass('crosses')),
  current_schema()) as schema`;

function nowIn({ rows }: QueryResult<{ now: number }>): number {
  return Number(rows[0]?.now);
}

function configFor(connectionString: string, timeouts: Timeouts): { config: pg.ClientConfig; place: string } {
  const config = clientConfig(connectionString, timeouts);
  try {
    const { host, port, database } = new pg.Client(config);
    return { config, place: `PostgreSQL, database ${database} at ${host}:${port}` };
  } catch (error) {
    throw failureFrom(error, "DATABASE_URL cannot be used: ");
  }
}

export async function postgresEngine(connectionString: string, timeouts: Timeouts): Promise<Engine> {
  const { config, place } = configFor(connectionString, timeouts);
  const pool = new Pool(config);
  const usualLimit = (): number => timeouts.statement + timeouts.silence;

  const query: Query = async (text, parameters = []) => {
    const lease = await pool.lease();
    try {
      return await lease.ask(text, parameters, usualLimit());
    } finally {
      lease.release();
    }
  };

  async function findSchema(): Promise<string> {
    try {
      const schema = (await query<{ schema: string | null }>(SCHEMA)).rows[0]?.schema;
      if (schema) return schema;
      throw new StoreFailure("its search_path names no schema that exists. Create the schema first");
    } catch (error) {
      await pool.end();
      throw error instanceof StoreFailure ? failureFrom(error, `${place}: `) : error;
    }
  }

  const schema = await findSchema();
  // Locks and channels belong to the whole database. Those of `public` keep the names that the first release used.
  const suffix = schema === "public" ? "" : `_${createHash("sha256").update(schema).digest("hex").slice(0, 16)}`;
  const channel = `outcry${suffix}`;
  /** Prefixes this process's notifications, so that it can ignore its own: its listeners already have those changes. */
  let sender = `${randomUUID()} `;
  let listener: Client | undefined;
  let mayHaveMissedNotifications = false;

  async function stopListening(): Promise<void> {
    const client = listener;
    listener = undefined;
    await client?.end();
  }

  async function begin(kind: TransactionKind): Promise<OpenTransaction> {
    const statement = kind === "write" ? timeouts.statement : timeouts.maintenance;
    const opening = [
      `begin isolation level ${kind === "snapshot" ? "repeatable read read only" : "read committed"}`,
      `set local statement_timeout = ${statement}`,
      `set local idle_in_transaction_session_timeout = ${kind === "snapshot" ? 0 : timeouts.idleWrite}`,
      ...(kind === "maintenance" ? [`set local search_path = ${pg.escapeIdentifier(schema)}`] : []),
    ];
    const lease = await pool.lease();
    try {
      await lease.ask(opening.join("; "), [], usualLimit());
    } catch (error) {
      lease.release(true);
      throw error;
    }
    const ask: Query = (text, parameters = []) => lease.ask(text, parameters, statement + timeouts.silence);
    return {
      query: ask,
      async commit() {
        try {
          await ask("commit");
          lease.release();
        } catch (error) {
          lease.release(true);
          // The commit may yet succeed. A new prefix makes this process treat its notification as another process's.
          sender = `${randomUUID()} `;
          mayHaveMissedNotifications = true;
          throw failureFrom(error, COMMIT_IN_DOUBT);
        }
      },
      // Ending the connection rolls back too, and the caller has the error that matters.
      rollback: () =>
        ask("rollback").then(
          () => lease.release(),
          () => lease.release(true),
        ),
    };
  }

  return {
    place: suffix === "" ? place : `${place}, schema ${schema}`,
    isShared: true,
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (database) => new PostgresIntrospector(database),
    },
    query,
    begin,
    async hasTable(database, name) {
      const found = sql`select 1 from pg_tables where schemaname = ${schema} and tablename = ${name}`;
      return (await found.execute(database)).rows.length > 0;
    },
    async lock(transaction, name) {
      await sql`select pg_advisory_xact_lock(hashtextextended(${name + suffix}, 0))`.execute(transaction);
    },
    async notify(transaction, payload) {
      await sql`select pg_notify(${channel}, ${sender + payload})`.execute(transaction);
    },
    readClock: async () => nowIn(await query(CLOCK)),
    async poll(onNotification) {
      try {
        mayHaveMissedNotifications ||= !listener;
        listener ??= await listen({ config, channel, query, timeouts }, (payload) => {
          if (!payload.startsWith(sender)) onNotification(payload.slice(sender.length));
        });
        const now = nowIn(await listener.ask(CLOCK, [], usualLimit()));
        if (mayHaveMissedNotifications) onNotification(ALL);
        mayHaveMissedNotifications = false;
        return now;
      } catch (error) {
        if (error instanceof SilenceFailure) pool.distrustAll();
        await stopListening();
        throw error;
      }
    },
    async close() {
      await stopListening();
      await pool.end();
    },
  };
}
