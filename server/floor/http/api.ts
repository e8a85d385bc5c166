import { isIP } from "node:net";
import fastifyCookie from "@fastify/cookie";
import fastifyRateLimit from "@fastify/rate-limit";
import fastifyWebsocket from "@fastify/websocket";
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import * as z from "zod/mini";
import { accept, type Refused, refuse } from "../../../shared/base/result.ts";
import { FORBIDDEN, INVITED, isOneOf } from "../../../shared/floor/roles.ts";
import { type Seated, seatOf } from "../../store/seats.ts";
import { serveSocket } from "../live/socket.ts";
import type { MetricSources } from "../monitoring/metrics.ts";
import { metricsRoutes } from "../monitoring/metrics-routes.ts";
import { noteRefusal } from "../monitoring/refusals.ts";
import { ADMIN_ROUTES } from "./admin-routes.ts";
import { deviceCookies } from "./cookies.ts";
import { CROSS_ROUTES } from "./cross-routes.ts";
import { type Download, sendDownload } from "./download.ts";
import { answerForError } from "./errors.ts";
import { EXPORT_ROUTES } from "./export-routes.ts";
import { FEED_ROUTES } from "./feed-routes.ts";
import { FLOOR_ROUTES } from "./floor-routes.ts";
import { LIMITS } from "./limits.ts";
import { hasBody, openApi } from "./openapi.ts";
import { PATTERNS_ROUTE } from "./pattern-routes.ts";
import { openRoute, type Route, route, STRANGER } from "./route.ts";

const STATUSES: Record<string, number> = {
  invalid: 400,
  stranger: 401,
  forbidden: 403,
  reassigned: 403,
  "wrong-origin": 403,
  "not-found": 404,
  internal: 500,
  unavailable: 503,
};
const MAX_ADDRESS_LENGTH = 45;
const WRONG_ORIGIN = refuse(
  "wrong-origin",
  "This came from another site. Behind a proxy, start Outcry with --public-url.",
);

const SOCKET = route(
  [...INVITED, "administrator"],
  {
    method: "GET",
    path: "/api/socket",
    summary: "Open a WebSocket. It takes DeviceMessage and sends FloorMessage.",
    output: z.object({}),
  },
  async () => refuse("invalid", "This route is a WebSocket."),
);

export type ApiOptions = MetricSources & { publicUrl?: URL; address(): string };

declare module "fastify" {
  interface FastifyContextConfig {
    /** The server's version, on a route whose refusals state it. */
    outcryVersion?: string;
  }
}

const seats = new WeakMap<FastifyRequest, Seated>();

function refused(reply: FastifyReply, { refusal }: Refused, status = STATUSES[refusal.code] ?? 409): FastifyReply {
  const { request } = reply;
  noteRefusal(refusal.code, {
    route: `${request.method} ${request.routeOptions.url}`,
    // Behind a proxy the address comes from a header, which could hold anything.
    address: isIP(request.ip) ? request.ip.slice(0, MAX_ADDRESS_LENGTH) : undefined,
    person: seats.get(request),
  });
  return reply.code(status).send({ refusal, version: request.routeOptions.config.outcryVersion });
}

function bearerOf({ headers }: FastifyRequest): string | undefined {
  return /^Bearer (\S+)$/i.exec(headers.authorization ?? "")?.[1];
}

/** The app uses its cookie, and a browser sends Origin with every write. */
function viaOf(request: FastifyRequest): "app" | "api" {
  return request.headers.origin === undefined || bearerOf(request) ? "api" : "app";
}

/**
 * Guards against cross-site requests. A browser sends Origin with every write and socket, so a socket without one must
 * use a bearer token rather than a cookie.
 */
function isFromOurPage(request: FastifyRequest, publicUrl: URL | undefined): boolean {
  const { origin, host } = request.headers;
  if (origin === undefined) return !request.ws || bearerOf(request) !== undefined;
  return origin === publicUrl?.origin || (URL.canParse(origin) && new URL(origin).host === host);
}

