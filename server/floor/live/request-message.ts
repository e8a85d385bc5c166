import { memoize } from "../../../shared/base/memoize.ts";
import type { FloorMessage } from "../../../shared/floor/protocol.ts";
import type { Asked, CrowdRequest } from "../../../shared/floor/request.ts";

/**
 * A `request` message as JSON, in two parts: the member's `own`, and then the crowd's `quotes`. Those are most of its
 * bytes and the same for every member, so they are serialised, and kept, only once.
 */
export type RequestMessage = { own: string; quotes?: Buffer };

/** What closes `asked`, `request` and the message. */
const CLOSING = "}}}";

const quotesJson = memoize((quotes: Asked["quotes"]) => Buffer.from(`,"quotes":${JSON.stringify(quotes)}${CLOSING}`));

export function requestMessage(id: string, request: CrowdRequest | undefined): RequestMessage {
  if (!request?.asked) return { own: JSON.stringify({ type: "request", id, request } satisfies FloorMessage) };
  const { asked, ...rest } = request;
  const own = JSON.stringify({ type: "request", id, request: { ...rest, asked: { ...asked, quotes: undefined } } });
  return { own: own.slice(0, -CLOSING.length), quotes: quotesJson(asked.quotes) };
}

export function isSameMessage(one: RequestMessage, other: RequestMessage | undefined): boolean {
  return one.own === other?.own && (!one.quotes || other.quotes?.equals(one.quotes) === true);
}

export function jsonOf({ own, quotes }: RequestMessage): string | Buffer {
  return quotes ? Buffer.concat([Buffer.from(own), quotes]) : own;
}
