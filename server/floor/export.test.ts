import { execFileSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import Fastify from "fastify";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { AS_DUE, rule } from "../../shared/cross/testing/disputed.ts";
import { ORDER_KINDS, restaged } from "../../shared/cross/testing/order-kinds.ts";
import { OPENING } from "../../shared/cross/testing/pit.ts";
import { BackOffice } from "../../shared/review/fix/testing/back-office.ts";
import { exportFromFloor } from "../../web/review/export/from-floor.ts";
import { runExport } from "../command/floor/export.ts";
import { restore } from "../store/backup/restore.ts";
import { readCompIds } from "../store/export/comp-ids.ts";
import { StoreFailure } from "../store/failure.ts";
import { appendEntries } from "../store/records.ts";
import { backupLines, closeAll, closeLater, serve, testStore } from "../testing/in-process.ts";
import { cleanUp, scratchFolder, sqliteFloor } from "../testing/outcry.ts";
import { hasPostgres, startPostgres } from "../testing/postgres.ts";
import { sendDownload } from "./http/download.ts";

const WEEK = 7 * 24 * 3600_000;
const postgres = hasPostgres ? await startPostgres() : undefined;
afterEach(async () => {
  await closeAll();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  process.exitCode = undefined;
});
afterAll(async () => {
  await postgres?.crash();
  cleanUp();
});

const headersOf = ({ token }) => ({ headers: { Authorization: `Bearer ${token}` } });
const addressOf = ({ address }, query) => new URL(`${address}api/export?${query}`);
const ask = (device, query) => fetch(addressOf(device, query), headersOf(device));
const textOf = async (device, query) => (await ask(device, query)).text();
const ticketsIn = (csv) => [...new Set(csv.match(/^T-\d+/gm))];

/** BRK and BRX have each traded once. A week later, OFA nullifies BRK's trade. */
async function ruledFloor(location = sqliteFloor()) {
  const store = await testStore(location);
  const people = await serve(store, { BRK: "broker", BRX: "broker", OFA: "official" });
  await people.BRK.run("a", await people.BRK.toProposal("a"));
  await people.BRX.run("b", await people.BRX.toProposal("b", { firm: "OTHER" }));
  const firstNight = await textOf(people.OFA, "format=fix&from=2026-12-21&to=2026-12-21");
  store.clock.now = OPENING + WEEK;
  await people.OFA.run("a", { type: "openReview", round: 1, question: "other", claim: "Late" }, rule("nullify"));
  return { location, store, firstNight, ...people };
}

describe.each([["SQLite", sqliteFloor], ...(postgres ? [["PostgreSQL", () => postgres.newFloor()]] : [])])(
  "on %s",
  (_, newFloor) => {
    test("today's ruling on last week's trade is in tonight's export", async () => {
      const { OFA, firstNight } = await ruledFloor(await newFloor());
      const office = new BackOffice();
      office.import(firstNight);
      office.import(await textOf(OFA, "format=fix&from=2026-12-28&to=2026-12-28"));
      expect(office.book.map(({ raw }) => `${raw(820)} ${raw(32)}`)).toEqual(
        AS_DUE.map((fill) => `b-1 ${fill.quantity}`),
      );
      expect(ticketsIn(await textOf(OFA, "format=csv&from=2026-12-28"))).toEqual(["T-1"]);
      expect(await textOf(OFA, "format=fix&from=2026-12-22&to=2026-12-27")).toBe("");
    });
  },
);

test("an export follows the search's filters, and gives a broker only their own", async () => {
  const { OFA, BRX } = await ruledFloor();
  expect(ticketsIn(await textOf(OFA, "format=csv"))).toEqual(["T-1", "T-2"]);
  expect(ticketsIn(await textOf(OFA, "format=csv&words=other"))).toEqual(["T-2"]);
  expect(ticketsIn(await textOf(BRX, "format=csv"))).toEqual(["T-2"]);
  for (const query of ["", "format=xml", "format=csv&from=2026-02-30", "format=csv&from=2026-12-22&to=2026-12-21"])
    expect((await ask(OFA, query)).status).toBe(400);
});

test("every page is exported, though all its tickets share a number", async () => {
  const store = await testStore(sqliteFloor());
  const { record } = await ORDER_KINDS.cabinet();
  const copies = Array.from({ length: 205 }, (_, index) =>
    restaged(index < 197 ? { entries: record.entries.slice(0, 1) } : record, `c${1000 + index}`, {}),
  );
  await store.write(async (writing) => {
    for (const copy of copies) await appendEntries(writing, copy.entries, copy);
  });
  const { ADMIN } = await serve(store, {});
  const { content, tally } = await exportFromFloor(addressOf(ADMIN, "format=csv"), headersOf(ADMIN));
  const bytes = Buffer.from(await content.arrayBuffer());
  expect(bytes).toEqual(Buffer.from(await (await ask(ADMIN, "format=csv")).arrayBuffer()));
  expect([tally.tickets, new Set(String(bytes).match(/^T-[\d.]+/gm)).size]).toEqual([8, 8]);
});

test("an export that breaks off, or lacks a damaged record, does not pass for whole", async () => {
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  const { store, OFA } = await ruledFloor();
  const whole = await textOf(OFA, "format=csv&end=line");
  const inApp = () => exportFromFloor(addressOf(OFA, "format=csv"), headersOf(OFA));

  await store.database.deleteFrom("entries").where("cross_id", "=", "a").where("sequence", "=", 2).execute();
  await expect(textOf(OFA, "format=csv")).rejects.toThrow();
  expect((await inApp()).tally).toMatchObject({ tickets: 1, faults: [expect.stringContaining("Ticket 1 is damaged")] });

  const selectFrom = store.database.selectFrom.bind(store.database);
  vi.spyOn(store.database, "selectFrom").mockImplementation((table) => {
    if (table === "entries") throw new StoreFailure("gone");
    return selectFrom(table);
  });
  await expect(textOf(OFA, "format=csv")).rejects.toThrow();
  await expect(inApp()).rejects.toThrow("broke off");

  // A proxy may end a cut response as if it were complete.
  for (const cut of [whole.lastIndexOf("#end"), whole.length - 1]) {
    vi.spyOn(globalThis, "fetch").mockResolvedValueOnce(new Response(whole.slice(0, cut)));
    await expect(inApp()).rejects.toThrow("broke off");
  }
});

test("a reader who leaves stops the file, and is no fault of the floor's", async () => {
  const server = Fastify({ forceCloseConnections: true });
  closeLater(() => server.close());
  const faults = [];
  async function* parts() {
    try {
      for (;;) yield await pause(1, "row\n");
    } catch (error) {
      faults.push(error);
    }
  }
  const sending = [];
  server.get("/", (_, reply) => {
    sending.push(sendDownload(reply, { name: "endless", mediaType: "text/csv", parts: parts() }));
  });
  await (await fetch(await server.listen({ host: "127.0.0.1", port: 0 }))).body.cancel();
  await Promise.all(sending);
  await pause(20);
  expect(faults).toEqual([]);
});

test("the floor's FIX ids are checked, head its reports, and survive a backup", async () => {
  const { store, ADMIN, OFA } = await ruledFloor();
  for (const sender of ["", "A B", "A\x0156=X", "É", "A".repeat(65)])
    expect((await ADMIN.call("PUT", "fix-ids", { sender, target: "OCC" })).body.refusal.field).toBe("sender");
  await ADMIN.call("PUT", "fix-ids", { sender: "PIT-7", target: "OCC" });
  expect(await textOf(OFA, "format=fix")).toContain("\x0149=PIT-7\x0156=OCC\x01");
  const restored = await testStore(sqliteFloor());
  expect((await restore(restored, await backupLines(store))).value.faults).toEqual([]);
  expect((await readCompIds(restored)).value).toEqual({ sender: "PIT-7", target: "OCC" });
});

describe("outcry export", () => {
  async function run(location, file, flags = {}) {
    const said = [];
    for (const stream of ["log", "error"]) vi.spyOn(console, stream).mockImplementation((text) => said.push(text));
    for (const [name, value] of Object.entries(location)) vi.stubEnv(name, value);
    await runExport(file, flags);
    return `${process.exitCode} ${said.join("\n")}`;
  }

  test("writes the day's changes, with the floor's ids or its own", async () => {
    const { location, ADMIN } = await ruledFloor();
    await ADMIN.call("PUT", "fix-ids", { sender: "PIT-7", target: "OCC" });
    const file = join(scratchFolder(), "night.fix");
    vi.spyOn(Date, "now").mockReturnValue(OPENING + WEEK + WEEK / 7);
    expect(await run(location, file, { from: "yesterday", target: "CLEAR" })).toMatch(
      /^0 .*from 2026-12-28: 1 ticket, counting 1 from another day/,
    );
    expect(readFileSync(file, "utf8").match(/.49=PIT-7.56=CLEAR./g)).toHaveLength(10);
  });

  test("that is refused makes nothing, and leaves the file that was there", async () => {
    const { location, store } = await ruledFloor();
    const folder = scratchFolder();
    const [file, backup] = [join(folder, "kept"), (await backupLines(store)).join("\n")];
    writeFileSync(file, backup);
    expect(await run({ ...location, OUTCRY_DATA: join(folder, "mistyped") }, file)).toMatch(/^1 .*no floor there/);
    expect(await run(location, file)).toMatch(/^1 .*a floor's backup/);
    expect(await run(location, join(folder, "none", "a.csv"))).toMatch(/^1 .*no such folder/);
    expect(await run(location, file, { from: "2026-12-22", to: "2026-12-21" })).toMatch(/^2 The dates end/);
    expect(await run(location, file, { sender: "A" })).toMatch(/^2 .*--format fix/);
    expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["kept"], backup]);
  });

  test("writes through a link or a pipe, and replaces neither", async () => {
    const { location } = await ruledFloor();
    const folder = scratchFolder();
    const [pipe, link, target] = ["pipe", "link", "target"].map((name) => join(folder, name));
    execFileSync("mkfifo", [pipe]);
    writeFileSync(target, "");
    symlinkSync(target, link);
    const [piped] = await Promise.all([readFile(pipe, "utf8"), run(location, pipe)]);
    await run(location, link);
    expect([ticketsIn(piped), readFileSync(target, "utf8")]).toEqual([["T-1", "T-2"], piped]);
    expect([lstatSync(pipe).isFIFO(), lstatSync(link).isSymbolicLink()]).toEqual([true, true]);
  });

  test("names a damaged record, exports the others and exits 1", async () => {
    const { location, store } = await ruledFloor();
    await store.database.deleteFrom("entries").where("cross_id", "=", "a").where("sequence", "=", 2).execute();
    const file = join(scratchFolder(), "night.csv");
    expect(await run(location, file)).toMatch(/^1 .*lacks 1 ticket.*Ticket 1 is damaged/);
    expect(ticketsIn(readFileSync(file, "utf8"))).toEqual(["T-2"]);
  });
});
