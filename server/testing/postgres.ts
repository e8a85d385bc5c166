import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { findPgBouncer, findPostgres } from "../../scripts/postgres.ts";
import { freePort } from "./free-port.ts";
import { scratchFolder } from "./outcry.ts";

const programs = findPostgres();
export const hasPostgres = programs !== undefined;

export const hasPgBouncer = hasPostgres && findPgBouncer() !== undefined;

/** Neither PostgreSQL nor PgBouncer will run as root, so then they run as nobody. */
function unprivilegedFolder() {
  const folder = scratchFolder();
  const idOfNobody = (flag) => Number(execFileSync("id", [flag, "nobody"]));
  const user = process.getuid?.() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  return { folder, user };
}

/** The same floor, reached through another port of this machine. */
export function throughPort({ DATABASE_URL }, port) {
  return { DATABASE_URL: Object.assign(new URL(DATABASE_URL), { port }).href };
}

/** A PgBouncer of our own on loopback, in front of one floor. */
export async function startPgBouncer(floor, mode) {
  const { folder, user } = unprivilegedFolder();
  const port = await freePort();
  const settings = [
    "[databases]",
    `* = host=127.0.0.1 port=${new URL(floor.DATABASE_URL).port} user=outcry`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = any",
    `pool_mode = ${mode}`,
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), settings.join("\n"));
  const child = spawn(findPgBouncer(), ["pgbouncer.ini"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
    ...user,
  });
  const exited = once(child, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (data) => {
      log += data;
      if (log.includes("process up")) resolve();
    });
    exited.then(() => reject(new Error(log)));
  });
  return { floor: throughPort(floor, port), stop: () => child.kill("SIGKILL") && exited };
}

/** A PostgreSQL of our own on loopback, in a scratch folder. */
export async function startPostgres({ isDurable = false } = {}) {
  const { folder, user } = unprivilegedFolder();
  const run = (program, ...words) =>
    promisify(execFile)(join(programs, program), ["-D", join(folder, "data"), ...words], { cwd: folder, ...user });
  const port = await freePort();
  // Tests crash the server but never the machine, so nothing needs to reach the disk itself.
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=${isDurable ? "on" : "off"}`;
  const start = () => run("pg_ctl", "-w", "-l", join(folder, "log"), "-o", settings, "start");
  await run("initdb", "-U", "outcry", "--auth=trust", "--no-sync", "-E", "UTF8", "--locale=C");
  await start();
  const address = (name) => `postgres://outcry:sesame@127.0.0.1:${port}/${name}`;
  let made = 0;
  async function execute(statement) {
    const client = new pg.Client(address("postgres"));
    await client.connect();
    await client.query(statement);
    await client.end();
  }
  return {
    start,
    /** As in a power cut: it must recover from its log. */
    crash: () => run("pg_ctl", "-w", "-m", "immediate", "stop"),
    /** The environment for an empty floor in a new schema, which is quicker to make than a database. */
    async newSchema(name = `schema${made++}`) {
      await execute(`create schema ${pg.escapeIdentifier(name)}`);
      const options = encodeURIComponent(`-c search_path=${pg.escapeIdentifier(name)}`);
      return { DATABASE_URL: `${address("postgres")}?options=${options}` };
    },
    /** The environment for an empty floor. */
    async newFloor() {
      const name = `floor${made++}`;
      await execute(`create database ${name}`);
      return { DATABASE_URL: address(name) };
    },
  };
}
