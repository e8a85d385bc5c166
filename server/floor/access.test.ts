import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { commandSchema } from "../../shared/cross/model/commands.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { AS_DUE, report, rule } from "../../shared/cross/testing/disputed.ts";
import { customer, propose, quote, respond, TICKET, underlying } from "../../shared/cross/testing/pit.ts";
import { Device, peopleOf } from "../testing/device.ts";
import { cleanUp, runOutcry, scratchFolder, sqliteFloor, startOutcry } from "../testing/outcry.ts";
import { LIMITS } from "./http/limits.ts";

const ROLES = {
  BRK: "broker",
  BRX: "broker",
  ABC: "market-maker",
  DPM: "dpm",
  OFA: "official",
  FEED: "feed",
  MON: "monitor",
};
const EVERYONE = "ADMIN BRK BRX ABC DPM OFA FEED";

/** Who may use each route, written out here so that it does not rest on the server's own table. */
const ALLOWED = {
  "GET health": "open",
  "GET openapi.json": "open",
  "POST join": "open",
  "GET me": EVERYONE,
  "DELETE me": EVERYONE,
  "GET socket": "ADMIN BRK BRX ABC DPM OFA",
  "GET people": "ADMIN",
  "GET revoked": "ADMIN",
  "POST people": "ADMIN",
  "PUT people": "ADMIN",
  "GET history": "ADMIN OFA",
  "GET history.csv": "ADMIN OFA",
  "DELETE people/{badge}": "ADMIN",
  "DELETE devices/{id}": "ADMIN",
  "POST invitations": "ADMIN",
  "POST feeds": "ADMIN",
  "GET classes": "ADMIN BRK BRX OFA",
  "PUT classes": "ADMIN BRK BRX",
  "DELETE classes/{root}": "ADMIN",
  "GET rule-sets": "ADMIN BRK BRX OFA",
  "POST rule-sets": "ADMIN",
  "POST commands": "BRK BRX ABC DPM OFA",
  "POST withdrawals": "BRK BRX ABC DPM OFA",
  "GET crosses": "ADMIN BRK BRX OFA",
  "GET crosses/{id}": "ADMIN BRK BRX OFA",
  "GET crosses/{id}/split": "ADMIN BRK BRX OFA",
  "GET days/{day}": "ADMIN BRK BRX OFA",
  "GET search": "ADMIN BRK BRX OFA",
  "GET export": "ADMIN BRK BRX OFA",
  "GET fix-ids": "ADMIN BRK BRX OFA",
  "PUT fix-ids": "ADMIN",
  "GET patterns": "ADMIN OFA",
  "GET brokers": "ADMIN OFA",
  "GET requests": "ABC DPM",
  "GET fills": "ABC DPM",
  "POST handovers": "BRK BRX",
  "GET metrics": "ADMIN MON",
  "POST monitors": "ADMIN",
  "POST prices": "FEED",
  "POST quotes": "FEED",
};

