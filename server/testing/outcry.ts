import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const isTest = "VITEST" in process.env || "TEST_WORKER_INDEX" in process.env;
/** A test's process ends before optimising its code would pay. A benchmark's runs as a user's would. */
const COMMAND = [...(isTest ? ["--no-opt"] : []), "dist/node/server/main.js"];

/** An empty folder that goes when this process does. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "outcry-"));
  folders.push(folder);
  return folder;
}

const folders = [];
const servers = new Set();

export function stopServers() {
  for (const server of servers) server.kill("SIGKILL");
  servers.clear();
}

export function cleanUp() {
  stopServers();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
process.on("exit", cleanUp);

/** The environment for a floor of its own, whatever the developer's shell names. */
export const sqliteFloor = () => ({ OUTCRY_DATA: scratchFolder(), DATABASE_URL: "" });

/** Runs the built command to its end. */
export async function runOutcry(words, floor) {
  const child = spawn(process.execPath, [...COMMAND, ...words], {
    env: { ...process.env, ...floor },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const result = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (data) => (result[name] += data));
  const [status] = await once(child, "close");
  return { ...result, status };
}

/** Runs the built `outcry serve` on loopback, on a free port unless `words` name one. */
export async function startOutcry(floor = sqliteFloor(), words = []) {
  const server = spawn(process.execPath, [...COMMAND, "serve", "--port", "0", ...words], {
    env: { ...process.env, ...floor },
    stdio: ["ignore", "pipe", "pipe"],
  });
  servers.add(server);
  let log = "";
  server.stderr.on("data", (data) => (log += data));
  const exited = once(server, "exit");
  const [data] = await Promise.race([once(server.stdout, "data"), exited.then(() => Promise.reject(new Error(log)))]);
  const printed = String(data);
  const addresses = [...printed.matchAll(/is at (\S+)/g)].map(([, address]) => address);
  const address = addresses.at(-1);
  return {
    floor,
    printed,
    address,
    pid: server.pid,
    invitation: /#\/join\/(\S+)/.exec(printed)?.[1],
    log: () => log,
    restart: () => startOutcry(floor, [...words, "--port", new URL(address).port]),
    async stop(signal = "SIGKILL") {
      server.kill(signal);
      servers.delete(server);
      return (await exited)[0];
    },
  };
}
