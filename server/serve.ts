import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join, sep } from "node:path";
import fastifyStatic from "@fastify/static";
import Fastify from "fastify";
import { accept, type Result, refuse } from "../shared/market/result.ts";

function addressesOf(host: string, port: number): string[] {
  const everywhere = Object.values(networkInterfaces()).flatMap((found = []) =>
    found.filter(({ family }) => family === "IPv4"),
  );
  const hosts = host === "0.0.0.0" || host === "::" ? everywhere.map(({ address }) => address) : [host];
  return hosts.map((each) => `http://${each.includes(":") ? `[${each}]` : each}:${port}/`);
}

/** Serves the built app, and gives its addresses. Screens live after the #, so any other path is a plain 404. */
export async function serve(root: string, host: string, port: number): Promise<Result<string[]>> {
  if (!existsSync(join(root, "index.html"))) return refuse("not-built", "The app is not built. Run: npm run build");
  const server = Fastify();
  await server.register(fastifyStatic, {
    root,
    cacheControl: false,
    setHeaders(response, path) {
      const isNamedByContent = path.startsWith(join(root, "assets") + sep);
      response.setHeader("Cache-Control", isNamedByContent ? "public, max-age=31536000, immutable" : "no-cache");
      response.setHeader("X-Content-Type-Options", "nosniff");
    },
  });
  try {
    await server.listen({ host, port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return refuse(
      "cannot-listen",
      code === "EADDRINUSE"
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}: ${message}`,
    );
  }
  const [bound] = server.addresses();
  return accept(addressesOf(host, typeof bound === "object" ? bound.port : port));
}
