import { Check, Copy } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { isLoopback, joinLink, qrPath } from "../../shared/floor/people/sheet.ts";
import type { Token } from "../../shared/floor/protocol.ts";
import { FLOOR_ROLE_NAMES, type Person } from "../../shared/floor/roles.ts";
import { formatDay } from "../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../shared/market/exchange-time.ts";
import { api } from "../data/joined/browser.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/form/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { addressForDevices } from "./address.ts";

/** Black on white in either theme, as cameras expect. */
function QrCode({ text }: { text: string }): ReactElement {
  const { size, path } = qrPath(text);
  return (
    <svg
      role="img"
      aria-label="The link as a QR code"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="mx-auto size-64 rounded-xl bg-[#fff]"
    >
      <path d={path} fill="#000" />
    </svg>
  );
}

type Props = Person & Token & { onClose(): void };

/** The server stores only a token's hash, so this is the one time that the token can be shown. */
export function SecretDialog({ badge, role, token, expiresAt, address, onClose }: Props): ReactElement {
  const link = joinLink(addressForDevices(address), token);
  const hint = expiresAt
    ? `It works once, until ${formatTime(expiresAt)} on ${formatDay(exchangeDay(expiresAt))}, Chicago time. It is not shown again.`
    : `The ${role} sends it as a bearer token to ${api.addressOf(role === "feed" ? "prices" : "metrics")}. It is not shown again.`;
  const field = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  function copy(): void {
    field.current?.select();
    // The newer clipboard API is absent on plain HTTP, which many floors use.
    setCopied(document.execCommand("copy"));
  }
  return (
    <Dialog title={`${expiresAt ? "Invitation" : "Token"} for ${badge}, ${FLOOR_ROLE_NAMES[role]}`} onClose={onClose}>
      <div className="flex flex-col gap-3">
        {expiresAt && <QrCode text={link} />}
        <TextField
          label={expiresAt ? "Invitation link" : "Token"}
          hint={hint}
          ref={field}
          readOnly
          value={expiresAt ? link : token}
          onChange={() => undefined}
          onFocus={(event) => event.target.select()}
        />
        <button type="button" className="button" onClick={copy}>
          {isCopied ? <Check size={16} /> : <Copy size={16} />}
          <span aria-live="polite">{isCopied ? "Copied" : expiresAt ? "Copy the link" : "Copy the token"}</span>
        </button>
        {expiresAt && isLoopback(link) && (
          <Notice tone="warn">
            This link works only on this computer, in another browser profile. For tablets, start Outcry with --host
            0.0.0.0 and invite again.
          </Notice>
        )}
      </div>
    </Dialog>
  );
}
