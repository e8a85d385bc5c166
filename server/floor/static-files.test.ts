import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { startOutcry } from "../testing/outcry.ts";

const outcry = await startOutcry();
afterAll(() => outcry.stop());

/** Not fetch, which would unpack the answer. */
async function download(path, accepted) {
  const request = get(outcry.address + path, { headers: accepted ? { "Accept-Encoding": accepted } : {} });
  const [response] = await once(request, "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

const asset = (ending) => `assets/${readdirSync("dist/web/assets").find((name) => name.endsWith(ending))}`;
const FOR_GOOD = "public, max-age=31536000, immutable";

test.each([
  ["gzip, deflate, br, zstd", "br", brotliDecompressSync],
  ["gzip, deflate", "gzip", gunzipSync],
  ["br;q=0, gzip", "gzip", gunzipSync],
  ["deflate", undefined, (body) => body],
  [undefined, undefined, (body) => body],
])("a browser that accepts %s gets %s", async (accepted, encoding, unpack) => {
  for (const [path, type, caching] of [
    ["", "text/html", "no-cache"],
    ["sw.js", "javascript", "no-cache"],
    ["icon.svg", "image/svg+xml", "no-cache"],
    ["manifest.webmanifest", "application/manifest+json", "no-cache"],
    [asset(".js"), "javascript", FOR_GOOD],
    [asset(".css"), "text/css", FOR_GOOD],
  ]) {
    const { headers, body } = await download(path, accepted);
    expect(headers["content-encoding"], path).toBe(encoding);
    expect(headers, path).toMatchObject({
      "content-type": expect.stringContaining(type),
      "cache-control": caching,
      vary: "Accept-Encoding",
    });
    expect(unpack(body).equals(readFileSync(`dist/web/${path || "index.html"}`)), path).toBe(true);
  }
  const font = await download(asset(".woff2"), accepted);
  expect([font.headers["content-type"], font.headers["content-encoding"]]).toEqual(["font/woff2", undefined]);
  for (const path of ["assets/gone.js", "nowhere"]) expect((await download(path, accepted)).status, path).toBe(404);
});

test("the service worker lists no compressed copy", () => {
  const worker = readFileSync("dist/web/sw.js", "utf8");
  expect(worker).toContain('"index.html"');
  expect(worker).not.toMatch(/\.(br|gz)"/);
});