const market = { bid: "5", offer: "5.25" };
const COMMANDS = [
  [{ type: "stageTicket", ticket: TICKET }, "BRK"],
  [{ type: "stageTicket", ticket: TICKET, offFloor: {} }, ""],
  [{ type: "amendTicket", ticket: TICKET }, "BRK"],
  [{ type: "requestMarket" }, "BRK"],
  [quote("ABC", 300), "BRK ABC"],
  [quote("DPM", 500), "BRK DPM"],
  [quote("ABC", 300, "5", "5.25", { togetherWith: "DPM" }), "BRK"],
  [customer(200, "5.25"), "BRK"],
  [underlying("80"), "BRK"],
  [{ type: "noteAwayMarket", market }, "BRK"],
  [{ type: "noteLegMarket", leg: 0, market }, "BRK"],
  [{ type: "establishMarket" }, "BRK"],
  [propose("5.25"), "BRK"],
  [respond("ABC", 300, "5.25"), "BRK ABC"],
  [{ type: "setClaim" }, "BRK"],
  [{ type: "execute", seen: "" }, "BRK"],
  [{ type: "priceLegs" }, "BRK"],
  [{ type: "adoptIncrements" }, "BRK"],
  [{ type: "undo" }, "BRK"],
  [{ type: "openDispute", round: 1, question: "other", claim: "" }, "BRK ABC DPM OFA"],
  [{ type: "openDispute", round: 1, question: "other", claim: "", party: "JKL" }, "BRK OFA"],
  [{ type: "judgeMove", dispute: 1, isSignificant: true, reasons: "" }, "OFA"],
  [{ type: "openReview", round: 1, question: "other", claim: "" }, "OFA"],
  [{ type: "addStatement", dispute: 1, text: "" }, "BRK ABC DPM OFA"],
  [{ type: "addStatement", dispute: 1, text: "", party: "JKL" }, "BRK OFA"],
  [rule("uphold"), "OFA"],
  [{ type: "reverseRuling", dispute: 1, reasons: "" }, "OFA"],
  [report(AS_DUE), "BRK"],
  [{ type: "voidTrade", reason: "" }, "BRK"],
  [{ type: "checkClock", wasSetBack: true }, ""],
  [{ type: "reassignTicket", broker: "NONE", reason: "" }, "OFA"],
  [{ type: "cancelTicket" }, "BRK OFA"],
];

const outcry = await startOutcry();
const people = await peopleOf(outcry, ROLES);
const stranger = new Device(outcry.address);
afterAll(cleanUp);

test("the description lists every route, and only the open ones have no security", async () => {
  const { body } = await stranger.call("GET", "openapi.json");
  const described = Object.entries(body.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { security }]) => [`${method.toUpperCase()} ${path.slice(5)}`, security]),
  );
  const wanted = Object.entries(ALLOWED).map(([route, who]) => [route, who === "open" ? [] : undefined]);
  expect(Object.fromEntries(described)).toStrictEqual(Object.fromEntries(wanted));
  expect(body.paths["/api/prices"].post.requestBody.content["application/json"].schema.required).toEqual(["prices"]);
  for (const word of ["priceLegs", "adoptIncrements", "pricesLegsLater", "buyerStock", "professional", "stockPrice"])
    expect(JSON.stringify(body)).toContain(`"${word}"`);
});

test.each(Object.entries(ALLOWED).filter(([, who]) => who !== "open"))("%s is for %s", async (route, who) => {
  const [method, path] = route.replace(/\{.*\}/, "NOBODY").split(" ");
  const body = method === "POST" || method === "PUT" ? "{ not JSON" : undefined;
  for (const unknown of [
    stranger,
    new Device(outcry.address, "made-up"),
    new Device(outcry.address, outcry.invitation),
  ])
    expect((await unknown.call(method, path, body)).status).toBe(401);
  if (route === "DELETE me") return;
  const admitted = [];
  for (const [badge, device] of Object.entries(people))
    if (![401, 403].includes((await device.call(method, path, body)).status)) admitted.push(badge);
  expect(admitted.join(" ")).toBe(who);
});

