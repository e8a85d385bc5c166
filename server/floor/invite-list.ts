import { isSame } from "../../shared/base/canonical.ts";
import { accept, type Result, refuse } from "../../shared/base/result.ts";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import { type Card, type ListAnswer, type ListRequest, problemsIn } from "../../shared/floor/people/list.ts";
import { type FloorState, type Plan, planList } from "../../shared/floor/people/plan.ts";
import { rootsOf } from "../../shared/floor/people/roster.ts";
import { readNames, saveNames } from "../store/admin/names.ts";
import { listClasses, lockClasses, putClass, readRuleSets, whyClassUnreadable } from "../store/classes.ts";
import type { ReadContext, WriteContext } from "../store/contexts.ts";
import { addInvitations, listSeats, lockSeats, revokedBadges, withdrawInvitations } from "../store/seats.ts";
import { ADMINISTRATOR } from "./people.ts";

const MAX_PROBLEMS_NAMED = 20;

type Planning = { floor: FloorState; plan: Plan; changed: OptionClass[] };

async function planOn(reading: ReadContext, request: ListRequest, now: number): Promise<Planning> {
  const floor = {
    seats: [ADMINISTRATOR, ...(await listSeats(reading, now))],
    revoked: await revokedBadges(reading),
    names: await readNames(reading),
    classes: await listClasses(reading),
    rules: await readRuleSets(reading),
  };
  const plan = planList(request, floor);
  const changed = plan.classes.filter(
    (each) => !floor.classes.some((was) => was.root === each.root && isSame(was, each)),
  );
  return { floor, plan, changed };
}

/** What a list would do, with each row's problem if it has one. */
export async function previewList(reading: ReadContext, request: ListRequest, now: number): Promise<ListAnswer> {
  const { rows, relevant, newClasses } = (await planOn(reading, request, now)).plan;
  return { rows, relevant, newClasses, invitations: [] };
}

/** Does all that a list asks or, if any row has a problem, nothing. */
export async function inviteList(writing: WriteContext, request: ListRequest): Promise<Result<ListAnswer>> {
  await lockSeats(writing);
  await lockClasses(writing);
  const { floor, plan, changed } = await planOn(writing, request, writing.now());
  const problems = problemsIn(plan.rows).map(({ row, problem }) => `Row ${row}: ${problem}`);
  if (problems.length > MAX_PROBLEMS_NAMED) problems.splice(MAX_PROBLEMS_NAMED, problems.length, "There are more.");
  if (problems.length > 0) return refuse("invalid", `Nothing was changed. ${problems.join(" ")}`, "people");
  for (const { root } of changed) {
    const unreadable = await whyClassUnreadable(writing, root);
    if (unreadable?.refusal.code === "newer") return unreadable;
  }

  for (const optionClass of changed) await putClass(writing, optionClass);
  await saveNames(writing, plan.names);
  await withdrawInvitations(
    writing,
    plan.invited.map(({ badge }) => badge),
  );
  const invitations = (await addInvitations(writing, plan.invited, request.days)).map(
    (each): Card => ({
      ...each,
      name: plan.names.get(each.badge) ?? floor.names.get(each.badge),
      classes: rootsOf(plan.classes, each.badge),
    }),
  );
  return accept({ rows: plan.rows, relevant: plan.relevant, newClasses: plan.newClasses, invitations });
}
