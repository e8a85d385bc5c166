import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onPath } from "./on-path.ts";

const DEBIAN = "/usr/lib/postgresql";

/** The folder of PostgreSQL's server programs, if they are installed. Tests run clusters of their own with them. */
export function findPostgres(): string | undefined {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : [];
  return [...(process.env.PATH ?? "").split(delimiter), ...debian].find((folder) => existsSync(join(folder, "initdb")));
}

/** Debian puts it in /usr/sbin, which is on root's PATH only. */
export function findPgBouncer(): string | undefined {
  return onPath(["pgbouncer"]) ?? ["/usr/sbin/pgbouncer"].find(existsSync);
}
