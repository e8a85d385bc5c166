import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { Refusal } from "../../shared/base/result.ts";
import { ROLE_PHRASES } from "../../shared/floor/roles.ts";
import { api } from "../data/joined/browser.ts";
import { changeMembership, useMembership } from "../data/membership.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Segmented, TextField } from "../ui/form/field.tsx";
import { useForm } from "../ui/form/use-form.ts";
import { Notice } from "../ui/notice.tsx";

const INVITATION_LINK = /^https?:\/\/\S+#\/join\/[\w-]+$/;

/** An installed app has no address bar and does not share the browser's cookies, so the link must be pasted into it. */
function PasteInvitation(): ReactElement {
  const [text, setText] = useState("");
  const { errors, submit } = useForm({
    read: (reader) =>
      INVITATION_LINK.test(text.trim())
        ? text.trim()
        : reader.reject("link", "This is not an invitation. Paste the whole link, which has #/join/ in it."),
    onSuccess: (link) => location.assign(link),
  });
  return (
    <form className="flex items-start gap-2" onSubmit={submit}>
      <TextField
        label="Invitation link"
        placeholder="Paste it here"
        autoCapitalize="none"
        className="flex-1"
        value={text}
        error={errors.link}
        onChange={setText}
      />
      <button type="submit" className="button mt-5">
        Join
      </button>
    </form>
  );
}

/** Gives up this device's access, unless the floor refuses. A device that it no longer knows has none to give up. */
async function leave(): Promise<Refusal | undefined> {
  const answer = await api.call("DELETE", "me");
  if (!answer.ok && answer.refusal.code !== "stranger") return answer.refusal;
  changeMembership({});
  return undefined;
}

export function MembershipPanel(): ReactElement {
  const { person, isAlone } = useMembership();
  const [isLeaving, setLeaving] = useState(false);
  const leaving = useMutation({ mutationFn: leave });
  return (
    <section className="panel flex flex-col gap-4 p-4 *:max-w-2xl">
      <p className="text-soft">
        {person
          ? `This device has joined a floor as ${person.badge}, ${ROLE_PHRASES[person.role]}.`
          : "This device works alone, and needs no server. On a floor, the crowd quotes from its own phones and officials see every cross. Its administrator invites you by link or QR code."}
      </p>
      {person && (
        <Segmented
          label="Work"
          hint="Crosses made alone stay on this device, and the floor never sees them."
          value={isAlone ? "alone" : "floor"}
          options={[
            ["floor", "On the floor"],
            ["alone", "Alone on this device"],
          ]}
          onChange={(where) => changeMembership({ person, isAlone: where === "alone" })}
        />
      )}
      {person ? (
        <button type="button" className="button self-start" onClick={() => setLeaving(true)}>
          Leave the floor
        </button>
      ) : (
        <PasteInvitation />
      )}
      {isLeaving && (
        <Dialog title="Leave the floor?" onClose={() => setLeaving(false)}>
          <p className="mb-3 text-soft">
            The floor keeps its records. To come back you will need{" "}
            {person?.role === "administrator" ? "a link from the command outcry admin-link" : "a new invitation"}.
          </p>
          {(leaving.isError || leaving.data) && (
            <Notice tone="bad" className="mb-3">
              {leaving.data?.message ?? "The floor did not answer."} This device still has access. You can work alone
              meanwhile.
            </Notice>
          )}
          <button type="button" className="button button-strong w-full" onClick={() => leaving.mutate()}>
            Leave
          </button>
        </Dialog>
      )}
    </section>
  );
}
