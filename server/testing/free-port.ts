import { once } from "node:events";
import { createServer } from "node:net";
import { promisify } from "node:util";

/** For programs that cannot pick a port of their own. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await promisify(server.close.bind(server))();
  return port;
}
