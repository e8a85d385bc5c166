import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { accept, type Refused, type Result, refuse } from "../../../shared/base/result.ts";
import { packagePath } from "../io/package-path.ts";

/** The folder of the built app. */
export function builtApp(): Result<string> {
  const app = packagePath("dist/web");
  return existsSync(join(app, "index.html"))
    ? accept(app)
    : refuse("not-built", "The app is not built. Run: npm run build");
}

export function addressesOf(scheme: string, host: string, port: number): string[] {
  const everywhere = Object.values(networkInterfaces()).flatMap((found = []) =>
    found.filter(({ family }) => family === "IPv4"),
  );
  // What a tablet can reach comes first.
  everywhere.sort((a, b) => Number(a.internal) - Number(b.internal));
  const hosts = host === "0.0.0.0" || host === "::" ? everywhere.map(({ address }) => address) : [host];
  return hosts.map((each) => `${scheme}://${each.includes(":") ? `[${each}]` : each}:${port}/`);
}

export function cannotListen(error: unknown, host: string, port: number): Refused {
  const { code, message } = error as NodeJS.ErrnoException;
  return refuse(
    "cannot-listen",
    code === "EADDRINUSE"
      ? `Port ${port} is in use. Choose another with --port.`
      : `Cannot listen on ${host}: ${message}`,
  );
}
