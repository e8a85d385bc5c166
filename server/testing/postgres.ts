import { execFile, execFileSync } from "node:child_process";
import { chownSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { findPostgres } from "../../scripts/postgres.ts";
import { freePort } from "./free-port.ts";
import { scratchFolder } from "./outcry.ts";

const programs = findPostgres();
export const hasPostgres = programs !== undefined;

/** A PostgreSQL of our own on loopback, in a scratch folder. It will not run as root, so then it runs as nobody. */
export async function startPostgres() {
  const folder = scratchFolder();
  const idOfNobody = (flag) => Number(execFileSync("id", [flag, "nobody"]));
  const user = process.getuid?.() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...words) =>
    promisify(execFile)(join(programs, program), ["-D", join(folder, "data"), ...words], { cwd: folder, ...user });
  const port = await freePort();
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  const start = () => run("pg_ctl", "-w", "-l", join(folder, "log"), "-o", settings, "start");
  await run("initdb", "-U", "outcry", "--auth=trust", "--no-sync", "-E", "UTF8", "--locale=C");
  await start();
  const address = (name) => `postgres://outcry:sesame@127.0.0.1:${port}/${name}`;
  let made = 0;
  return {
    start,
    /** As in a power cut: it must recover from its log. */
    crash: () => run("pg_ctl", "-w", "-m", "immediate", "stop"),
    /** The environment for an empty floor. */
    async newFloor() {
      const name = `floor${made++}`;
      const client = new pg.Client(address("postgres"));
      await client.connect();
      await client.query(`create database ${name}`);
      await client.end();
      return { DATABASE_URL: address(name) };
    },
  };
}
