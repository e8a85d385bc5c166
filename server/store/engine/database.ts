import { type DatabaseConnection, type Driver, Kysely } from "kysely";
import { invariant } from "../../../shared/base/result.ts";
import type { Database } from "../tables.ts";
import type { Engine, Query, TransactionKind } from "./engine.ts";

async function nothing(): Promise<void> {}

function unsupported(): never {
  throw new Error("Use the store's own write or snapshot, and read in pages");
}

/** Kysely only builds the statements. The engine owns connections and transactions, so that it can discard bad ones. */
export function databaseOver({ dialect }: Engine, query: Query): Database {
  const connection: DatabaseConnection = {
    executeQuery: ({ sql, parameters }) => query(sql, parameters),
    streamQuery: unsupported,
  };
  const driver: Driver = {
    init: nothing,
    destroy: nothing,
    acquireConnection: async () => connection,
    releaseConnection: nothing,
    beginTransaction: unsupported,
    commitTransaction: unsupported,
    rollbackTransaction: unsupported,
  };
  return new Kysely({ dialect: { ...dialect, createDriver: () => driver } });
}

/** Commits only if `work` and every one of its statements succeeded. */
export async function inTransaction<Value>(
  engine: Engine,
  kind: TransactionKind,
  work: (transaction: Database) => Promise<Value>,
): Promise<Value> {
  const transaction = await engine.begin(kind);
  let isOver = false;
  let last: Promise<unknown> = Promise.resolve();
  // Statements go one at a time, and none follows a failure. So when one branch of a Promise.all fails, the other
  // cannot go on into whatever transaction has the connection next.
  const query: Query = async <Row>(text: string, parameters?: readonly unknown[]) => {
    invariant(!isOver, "a transaction is not used after its end");
    const result = last.then(() => transaction.query<Row>(text, parameters));
    last = result;
    return result;
  };
  let value: Value;
  try {
    value = await work(databaseOver(engine, query));
    isOver = true;
    await last;
  } catch (error) {
    isOver = true;
    await Promise.allSettled([last]);
    await transaction.rollback();
    throw error;
  }
  await transaction.commit();
  return value;
}
