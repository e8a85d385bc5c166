import { spawn } from "node:child_process";
import { once } from "node:events";

/** Runs the built `outcry serve` on a free loopback port. */
export async function startOutcry() {
  const server = spawn(process.execPath, ["dist/node/server/main.js", "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { address: /http:\S+/.exec(String(line))[0], stop: () => server.kill() };
}