test("each command is taken only from those who may give it, by socket as by route", async () => {
  const types = commandSchema.def.options.map(({ shape }) => shape.type.def.values[0]);
  expect(new Set(COMMANDS.map(([{ type }]) => type))).toEqual(new Set(types));
  const lines = [];
  for (const badge of ["BRK", "BRX", "ABC", "DPM", "OFA", "ADMIN"])
    lines.push([badge, await people[badge].openSocket()]);
  for (const [command, who] of COMMANDS) {
    const admitted = { socket: [], route: [] };
    for (const [badge, line] of lines) {
      const refusals = {
        socket: (await line.send("walk", command)).refusal,
        route: (await people[badge].send("walk", command)).body.refusal,
      };
      for (const [way, refusal] of Object.entries(refusals))
        if (!["forbidden", "not-found"].includes(refusal?.code)) admitted[way].push(badge);
    }
    expect([command, admitted.socket.join(" "), admitted.route.join(" ")]).toEqual([command, who, who]);
  }
  for (const [, line] of lines) {
    line.say({ type: "ping", sent: 7 });
    expect(await line.hear(({ type }) => type === "pong")).toMatchObject({ sent: 7, isStoring: true });
    line.say("{");
    expect((await line.hear(({ id }) => id === "")).refusal.code).toBe("invalid");
    line.socket.close();
  }
  const told = lines.map(([badge, { messages }]) => [
    badge,
    [...new Set(messages.map(({ type }) => type))].sort().join(" "),
  ]);
  expect(Object.fromEntries(told)).toEqual({
    BRK: "answer changed cross pong prices",
    BRX: "answer changed pong prices",
    ABC: "answer pong request requests",
    DPM: "answer pong request requests",
    OFA: "answer changed cross pong prices",
    ADMIN: "answer changed cross pong prices",
  });
});

test("a broker finds nothing of another's ticket", async () => {
  await people.BRK.run("mine", { type: "stageTicket", ticket: TICKET });
  const { BRX } = people;
  expect((await BRX.call("GET", "crosses/mine")).status).toBe(404);
  expect([(await BRX.call("GET", "crosses")).body, (await BRX.call("GET", "search")).body.total]).toEqual([[], 0]);
  expect((await people.OFA.call("GET", "crosses")).body.map(({ id }) => id)).toContain("mine");
});

test("a sender's own name or time is refused", async () => {
  const sent = { id: "a", cross: "mine", command: { type: "requestMarket" } };
  for (const claim of [{ actor: { role: "official", name: "OFA" } }, { at: 0 }])
    expect((await people.BRK.call("POST", "commands", { ...sent, ...claim })).status).toBe(400);
});

test("a broker adds to a roster, and changes nothing else of a class", async () => {
  const save = async (changes) => (await people.BRK.call("PUT", "classes", { ...SAMPLE_CLASS, ...changes })).status;
  const { roster, settings } = SAMPLE_CLASS;
  expect(await save({ settings: { ...settings, firmAtMarket: 40 } })).toBe(403);
  expect(await save({ settings: { ...settings, increments: "pennies" } })).toBe(403);
  expect(await save({ roster: roster.slice(1) })).toBe(403);
  expect(await save({ root: "NEW", settings: { ...settings, increments: "nickels" } })).toBe(200);
  expect(await save({ roster: [...roster, { badge: "STU", role: "market-maker", usualSize: 50 }] })).toBe(200);
});

