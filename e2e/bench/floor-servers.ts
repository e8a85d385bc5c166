import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

/** Starts `bare-floor.mjs` on a folder or a PostgreSQL address. */
export async function startBareServer(place) {
  const server = spawn(process.execPath, ["e2e/bench/bare-floor.mjs", place], { stdio: ["ignore", "pipe", "inherit"] });
  const [address] = await once(server.stdout, "data");
  return { address: String(address).trim(), stop: () => server.kill() && once(server, "exit") };
}

export const megabytesOf = (pid) => Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024;
