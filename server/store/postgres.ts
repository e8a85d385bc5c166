import { randomUUID } from "node:crypto";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { ALL, type Engine } from "./engine.ts";
import type { Tables } from "./tables.ts";

const CHANNEL = "outcry";

// Counts and milliseconds are far below what a number holds exactly.
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

/** A lost connection also fails the query that needs it, which is where it is handled. */
function ignore(): void {}

export function postgresEngine(connectionString: string): Engine {
  const settings = { connectionString, connectionTimeoutMillis: 3000, query_timeout: 15_000, keepAlive: true };
  // The time limit frees the locks of a process that froze in the middle of a write.
  const pool = new pg.Pool({ ...settings, max: 10, idle_in_transaction_session_timeout: 30_000 });
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  const database = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const sender = `${randomUUID()} `;
  const { host, port, database: name } = new pg.Client(settings);
  let listener: pg.Client | undefined;

  async function listen(hear: (news: string) => void): Promise<pg.Client> {
    const client = new pg.Client(settings).on("error", ignore);
    client.on("notification", ({ payload = "" }) => payload.startsWith(sender) || hear(payload.slice(sender.length)));
    listener = client;
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    // Whatever was told while nobody listened is lost.
    hear(ALL);
    return client;
  }

  async function stopListening(): Promise<void> {
    const client = listener;
    listener = undefined;
    await client?.end().catch(ignore);
  }

  return {
    database,
    place: `PostgreSQL, database ${name} at ${host}:${port}`,
    begin: {
      write: "begin isolation level read committed",
      snapshot: "begin isolation level repeatable read read only",
    },
    async lock(transaction, key) {
      await sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`.execute(transaction);
    },
    async tell(transaction, news) {
      await sql`select pg_notify(${CHANNEL}, ${sender + news})`.execute(transaction);
    },
    async poll(hear) {
      try {
        const client = listener ?? (await listen(hear));
        const { rows } = await client.query("select (extract(epoch from clock_timestamp()) * 1000)::bigint as now");
        return rows[0].now;
      } catch (error) {
        await stopListening();
        throw error;
      }
    },
    async close() {
      await stopListening();
      await database.destroy();
    },
  };
}
