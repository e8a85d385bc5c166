import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { createSecureContext, type Server } from "node:tls";
import { accept, type Result, refuse } from "../../../../shared/base/result.ts";
import { log, logFault } from "../../../floor/log.ts";
import { userPath, whyUnreadable } from "../../io/read-file.ts";

export type CertificateFlags = { cert?: string; key?: string };

type Pair = { cert: Buffer; key: Buffer };
type Loaded = { pair: Pair; validFrom: number; validTo: number };

export type Certificate = {
  /** The files as they were at the start. */
  pair: Pair;
  expiry(): number;
  /** Reads the files again. Open connections are untouched, and a bad pair leaves the old one in use. */
  reload(server: Pick<Server, "setSecureContext">): void;
};

/** Its message is for the operator, and its cause is Node's or OpenSSL's own error. */
class BadCertificate extends Error {
  override readonly name = "BadCertificate";
}

function attempt<Value>(work: () => Value, explain: (cause: NodeJS.ErrnoException) => string): Value {
  try {
    return work();
  } catch (cause) {
    throw new BadCertificate(explain(cause as NodeJS.ErrnoException), { cause });
  }
}

function readPem(what: "certificate" | "key", file: string): Buffer {
  const bytes = attempt(
    () => readFileSync(userPath(file)),
    (cause) => `Cannot read the ${what} ${file}: ${whyUnreadable(cause)}.`,
  );
  const holds = { certificate: /BEGIN (\w+ )?CERTIFICATE-/.test(`${bytes}`), key: bytes.includes("PRIVATE KEY-") };
  const bad = (why: string): Error => new BadCertificate(`Cannot use the ${what} ${file}: ${why}.`);
  if (!holds[what] && holds.key) throw bad("it holds a private key, which belongs after --key");
  if (!holds[what] && holds.certificate) throw bad("it holds a certificate, which belongs after --cert");
  if (!holds[what]) throw bad(bytes.length === 0 ? "it is empty" : `it holds no ${what} in PEM form`);
  if (what === "key" && /BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(`${bytes}`))
    throw bad("it has a passphrase. Make a copy without one, with openssl pkey");
  return bytes;
}

function readPair(cert: string, key: string): Loaded {
  const pair = { cert: readPem("certificate", cert), key: readPem("key", key) };
  const garbled = (what: string) => () => `Cannot use the ${what}: it is cut short or garbled.`;
  const leaf = attempt(() => new X509Certificate(pair.cert), garbled(`certificate ${cert}`));
  // OpenSSL takes a key of another algorithm than the certificate's, and then fails every handshake.
  if (!leaf.checkPrivateKey(attempt(() => createPrivateKey(pair.key), garbled(`key ${key}`))))
    throw new BadCertificate(
      `The key ${key} does not belong to the certificate ${cert}. In a chain, the server's own comes first.`,
    );
  attempt(
    () => createSecureContext(pair),
    ({ code = "" }) =>
      `Cannot use the certificate ${cert}: ${/TOO_(SMALL|WEAK)/.test(code) ? "its key or its signature is too weak for TLS" : "part of its chain is cut short or garbled"}.`,
  );
  return { pair, validFrom: Date.parse(leaf.validFrom), validTo: Date.parse(leaf.validTo) };
}

function load(cert: string, key: string): Loaded | BadCertificate {
  try {
    return readPair(cert, key);
  } catch (error) {
    if (error instanceof BadCertificate) return error;
    throw error;
  }
}

function whyNotCurrent({ validFrom, validTo }: Loaded): string | undefined {
  if (validTo < Date.now()) return `The certificate expired at ${new Date(validTo).toISOString()}`;
  return validFrom > Date.now() ? `The certificate is not valid until ${new Date(validFrom).toISOString()}` : undefined;
}

/** The server's certificate, if the flags name one. */
export function openCertificate({ cert, key }: CertificateFlags): Result<Certificate | undefined> {
  if (!cert && !key) return accept(undefined);
  if (!cert || !key)
    return refuse("bad-tls", `TLS needs both --cert and --key. ${cert ? "--key" : "--cert"} is missing.`);
  const first = load(cert, key);
  if (first instanceof BadCertificate) return refuse("bad-tls", first.message);
  let inUse = first;
  const warning = whyNotCurrent(inUse);
  if (warning) log(warning, {}, "warn");
  return accept({
    pair: inUse.pair,
    expiry: () => inUse.validTo,
    reload(server) {
      const next = load(cert, key);
      const keepOld = (fault: Error): void => logFault(`The old certificate stays in use. ${fault.message}`, fault);
      if (next instanceof BadCertificate) return keepOld(next);
      const outOfDate = whyNotCurrent(next);
      if (outOfDate) return keepOld(new BadCertificate(outOfDate));
      server.setSecureContext(next.pair);
      inUse = next;
      log("The certificate was reloaded", { expires: new Date(inUse.validTo).toISOString() });
    },
  });
}
