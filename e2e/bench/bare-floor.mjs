// The baseline for the floor server: a socket that makes one durable insert for a message, and passes it to its crowd.
// Its argument is a folder for SQLite, or the address of a PostgreSQL that other such processes share.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import websocket from "@fastify/websocket";
import Fastify from "fastify";
import Sqlite from "libsql";
import pg from "pg";

const TABLE = "create table if not exists entries (cross_id text, id text, entry text, primary key (cross_id, id))";
const crowds = new Map();

function passOn(crowd, text) {
  for (const member of crowds.get(crowd) ?? []) member.send(text);
}

function onSqlite(folder) {
  const file = new Sqlite(join(folder, "bare.sqlite"));
  file.exec(`pragma journal_mode = wal; pragma synchronous = full; ${TABLE}`);
  const insert = file.prepare("insert into entries values (?, ?, ?)");
  return (row) => insert.run(row);
}

async function onPostgres(connectionString) {
  const [pool, listener, self] = [new pg.Pool({ connectionString }), new pg.Client(connectionString), randomUUID()];
  await listener.connect();
  await listener.query(`${TABLE}; listen bare`);
  listener.on("notification", ({ payload }) => {
    const [sender, crowd, text] = JSON.parse(payload);
    if (sender !== self) passOn(crowd, text);
  });
  const insert = "with added as (insert into entries values ($1, $2, $3)) select pg_notify('bare', $4)";
  return (row, crowd) => pool.query(insert, [...row, JSON.stringify([self, crowd, row[2]])]);
}

const place = process.argv[2];
const store = place.startsWith("postgres://") ? await onPostgres(place) : onSqlite(place);

const server = Fastify();
await server.register(websocket);
server.get("/api/socket", { websocket: true }, (socket, { headers: { authorization } }) => {
  crowds.set(authorization, [...(crowds.get(authorization) ?? []), socket]);
  socket.on("message", async (data) => {
    const text = String(data);
    const { type, cross, id } = JSON.parse(text);
    if (type === "ping") return socket.send('{"type":"pong"}');
    await store([cross, id, text], authorization);
    passOn(authorization, text);
  });
});
console.log(`${await server.listen({ host: "127.0.0.1", port: 0 })}/`);
