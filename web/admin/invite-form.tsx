import { type ReactElement, useState } from "react";
import type { Result } from "../../shared/base/result.ts";
import { parseBadge } from "../../shared/cross/model/option-class.ts";
import { readName } from "../../shared/floor/people/cells.ts";
import type { Token } from "../../shared/floor/protocol.ts";
import { CROWD, FLOOR_ROLE_NAMES, INVITED, isOneOf, type Person, PROGRAMS } from "../../shared/floor/roles.ts";
import { api } from "../data/joined/browser.ts";
import { useClasses } from "../data/queries.ts";
import { notSaved } from "../data/send.ts";
import { Segmented, TextField } from "../ui/form/field.tsx";
import { useForm } from "../ui/form/use-form.ts";
import { Notice } from "../ui/notice.tsx";
import { ClassPicker } from "./class-picker.tsx";

const ROLES = [...INVITED, ...PROGRAMS] as const;
const HINTS: Record<(typeof ROLES)[number], string> = {
  broker: "Stages and crosses orders, and sees only their own tickets.",
  "market-maker": "Quotes and joins from their own phone, in the classes chosen below.",
  dpm: "A market maker with the DPM's guarantee. A class has only one.",
  official: "Sees every cross, and rules on disputes.",
  feed: "A program that posts prices and quotes. It gets a token, not a link.",
  monitor: "A program such as Prometheus. It gets a token that can read only the server's metrics.",
};

export function InviteForm({ onInvited }: { onInvited(secret: Person & Token): void }): ReactElement {
  const classes = useClasses().data ?? [];
  const [text, setText] = useState("");
  const [typedName, setTypedName] = useState("");
  const [role, setRole] = useState<(typeof ROLES)[number]>("broker");
  const [chosen, setChosen] = useState<Partial<Record<string, boolean>>>({});
  /** The DPMs whom the administrator has agreed to replace. */
  const [replaces, setReplaces] = useState<string[]>([]);
  const badge = parseBadge(text);
  const isCrowd = isOneOf(CROWD, { badge: text, role });
  const isProgram = isOneOf(PROGRAMS, { badge: text, role });
  const isOnRoster = (root: string): boolean =>
    classes.some(
      (each) => each.root === root && each.roster.some((member) => badge.ok && member.badge === badge.value),
    );
  const isChosen = (root: string): boolean => isOnRoster(root) || (chosen[root] ?? classes.length === 1);
  const roots = isCrowd ? classes.map(({ root }) => root).filter(isChosen) : [];

  async function invite({ badge, name }: { badge: string; name: string }): Promise<Result<Token>> {
    const request = isProgram
      ? api.call<Token>("POST", role === "feed" ? "feeds" : "monitors", { badge })
      : api.call<Token>("POST", "invitations", { badge, name, role, classes: roots, replaces });
    const made = await request.catch(notSaved);
    if (made.ok) onInvited({ badge, role, ...made.value });
    return made;
  }

  const { errors, setErrors, isPending, submit } = useForm({
    read: (reader) => ({
      badge: reader.take("badge", badge) ?? "",
      name: reader.take("name", readName(typedName)) ?? "",
    }),
    send: invite,
    errorsFor: ({ field, message }) => (field === "badge" ? { badge: message } : { form: message }),
    onSuccess() {
      setText("");
      setTypedName("");
      setReplaces([]);
    },
  });

  return (
    <form aria-labelledby="invite" className="panel flex flex-col gap-3 p-4" onSubmit={submit}>
      <h2 id="invite" className="font-semibold text-lg">
        {isProgram ? `Make a token for a ${role}` : "Invite someone"}
      </h2>
      <Segmented
        label="Role"
        hint={HINTS[role]}
        className="max-md:text-xs max-md:[&_label]:px-1"
        value={role}
        options={ROLES.map((each) => [each, each === "feed" ? "Feed" : FLOOR_ROLE_NAMES[each]])}
        onChange={(next) => {
          setRole(next);
          setErrors({});
        }}
      />
      <TextField
        label="Badge"
        placeholder={`Like ${role === "monitor" ? "PROM" : role === "feed" ? "FEED" : "ABC"}`}
        hint={
          isProgram
            ? "What the program is called in People and the history: 1 to 6 letters or digits."
            : "Invite the same badge again to add a second device."
        }
        autoCapitalize="characters"
        inputClassName="uppercase placeholder:normal-case"
        value={text}
        error={errors.badge}
        onChange={(next) => {
          setText(next);
          setErrors({});
        }}
      />
      {!isProgram && (
        <TextField label="Name" placeholder="Optional" value={typedName} error={errors.name} onChange={setTypedName} />
      )}
      {isCrowd && (
        <ClassPicker
          person={{ badge: badge.ok ? badge.value : "", role }}
          chosen={roots}
          fixed={roots.filter(isOnRoster)}
          replaces={replaces}
          onChange={(next) =>
            setChosen(Object.fromEntries(classes.map(({ root }) => [root, next.includes(root) && !isOnRoster(root)])))
          }
          onReplace={(next) => {
            setReplaces(next);
            setErrors({});
          }}
        />
      )}
      {errors.form && <Notice tone="bad">{errors.form}</Notice>}
      <button type="submit" className="button button-strong h-12" disabled={isPending}>
        {isProgram ? "Make a token" : "Make an invitation"}
      </button>
    </form>
  );
}
