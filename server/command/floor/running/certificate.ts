import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { createSecureContext, type Server } from "node:tls";
import { accept, type Result, refuse } from "../../../../shared/base/result.ts";
import { log } from "../../../floor/log.ts";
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

function load(cert: string, key: string): Result<Loaded> {
  const bad = (cause: string): Result<Loaded> =>
    refuse("bad-tls", `Cannot use ${cert} and ${key} as a PEM certificate and its key: ${cause}`);
  try {
    const pair = { cert: readFileSync(userPath(cert)), key: readFileSync(userPath(key)) };
    createSecureContext(pair);
    const leaf = new X509Certificate(pair.cert);
    // OpenSSL takes a key of another algorithm than the certificate's, and then fails every handshake.
    if (!leaf.checkPrivateKey(createPrivateKey(pair.key))) return bad("the key is not that certificate's");
    return accept({ pair, validFrom: Date.parse(leaf.validFrom), validTo: Date.parse(leaf.validTo) });
  } catch (error) {
    return bad(whyUnreadable(error));
  }
}

function whyNotCurrent({ validFrom, validTo }: Loaded): string | undefined {
  if (validTo < Date.now()) return `The certificate expired at ${new Date(validTo).toISOString()}`;
  return validFrom > Date.now() ? `The certificate is not valid until ${new Date(validFrom).toISOString()}` : undefined;
}

/** The server's certificate, if the flags name one. */
export function openCertificate({ cert, key }: CertificateFlags): Result<Certificate | undefined> {
  if (!cert && !key) return accept(undefined);
  if (!cert || !key) return refuse("bad-tls", "TLS needs both --cert and --key.");
  const first = load(cert, key);
  if (!first.ok) return first;
  let inUse = first.value;
  const warning = whyNotCurrent(inUse);
  if (warning) log(warning, {}, "warn");
  return accept({
    pair: inUse.pair,
    expiry: () => inUse.validTo,
    reload(server) {
      const next = load(cert, key);
      const fault = next.ok ? whyNotCurrent(next.value) : next.refusal.message;
      if (!next.ok || fault) return log(`The old certificate stays in use. ${fault}`, {}, "error");
      server.setSecureContext(next.value.pair);
      inUse = next.value;
      log("The certificate was reloaded", { expires: new Date(inUse.validTo).toISOString() });
    },
  });
}
