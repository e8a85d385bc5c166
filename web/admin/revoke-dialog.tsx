import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api } from "../data/joined/browser.ts";
import { notSaved } from "../data/send.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/notice.tsx";

/** `path` is the API's name for what is revoked. */
export type Revocation = { path: string; title: string; effect: string };

type Props = Revocation & { onRevoked(): void; onClose(): void };

export function RevokeDialog({ path, title, effect, onRevoked, onClose }: Props): ReactElement {
  const { mutate, data, isPending } = useMutation({
    mutationFn: () => api.call("DELETE", path).catch(notSaved),
    onSuccess: (answer) => answer.ok && onRevoked(),
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <p className="mb-3 text-soft">{effect}</p>
      {data?.ok === false && (
        <Notice tone="bad" className="mb-3">
          {data.refusal.message}
        </Notice>
      )}
      <button type="button" className="button button-strong w-full" onClick={() => isPending || mutate()}>
        Revoke
      </button>
    </Dialog>
  );
}
