import type { Member, OptionClass } from "../../../shared/cross/model/option-class.ts";
import type { Client } from "./client.ts";
import type { Pace } from "./pace.ts";

/**
 * Puts the demo's crowd in every class, and in each new one the moment that it is made. A request goes only to those who
 * are on the roster by then.
 */
export async function keepRosters(administrator: Client, roster: Member[], pace: Pace): Promise<void> {
  const seated = new Set<string>();
  async function seat(isWanted: (optionClass: OptionClass) => boolean): Promise<void> {
    const classes = await administrator.demand<OptionClass[]>("GET", "classes");
    const unseated = classes.filter(({ root }) => !seated.has(root));
    for (const { root } of unseated) seated.add(root);
    for (const optionClass of unseated.filter(isWanted))
      await administrator.demand("PUT", "classes", { ...optionClass, roster });
  }

  await seat(() => true);
  await administrator.listen("The demo's administrator", pace, ({ type }) => {
    // A class that a visitor has made with a crowd of their own keeps it.
    if (type === "changed") void pace.after(0, "The demo's rosters", () => seat((each) => each.roster.length === 0));
  });
}
