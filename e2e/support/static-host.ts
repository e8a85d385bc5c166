import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const FOLDER = "/desk/outcry/";

/** The built files in a folder of a plain static host, whose build can be swapped for one with other file names. */
export async function staticHost() {
  const names = readdirSync("dist/web", { recursive: true }).filter(extname);
  let files = new Map(names.map((name) => [name, readFileSync(`dist/web/${name}`)]));
  const server = createServer((request, response) => {
    const name = new URL(request.url, "http://host").pathname.replace(FOLDER, "") || "index.html";
    response.writeHead(files.has(name) ? 200 : 404, {
      "content-type": TYPES[extname(name)] ?? "",
      "cache-control": "no-store",
    });
    response.end(files.get(name));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const scripts = names.filter((name) => /^assets.*\.js$/.test(name)).map((name) => name.slice("assets/".length));
  const renamed = (text) => scripts.reduce((all, script) => all.replaceAll(script, `next-${script}`), text);
  const rebuilt = (body) =>
    renamed(String(body))
      .replace(/revision:"/g, "$&next")
      .replace("<html", '<html data-build="next"');
  return {
    address: `http://127.0.0.1:${server.address().port}${FOLDER}`,
    swapBuild() {
      files = new Map(
        [...files].map(([name, body]) => [renamed(name), /\.(js|html)$/.test(name) ? rebuilt(body) : body]),
      );
    },
    remove(pattern) {
      files = new Map([...files].filter(([name]) => !pattern.test(name)));
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
