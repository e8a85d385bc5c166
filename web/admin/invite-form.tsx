import { type ReactElement, useState } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import type { Result } from "../../shared/base/result.ts";
import { listed } from "../../shared/base/text.ts";
import { otherDpm, parseBadge } from "../../shared/cross/model/option-class.ts";
import type { Token } from "../../shared/floor/protocol.ts";
import { CROWD, FLOOR_ROLE_NAMES, type FloorRole, INVITED, isOneOf, type Person } from "../../shared/floor/roles.ts";
import { api } from "../data/joined/browser.ts";
import { useClasses } from "../data/queries.ts";
import { notSaved } from "../data/send.ts";
import { Segmented, TextField, Toggle } from "../ui/form/field.tsx";
import { useForm } from "../ui/form/use-form.ts";
import { Notice } from "../ui/notice.tsx";

const ROLES = [...INVITED, "feed"] as const;
const HINTS: Record<(typeof ROLES)[number], string> = {
  broker: "Stages and crosses orders, and sees only their own tickets.",
  "market-maker": "Quotes and joins from their own phone, in the classes chosen below.",
  dpm: "A market maker with the DPM's guarantee. A class has only one.",
  official: "Sees every cross, and rules on disputes.",
  feed: "A program that posts underlying prices. It gets a token, not a link.",
};

export function InviteForm({ onInvited }: { onInvited(secret: Person & Token): void }): ReactElement {
  const classes = useClasses().data ?? [];
  const [text, setText] = useState("");
  const [role, setRole] = useState<(typeof ROLES)[number] & FloorRole>("broker");
  const [chosen, setChosen] = useState<Partial<Record<string, boolean>>>({});
  /** The DPMs whom the administrator has agreed to replace. */
  const [replaces, setReplaces] = useState<string[]>([]);
  const badge = parseBadge(text);
  const isCrowd = isOneOf(CROWD, { badge: text, role });
  const isOnRoster = (root: string): boolean =>
    classes.some(
      (each) => each.root === root && each.roster.some((member) => badge.ok && member.badge === badge.value),
    );
  const isChosen = (root: string): boolean => isOnRoster(root) || (chosen[root] ?? classes.length === 1);
  const rivals = classes.flatMap((each) => {
    const dpm = role === "dpm" && isChosen(each.root) && otherDpm(each, badge.ok ? badge.value : "");
    return dpm ? { root: each.root, badge: dpm.badge } : [];
  });

  async function invite(badge: string): Promise<Result<Token>> {
    const roots = isCrowd ? classes.map(({ root }) => root).filter(isChosen) : [];
    const request =
      role === "feed"
        ? api.call<Token>("POST", "feeds", { badge })
        : api.call<Token>("POST", "invitations", { badge, role, classes: roots, replaces });
    const made = await request.catch(notSaved);
    if (made.ok) onInvited({ badge, role, ...made.value });
    return made;
  }

  const { errors, setErrors, isPending, submit } = useForm({
    read: (reader) => reader.take("badge", badge),
    send: invite,
    errorsFor: ({ field, message }) => (field === "badge" ? { badge: message } : { form: message }),
    onSuccess() {
      setText("");
      setReplaces([]);
    },
  });

  return (
    <form aria-labelledby="invite" className="panel flex flex-col gap-3 p-4" onSubmit={submit}>
      <h2 id="invite" className="font-semibold text-lg">
        Invite someone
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
        placeholder="Like ABC"
        hint="Invite the same badge again to add a second device."
        autoCapitalize="characters"
        inputClassName="uppercase placeholder:normal-case"
        value={text}
        error={errors.badge}
        onChange={(next) => {
          setText(next);
          setErrors({});
        }}
      />
      {isCrowd && (
        <fieldset className="min-w-0">
          <legend className="font-medium text-soft text-xs">On the rosters of</legend>
          <div className="flex max-h-48 flex-wrap gap-x-5 overflow-y-auto">
            {classes.map(({ root }) => (
              <Toggle
                key={root}
                label={isOnRoster(root) ? `${root} (already)` : root}
                isOn={isChosen(root)}
                onChange={(isOn) => setChosen({ ...chosen, [root]: isOn })}
              />
            ))}
            {classes.length === 0 && (
              <p className="py-2 text-soft">There are no classes yet. Add one under Classes and rosters.</p>
            )}
          </div>
        </fieldset>
      )}
      {[...groupBy(rivals, (rival) => rival.badge)].map(([rival, held]) => (
        <Notice key={rival} tone="warn">
          A class has one DPM, and the badge {rival} has that place in {listed(held.map(({ root }) => root))}.
          <Toggle
            label={`Replace ${rival}, who leaves ${held.length > 1 ? "those rosters" : "that roster"}`}
            isOn={replaces.includes(rival)}
            onChange={(isOn) => {
              setReplaces(isOn ? [...replaces, rival] : replaces.filter((other) => other !== rival));
              setErrors({});
            }}
          />
        </Notice>
      ))}
      {errors.form && <Notice tone="bad">{errors.form}</Notice>}
      <button type="submit" className="button button-strong h-12" disabled={isPending}>
        {role === "feed" ? "Make a token" : "Make an invitation"}
      </button>
    </form>
  );
}
