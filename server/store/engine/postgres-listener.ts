import { randomBytes } from "node:crypto";
import type pg from "pg";
import { failureFrom, StoreFailure } from "../failure.ts";
import type { Query, Timeouts } from "./engine.ts";
import { Client } from "./postgres-connection.ts";

const NOT_LISTENING =
  "a notification sent on one connection did not reach another, so this server would miss what others write. " +
  "A pooler in transaction mode does that. Set PgBouncer's pool_mode to session, or connect to PostgreSQL directly.";

/** Sends a test notification, since a pooler may accept LISTEN and then lend the session to another client. */
async function verifyListening(client: Client, query: Query, { notification, statement }: Timeouts): Promise<void> {
  const channel = `outcry_proof_${randomBytes(8).toString("hex")}`;
  const heard = new Promise<boolean>((resolve) => client.once("notification", () => resolve(true)));
  await client.ask(`listen ${channel}`, [], statement);
  await query(`notify ${channel}`);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, notification, false);
  });
  const hasHeard = await Promise.race([heard, late]);
  clearTimeout(timer);
  if (!hasHeard) throw new StoreFailure(NOT_LISTENING);
  await client.ask(`unlisten ${channel}`, [], statement);
}

type Listening = { config: pg.ClientConfig; channel: string; query: Query; timeouts: Timeouts };

/** Opens a dedicated connection that listens on `channel`. `query` must run on a different connection. */
export async function listen(
  { config, channel, query, timeouts }: Listening,
  onNotification: (payload: string) => void,
): Promise<Client> {
  const client = new Client(config);
  try {
    await client.connect().catch((error) => Promise.reject(failureFrom(error)));
    await verifyListening(client, query, timeouts);
    client.on("notification", ({ payload = "" }) => onNotification(payload));
    await client.ask(`listen ${channel}`, [], timeouts.statement);
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}
