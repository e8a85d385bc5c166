import type { FastifyReply, FastifyRequest } from "fastify";
import type { ReadContext } from "../../store/contexts.ts";
import { seatOf } from "../../store/seats.ts";

/** The first release's only cookie. All floors on a host share it, since a browser ignores the port. */
export const SHARED_COOKIE = "outcry";

/** The longest lifetime that browsers allow a cookie. */
const COOKIE_SECONDS = 400 * 86_400;

/** No route is here, so a cookie with this path is never sent and replaces no other. */
const UNUSED_PATH = "/api/unused";

export type DeviceCookies = {
  token: string | undefined;
  signIn(token: string): Promise<void>;
  /** Resets the expiry of the cookie that authenticated this request. */
  renew(): void;
  signOut(): void;
};

/** Behind a proxy, a request's Host may name whichever process it reached, so the public address names the floor. */
function ownCookieName({ port }: FastifyRequest, publicUrl: URL | undefined): string {
  return `${SHARED_COOKIE}-${publicUrl ? publicUrl.host.replace(/[^\w.-]/g, "-") : (port ?? "default")}`;
}

/** One request's cookies. Each floor has its own cookie name, and falls back on the shared cookie. */
export function deviceCookies(
  reading: ReadContext,
  request: FastifyRequest,
  reply: FastifyReply,
  publicUrl: URL | undefined,
): DeviceCookies {
  const ownName = ownCookieName(request, publicUrl);
  const shared = request.cookies[SHARED_COOKIE];
  const token = request.cookies[ownName] || shared;
  const namesInUse = shared === token ? [SHARED_COOKIE, ownName] : [ownName];

  function set(name: string, value: string, path = "/"): void {
    const secure = (publicUrl?.protocol ?? `${request.protocol}:`) === "https:";
    reply.setCookie(name, value, {
      httpOnly: true,
      sameSite: "strict",
      secure,
      path,
      maxAge: value ? COOKIE_SECONDS : 0,
    });
  }

  return {
    token,
    async signIn(given) {
      // API clients read the shared cookie from the first Set-Cookie header, so it is always sent. If the browser's is
      // another floor's, the unused path stops this one from replacing it.
      const isTaken = shared && !(await seatOf(reading, shared));
      set(SHARED_COOKIE, given, isTaken ? UNUSED_PATH : "/");
      set(ownName, given);
    },
    renew() {
      // Only a cookie that let this request in is known to be good.
      if (token && !request.headers.authorization?.match(/^Bearer /i)) for (const name of namesInUse) set(name, token);
    },
    signOut() {
      for (const name of namesInUse) set(name, "");
    },
  };
}