test("a badge has one role, and a class one DPM", async () => {
  const invite = async (badge, role) =>
    (await people.ADMIN.call("POST", "invitations", { badge, role, classes: ["XYZ"] })).body.refusal.message;
  expect(await invite("ABC", "official")).toBe("ABC is already a market maker. Choose another badge.");
  expect(await invite("VWX", "dpm")).toMatch(/^XYZ's DPM is DPM\./);
});

test("the cookie is HttpOnly and SameSite, and no other site can use it", async () => {
  const { token } = (await people.ADMIN.call("POST", "invitations", { badge: "OFB", role: "official" })).body;
  const cookie = (await stranger.call("POST", "join", { token })).headers.get("set-cookie");
  expect(cookie).toMatch(/; HttpOnly; SameSite=Strict$/);
  expect((await stranger.call("POST", "join", { token })).body.refusal.code).toBe("bad-invitation");
  const Cookie = cookie.split(";")[0];
  await expect(stranger.openSocket({ Cookie, Origin: "http://elsewhere.test" })).rejects.toThrow("403");
  await expect(stranger.openSocket({ Cookie })).rejects.toThrow("403");
  await expect(stranger.openSocket()).rejects.toThrow("401");
  await expect(people.FEED.openSocket()).rejects.toThrow("403");
  expect((await stranger.call("DELETE", "me", undefined, { Cookie, Origin: "http://elsewhere.test" })).status).toBe(
    403,
  );

  const socket = await stranger.openSocket({ Cookie, Origin: new URL(outcry.address).origin });
  await people.ADMIN.call("DELETE", "people/OFB");
  expect(await socket.closed).toBe(4401);
  expect((await stranger.call("GET", "me", undefined, { Cookie })).status).toBe(401);
});

test("leaving ends that device's access alone", async () => {
  const second = await people.ADMIN.invite("OFA", "official");
  await second.call("DELETE", "me");
  expect([(await second.call("GET", "me")).status, (await people.OFA.call("GET", "me")).status]).toEqual([401, 200]);
});

test("what is too large or too fast is refused", async () => {
  const device = await people.ADMIN.invite("FAST", "broker");
  const large = JSON.stringify({ padding: "x".repeat(LIMITS.bodyBytes) });
  expect((await device.call("POST", "commands", large)).body.refusal.code).toBe("too-large");
  const [loud, long] = [await device.openSocket(), await device.openSocket()];
  for (let sent = 0; sent < 10 * LIMITS.messagesPerSecond; sent++) loud.say({ type: "ping", sent });
  long.say(large);
  expect([await loud.closed, await long.closed]).toEqual([1008, 1009]);
  const guesses = await Promise.all(
    Array.from({ length: LIMITS.joinsPerMinute + 1 }, () => stranger.call("POST", "join", { token: "guess" })),
  );
  expect(guesses.map(({ status }) => status)).toContain(429);
});

test("pages carry a content security policy, and the log no secret", async () => {
  const { headers } = await fetch(outcry.address);
  expect(headers.get("content-security-policy")).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
  expect(outcry.log()).toContain("ADMIN (administrator) revoked OFB");
  const secrets = [outcry.invitation, ...Object.values(people).map(({ token }) => token)];
  expect(secrets.filter((secret) => outcry.log().includes(secret))).toEqual([]);
});

test("the administrator's link is printed until it is used, and the command makes another", async () => {
  const first = await startOutcry();
  expect(await first.stop("SIGTERM")).toBe(0);
  const second = await first.restart();
  await new Device(second.address).join(second.invitation);
  const take = async (token) => (await new Device(second.address).call("POST", "join", { token })).body;
  expect((await take(first.invitation)).refusal.code).toBe("bad-invitation");
  const { stdout, stderr } = await runOutcry(["admin-link"], first.floor);
  expect(stderr).toMatch(/^1 device still has the administrator's access. If one is lost, .* revoke it/);
  expect(await take(stdout.trim().split("/").at(-1))).toEqual({ badge: "ADMIN", role: "administrator" });
  await second.stop();
  expect((await second.restart()).invitation).toBeUndefined();
});

test("behind a proxy, its address is printed and trusted, and the cookie is Secure", async () => {
  const { address, printed, invitation } = await startOutcry(sqliteFloor(), ["--public-url", "https://floor.test"]);
  expect(printed).toContain(`https://floor.test/#/join/${invitation}`);
  const { headers } = await new Device(address).call(
    "POST",
    "join",
    { token: invitation },
    { Origin: "https://floor.test" },
  );
  expect(headers.get("set-cookie")).toContain("; Secure");
});

test("it serves TLS with a certificate, and says what is wrong with a bad one", async () => {
  const [cert, key] = ["cert.pem", "key.pem"].map((name) => join(scratchFolder(), name));
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=floor -addext subjectAltName=IP:127.0.0.1`;
  execFileSync("openssl", [...request.split(" "), "-out", cert, "-keyout", key], { stdio: "ignore" });
  const { address } = await startOutcry(sqliteFloor(), ["--cert", cert, "--key", key]);
  const [response] = await once(get(`${address}api/health`, { ca: readFileSync(cert) }), "response");
  expect(response.resume().statusCode).toBe(200);
  const swapped = await runOutcry(["serve", "--port", "0", "--cert", key, "--key", cert], sqliteFloor());
  expect(swapped).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("it holds a private key, which belongs after --key"),
  });
});
