import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { subset } from "semver";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { cleanUp, sqliteFloor } from "../server/testing/outcry.ts";

type Package = { engines?: { node?: string }; resolved?: string };

const { engines }: { engines: { node: string } } = JSON.parse(readFileSync("package.json", "utf8"));
const { packages }: { packages: Record<string, Package> } = JSON.parse(readFileSync("package-lock.json", "utf8"));

function lockedPackages(matches: (locked: Package) => boolean): string[] {
  return Object.entries(packages).flatMap(([path, locked]) => (matches(locked) ? [path] : []));
}

afterAll(cleanUp);

// The overrides in package.json are there for this: later light-my-request and strip-json-comments need Node 22.
test("every locked package runs on every Node that package.json admits", () => {
  expect(lockedPackages((locked) => !subset(engines.node, locked.engines?.node ?? "*"))).toEqual([]);
});

test("the lock file names no registry, so it installs from any mirror", () => {
  expect(lockedPackages((locked) => locked.resolved !== undefined)).toEqual([]);
});

test.skipIf(process.platform === "win32")("SIGTERM to npm start stops the server before npm exits", async () => {
  const npm = spawn("npm", ["start", "--silent", "--", "--port", "0"], {
    env: { ...process.env, ...sqliteFloor() },
    stdio: ["ignore", "pipe", "inherit"],
    // A process group of its own lets a failing test end the server that npm left behind.
    detached: true,
  });
  let isRunning = true;
  const closed = once(npm, "close").then(() => (isRunning = false));
  onTestFinished(() => void (isRunning && npm.pid && process.kill(-npm.pid, "SIGKILL")));
  const firstLine = await Promise.race([once(createInterface(npm.stdout), "line"), closed]);
  const address = String(firstLine).replace("Outcry is at ", "");
  expect((await fetch(address, { method: "HEAD" })).status).toBe(200);

  npm.kill("SIGTERM");
  const [status] = await once(npm, "exit");
  await expect(fetch(address)).rejects.toThrow();
  expect(status).toBe(0);
  await closed;
});