function failed(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { statusCode = 500 } = error;
  if (statusCode === 429) return refused(reply, refuse("too-fast", "Too many requests. Wait a moment."), 429);
  if (statusCode === 413)
    return refused(reply, refuse("too-large", `The body is over ${request.routeOptions.bodyLimit} bytes.`), 413);
  if (statusCode < 500)
    return refused(reply, refuse("invalid", "The body must be JSON, sent as application/json."), statusCode);
  return refused(reply, answerForError(`${request.method} ${request.routeOptions.url}`, error));
}

/** Adds every route behind its guard, which runs before any body is read. */
export async function addApi(server: FastifyInstance, options: ApiOptions): Promise<void> {
  const { store, hub, version, publicUrl, address } = options;
  const limitKeys = new WeakMap<FastifyRequest, string>();
  const routes: Route[] = [
    ...FLOOR_ROUTES,
    ...ADMIN_ROUTES,
    ...CROSS_ROUTES,
    ...FEED_ROUTES,
    ...EXPORT_ROUTES,
    PATTERNS_ROUTE,
    SOCKET,
    ...metricsRoutes(options),
    openRoute(
      { method: "GET", path: "/api/openapi.json", summary: "This description", output: z.unknown() },
      async () => accept(description),
    ),
  ];
  const description = openApi(routes, version);

  await server.register(fastifyCookie);
  await server.register(fastifyWebsocket, { options: { maxPayload: LIMITS.bodyBytes } });
  await server.register(fastifyRateLimit, {
    global: false,
    keyGenerator: (request) => limitKeys.get(request) ?? request.ip,
  });
  const usualLimit = server.rateLimit({ max: LIMITS.requestsPerTenSeconds, timeWindow: 10_000 });
  server.removeContentTypeParser("text/plain");
  server.setErrorHandler(failed);

  /** Finds the caller's seat and rate-limit key. Strangers have their own keys, so they cannot lock out a member. */
  async function identify({ roles, findSeat }: Route, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    reply.header("Cache-Control", "no-store");
    if (!roles) return;
    const token = bearerOf(request) ?? deviceCookies(store, request, reply, publicUrl).token;
    const seat = token ? await (findSeat ? findSeat(token) : seatOf(store, token)) : undefined;
    if (seat) seats.set(request, { ...seat, via: viaOf(request) });
    limitKeys.set(request, seat?.id ?? `stranger ${request.ip}`);
  }

  async function guard(
    { roles }: Route,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<FastifyReply | undefined> {
    const seat = seats.get(request);
    if (roles && !seat) return refused(reply, STRANGER);
    if (roles && seat && !isOneOf(roles, seat)) return refused(reply, FORBIDDEN);
    return isFromOurPage(request, publicUrl) ? undefined : refused(reply, WRONG_ORIGIN);
  }

  async function handle(each: Route, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const cookies = deviceCookies(store, request, reply, publicUrl);
    const call = {
      store,
      cookies,
      version,
      via: viaOf(request),
      address: address(),
      closeRevoked: () => hub.closeRevoked(),
    };
    const input = hasBody(each) ? request.body : Object.assign({}, request.query, request.params);
    const result = await each.answer(call, seats.get(request), input);
    if (!result.ok) return refused(reply, result);
    if (each.textType) reply.type(each.textType);
    if (!each.mediaTypes) return reply.send(result.value);
    await sendDownload(reply, result.value as Download);
    return reply;
  }

  for (const each of routes) {
    const limit = each.perMinute ? server.rateLimit({ max: each.perMinute, timeWindow: 60_000 }) : usualLimit;
    server.route({
      method: each.method,
      url: each.path.replace(/\{(\w+)\}/g, ":$1"),
      config: { outcryVersion: each.refusesWithVersion && version },
      bodyLimit: each.bodyBytes ?? LIMITS.bodyBytes,
      exposeHeadRoute: each !== SOCKET && !each.mediaTypes,
      onRequest: [
        (request, reply) => identify(each, request, reply),
        limit,
        (request, reply) => guard(each, request, reply),
      ],
      handler: (request, reply) => handle(each, request, reply),
      ...(each === SOCKET && {
        wsHandler(socket, request) {
          const seat = seats.get(request);
          if (seat) serveSocket(store, hub, socket, seat, (request.query as { quotes?: unknown }).quotes === "changes");
        },
      }),
    });
  }
}
