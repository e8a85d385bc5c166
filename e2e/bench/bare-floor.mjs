// The baseline for the floor server: a socket that makes one durable insert for a message, and passes it to its crowd.
import { join } from "node:path";
import websocket from "@fastify/websocket";
import Fastify from "fastify";
import Sqlite from "libsql";

const file = new Sqlite(join(process.argv[2], "bare.sqlite"));
file.exec("pragma journal_mode = wal; pragma synchronous = full");
file.exec("create table entries (cross_id text, sequence bigint, entry text, primary key (cross_id, sequence))");
const insert = file.prepare("insert into entries values (?, ?, ?)");
const crowds = new Map();
let sequence = 0;

const server = Fastify();
await server.register(websocket);
server.get("/api/socket", { websocket: true }, (socket, { headers: { authorization } }) => {
  crowds.set(authorization, [...(crowds.get(authorization) ?? []), socket]);
  socket.on("message", (data) => {
    const text = String(data);
    const { type, cross } = JSON.parse(text);
    if (type === "ping") return socket.send('{"type":"pong"}');
    insert.run([cross, sequence++, text]);
    for (const member of crowds.get(authorization)) member.send(text);
  });
});
console.log(`${await server.listen({ host: "127.0.0.1", port: 0 })}/`);
