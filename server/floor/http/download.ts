import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { FastifyReply } from "fastify";
import type { Refused } from "../../../shared/base/result.ts";

/** A file that is made as it is sent. `parts` ends with a refusal if the file is not whole. */
export type Download = { name: string; mediaType: string; parts: AsyncGenerator<string, Refused | undefined> };

/**
 * The status has gone out before a fault can be known. So a file that is not whole gets a last line that says why, and
 * then its connection is closed without HTTP's final chunk, which every client reports as a failure.
 */
export async function sendDownload(reply: FastifyReply, { name, mediaType, parts }: Download): Promise<void> {
  const { raw } = reply.hijack();
  for (const [header, value] of Object.entries(reply.getHeaders()))
    if (value !== undefined) raw.setHeader(header, value);
  raw.writeHead(200, { "Content-Type": mediaType, "Content-Disposition": `attachment; filename="${name}"` });
  raw.flushHeaders();
  let isWhole = false;
  async function* withVerdict(): AsyncGenerator<string> {
    // `yield*` would throw a reader's leaving into `parts`, as though the file itself had failed.
    let next = await parts.next();
    for (; !next.done; next = await parts.next()) yield next.value;
    const fault = next.value;
    isWhole = fault === undefined;
    if (fault) yield `#incomplete ${fault.refusal.message.replace(/\p{Cc}/gu, " ")}\n`;
  }
  const source = Readable.from(withVerdict(), { objectMode: false });
  try {
    await pipeline(source, raw, { end: false });
  } catch (error) {
    // A reader who leaves early is no fault of the floor's.
    if (raw.destroyed) return;
    raw.destroy();
    throw error;
  }
  if (isWhole) raw.end();
  else raw.socket?.destroySoon();
}
