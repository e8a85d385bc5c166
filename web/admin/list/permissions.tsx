import type { ReactElement } from "react";
import type { ListAnswer, Permission } from "../../../shared/floor/people/list.ts";
import { rootsInBrief } from "../../../shared/floor/people/roster.ts";
import { Toggle } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";

type Props = Pick<ListAnswer, "relevant" | "newClasses"> & { allow: Permission[]; onChange(allow: Permission[]): void };

/** A switch for each thing that this list would do and that could be a slip. */
export function Permissions({ relevant, newClasses, allow, onChange }: Props): ReactElement {
  const labels: Record<Permission, string> = {
    addClasses: `Add the ${newClasses.length === 1 ? "class" : "classes"} ${rootsInBrief(newClasses)}, which the floor lacks`,
    replaceDpms: "Replace a class's present DPM, who leaves its roster",
    readmit: "Let revoked badges back in",
    newCodes: "Make new codes for unused invitations. The old ones stop working.",
    rename: "Change the names of people who have joined",
  };
  const isWaiting = relevant.some((each) => each !== "newCodes" && !allow.includes(each));
  return (
    <Notice tone={isWaiting ? "warn" : "info"}>
      <p className="pt-1 font-semibold">The list does this only if you switch it on</p>
      {relevant.map((each) => (
        <Toggle
          key={each}
          label={labels[each]}
          isOn={allow.includes(each)}
          onChange={(isOn) => onChange(isOn ? [...allow, each] : allow.filter((other) => other !== each))}
        />
      ))}
    </Notice>
  );
}
