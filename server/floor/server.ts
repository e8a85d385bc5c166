import { join, sep } from "node:path";
import fastifyHelmet from "@fastify/helmet";
import fastifyStatic from "@fastify/static";
import Fastify, { type FastifyInstance } from "fastify";
import { type ApiOptions, addApi } from "./http/api.ts";
import { Hub } from "./live/hub.ts";
import { startPolling } from "./poll.ts";
import { startUpkeep } from "./upkeep.ts";

export type ServerOptions = Omit<ApiOptions, "hub"> & { app: string; tls?: { cert: Buffer; key: Buffer } };

const SELF = "'self'";
const NONE = "'none'";

/** The built app and the floor's API. Screens live after the #, so any other path is a plain 404. */
export async function floorServer({ app, tls, ...api }: ServerOptions): Promise<FastifyInstance> {
  const server = Fastify({
    ...(tls && { https: tls }),
    // Trust only the nearest proxy's report of a client's address.
    trustProxy: (_, hop) => api.publicUrl !== undefined && hop === 0,
    requestTimeout: 30_000,
    forceCloseConnections: true,
  }) as unknown as FastifyInstance;
  await server.register(fastifyHelmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: [SELF],
        imgSrc: [SELF, "data:"],
        // The workbook reader unpacks in a worker that it makes from a blob.
        workerSrc: [SELF, "blob:"],
        objectSrc: [NONE],
        baseUri: [NONE],
        formAction: [SELF],
        frameAncestors: [NONE],
      },
    },
    // Floors often run on plain HTTP, where these only fill the console with warnings or lock tablets out.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
  const hub = new Hub(api.store);
  await addApi(server, { ...api, hub });
  await server.register(fastifyStatic, {
    root: app,
    cacheControl: false,
    // The build leaves a Brotli and a gzip copy beside each text file.
    preCompressed: true,
    setHeaders(response, path) {
      const isNamedByContent = path.startsWith(join(app, "assets") + sep);
      response.setHeader("Cache-Control", isNamedByContent ? "public, max-age=31536000, immutable" : "no-cache");
      response.setHeader("Vary", "Accept-Encoding");
    },
  });
  const stopPolling = startPolling(api.store, hub);
  const stopUpkeep = startUpkeep(api.store);
  server.addHook("preClose", async () => hub.close());
  server.addHook("onClose", stopPolling);
  server.addHook("onClose", stopUpkeep);
  return server;
}
