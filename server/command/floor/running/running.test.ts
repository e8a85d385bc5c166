import { execFileSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { PATIENTLY } from "../../../testing/in-process.ts";
import { cleanUp, scratchFolder, sqliteFloor, startOutcry } from "../../../testing/outcry.ts";
import { openCertificate } from "./certificate.ts";

afterAll(cleanUp);

const [cert, key] = ["cert.pem", "key.pem"].map((name) => join(scratchFolder(), name));

function issue(days, keyFile = key, kind = "ec -pkeyopt ec_paramgen_curve:P-256") {
  const words = `req -x509 -newkey ${kind} -nodes -subj /CN=floor -addext subjectAltName=IP:127.0.0.1 -days ${days}`;
  execFileSync("openssl", [...words.split(" "), "-out", cert, "-keyout", keyFile], { stdio: "ignore" });
  return readFileSync(cert);
}

test("a server logs its life, backs itself up, and takes a new certificate with its sockets open", async () => {
  let ca = issue(1);
  const folder = scratchFolder();
  const outcry = await startOutcry(sqliteFloor(), ["--cert", cert, "--key", key, "--backup-to", folder]);
  const headers = { "Content-Type": "application/json" };
  async function call(method, path, body) {
    const sent = request(`${outcry.address}api/${path}`, { method, headers, ca, agent: false });
    return (await once(sent.end(JSON.stringify(body)), "response"))[0];
  }
  const logs = (words) => expect.poll(outcry.log, PATIENTLY).toContain(words);
  await call("GET", "people");
  const joined = await call("POST", "join", { token: outcry.invitation });
  headers.Authorization = `Bearer ${/=([^;]+)/.exec(joined.headers["set-cookie"][0])[1]}`;
  const socket = new WebSocket(`${outcry.address.replace("http", "ws")}api/socket`, { headers, ca });
  await once(socket, "open");
  await logs("A backup was made");
  expect(statSync(join(folder, readdirSync(folder).sort()[0])).mode & 0o777).toBe(0o600);

  ca = issue(9);
  process.kill(outcry.pid, "SIGHUP");
  await logs("was reloaded");
  issue(20, `${key}.other`, "ed25519");
  process.kill(outcry.pid, "SIGHUP");
  await logs("stays in use");
  const metrics = await text(await call("GET", "metrics"));
  expect(metrics).toContain(`expiry_timestamp_seconds ${Date.parse(new X509Certificate(ca).validTo) / 1000}\n`);
  expect(metrics).toMatch(/^outcry_last_good_backup_timestamp_seconds \d{10}/m);
  expect(metrics).toContain('outcry_sockets{role="administrator"} 1');

  expect(await outcry.stop("SIGTERM")).toBe(0);
  await logs("has stopped");
  const lines = outcry.log().trim().split("\n").map(JSON.parse);
  expect(lines[0]).toMatchObject({ level: "info", msg: "Outcry has started", address: outcry.address });
  expect(lines).toContainEqual(expect.objectContaining({ code: "stranger", route: "GET /api/people" }));
  expect(lines.find(({ level }) => level === "error").causes[0].message).toContain("does not belong");
  expect(lines.at(-2)).toMatchObject({ signal: "SIGTERM" });
  expect(outcry.log()).not.toContain(outcry.invitation);
});

test("a certificate that has expired does not replace the one in use", () => {
  issue(9);
  const { reload, expiry } = openCertificate({ cert, key }).value;
  const [before, setSecureContext] = [expiry(), vi.fn()];
  issue(1);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 2 * 86_400_000);
  reload({ setSecureContext });
  clock.mockRestore();
  expect([expiry(), setSecureContext.mock.calls]).toEqual([before, []]);
});

test("a bad certificate or key is named, with its cause in plain words", () => {
  issue(9);
  const [missing, cut, locked] = ["missing", "cut", "locked"].map((name) => `${key}.${name}`);
  writeFileSync(cut, readFileSync(cert).subarray(0, 200));
  execFileSync("openssl", ["pkey", "-in", key, "-aes128", "-passout", "pass:word", "-out", locked]);
  const why = (cert, key) => openCertificate({ cert, key }).refusal.message;
  expect(why(missing, key)).toBe(`Cannot read the certificate ${missing}: there is no such file.`);
  expect(why(cert, missing)).toBe(`Cannot read the key ${missing}: there is no such file.`);
  expect(why(cut, key)).toBe(`Cannot use the certificate ${cut}: it is cut short or garbled.`);
  expect(why(cert, "package.json")).toBe("Cannot use the key package.json: it holds no key in PEM form.");
  expect(why(cert, locked)).toContain("it has a passphrase");
  expect(why(cert)).toContain("--key is missing");
});
