import type { DeskRules } from "../../allocation/cboe/rule-set.ts";
import { isSame } from "../../base/canonical.ts";
import { groupBy } from "../../base/lists.ts";
import { listed, quoted } from "../../base/text.ts";
import { defaultClass, type OptionClass, otherDpm } from "../../cross/model/option-class.ts";
import { formatQuantity } from "../../market/quantity.ts";
import type { Seat } from "../protocol.ts";
import { CROWD, INVITED, isOneOf, type Person, ROLE_PHRASES } from "../roles.ts";
import { EVERY_CLASS, type Listed, type ListRequest, type Permission, type Planned } from "./list.ts";
import { memberOf, rootsInBrief, rootsOf, withMember } from "./roster.ts";

/** `revoked` holds the badges that have ever been revoked. It counts only for those with no seat. */
export type FloorState = {
  seats: readonly (Person & Pick<Seat, "joinedAt">)[];
  revoked: ReadonlySet<string>;
  names: ReadonlyMap<string, string>;
  classes: readonly OptionClass[];
  rules: DeskRules;
};

/** `classes` holds every class as the list leaves it, and `names` only those that change. */
export type Plan = {
  rows: Planned[];
  relevant: Permission[];
  newClasses: string[];
  classes: OptionClass[];
  names: Map<string, string>;
  invited: Person[];
};

type Row = Listed & { row: number };
type Working = {
  floor: FloorState;
  classes: Map<string, OptionClass>;
  /** The row that gave each class its DPM. */
  dpmRows: Map<string, Row>;
  newClasses: Set<string>;
  isAllowed(permission: Permission): boolean;
};

function clashBetween(row: Row, earlier: Row): string | undefined {
  const differ = (key: "role" | "name" | "usualSize"): boolean =>
    Boolean(row[key] && earlier[key] && row[key] !== earlier[key]);
  const shared = row.classes?.find((root) => earlier.classes?.includes(root));
  const also = `${row.badge} is also in row ${earlier.row}`;
  if (differ("role")) return `${also}, with another role. A badge has one role.`;
  if (differ("name")) return `${also}, as ${quoted(earlier.name ?? "")}. Each person needs a badge of their own.`;
  return shared && differ("usualSize") ? `${also}, with another size in ${shared}.` : undefined;
}

/** Puts a member on the rosters of their row, and returns the problem if there is one. */
function placeMember(working: Working, person: Person, row: Row, { changes }: Planned): string | undefined {
  const { floor, classes, dpmRows, isAllowed } = working;
  const named = row.classes?.flatMap((root) => (root === EVERY_CLASS ? floor.classes.map(({ root }) => root) : root));
  const roots = named?.length ? [...new Set(named)] : row.usualSize ? rootsOf(classes.values(), person.badge) : [];
  const missing = roots.filter((root) => !classes.has(root));
  for (const root of missing) working.newClasses.add(root);
  if (missing.length > 0 && !isAllowed("addClasses"))
    return `There is no class ${listed(missing, "or")}.${missing.includes("ALL") ? " For every class, write *." : ""}`;
  if (missing.length > 0) changes.push(`Adds ${missing.length > 1 ? "classes" : "class"} ${listed(missing)}`);
  const places: { verb: string; root: string; size: number }[] = [];
  for (const root of roots) {
    const was = classes.get(root) ?? defaultClass(root, floor.rules);
    const rival = person.role === "dpm" ? otherDpm(was, person.badge) : undefined;
    const listedDpm = rival && dpmRows.get(root);
    if (listedDpm) return `A class has one DPM, and row ${listedDpm.row} gives ${root} to ${listedDpm.badge}.`;
    if (rival && !isAllowed("replaceDpms")) return `A class has one DPM, and ${root}'s is ${rival.badge}.`;
    const next = withMember(was, person, rival ? [rival.badge] : [], row.usualSize);
    if (!next.ok) return next.refusal.message;
    classes.set(root, next.value);
    if (person.role === "dpm") dpmRows.set(root, row);
    if (rival) changes.push(`Takes ${rival.badge} off ${root}`);
    const [before, after] = [memberOf(was, person.badge), memberOf(next.value, person.badge)];
    if (after && !isSame(before, after)) {
      const verb = before ? (before.role === after.role ? "Now quotes" : "Changes role in") : "Joins";
      places.push({ verb, root, size: after.usualSize });
    }
  }
  for (const [first, ...rest] of groupBy(places, ({ verb, size }) => `${verb} ${size}`).values()) {
    const where = rootsInBrief([first, ...rest].map((place) => place?.root ?? ""));
    if (first) changes.push(`${first.verb} ${where} at size ${formatQuantity(first.size)}`);
  }
  return undefined;
}

/** Whether records may bear this badge, so that another name beside it may be another person. */
function hasBeenWorn({ seats, revoked }: FloorState, badge: string): boolean {
  return revoked.has(badge) || seats.some((seat) => seat.badge === badge && seat.joinedAt !== undefined);
}

/** Decides whether a badge gets an invitation. False if the row is to be left alone altogether. */
function planAccess({ floor, isAllowed }: Working, planned: Planned): boolean {
  const seats = floor.seats.filter(({ badge }) => badge === planned.badge);
  const isRevoked = seats.length === 0 && floor.revoked.has(planned.badge);
  if (isRevoked && !isAllowed("readmit")) {
    planned.notes.push("Was revoked or has left, so this row is passed over");
    return false;
  }
  if (seats.some(({ joinedAt }) => joinedAt !== undefined)) planned.notes.push("Has joined already");
  else if (seats.length > 0 && !isAllowed("newCodes")) planned.notes.push("Has an invitation that still works");
  else {
    planned.isInvited = true;
    planned.changes.push(isRevoked ? "Let back in" : seats.length > 0 ? "New code, in place of the old" : "Invited");
  }
  return true;
}

/**
 * What a list would do to a floor. It only adds and updates, so a second run finds nothing left to do. A badge may have
 * several rows, such as one for each class.
 */
export function planList({ people, allow = [] }: ListRequest, floor: FloorState): Plan {
  const relevant = new Set<Permission>();
  const working: Working = {
    floor,
    classes: new Map(floor.classes.map((each) => [each.root, each])),
    dpmRows: new Map(),
    newClasses: new Set(),
    isAllowed: (permission) => relevant.add(permission) && allow.includes(permission),
  };
  const given = people.map((each, index): Row => ({ ...each, row: each.row ?? index + 1 }));
  const rowsOf = groupBy(given, ({ badge }) => badge);
  const hasRoles = given.some(({ role }) => role);
  const names = new Map<string, string>();
  const invited: Person[] = [];
  const passedOver = new Set<string>();

  function planRow(row: Row, planned: Planned): string | undefined {
    const { badge, name } = row;
    const theirs = rowsOf.get(badge) ?? [];
    const earlier = theirs.slice(0, theirs.indexOf(row));
    const clash = earlier.map((other) => clashBetween(row, other)).find(Boolean);
    if (clash) return clash;
    const held = floor.seats.find((seat) => seat.badge === badge)?.role;
    // In a list with no roles at all, whoever has classes is a market maker.
    const implied = !hasRoles && row.classes?.length ? "market-maker" : undefined;
    const role = theirs.find((each) => each.role)?.role ?? INVITED.find((each) => each === held) ?? implied;
    if (held && held !== role) return `${badge} is already ${ROLE_PHRASES[held]}. A badge has one role.`;
    if (!role) return `${badge} has no role. Give broker, market maker, DPM or official.`;
    planned.role = role;
    if (earlier.length === 0 && !planAccess(working, planned)) passedOver.add(badge);
    if (passedOver.has(badge)) return undefined;
    if (planned.isInvited) invited.push({ badge, role });
    const known = names.get(badge) ?? floor.names.get(badge);
    if (name && name !== known) {
      if (known && hasBeenWorn(floor, badge) && !working.isAllowed("rename"))
        return `${badge} is the badge of ${quoted(known)}. Each person needs a badge of their own.`;
      names.set(badge, name);
      if (known) planned.changes.push(`Renamed from ${quoted(known)}`);
      else if (!planned.isInvited) planned.changes.push("Gets this name");
    }
    if (!isOneOf(CROWD, { badge, role })) {
      if (row.classes?.length || row.usualSize) planned.notes.push("Only the crowd has classes and sizes");
      return undefined;
    }
    const problem = placeMember(working, { badge, role }, row, planned);
    if (!problem && row === theirs.at(-1) && rootsOf(working.classes.values(), badge).length === 0)
      planned.notes.push("Is in no class, and will see no requests");
    return problem;
  }

  const rows = given.map((row) => {
    const planned: Planned = { ...row, isInvited: false, changes: [], notes: [] };
    const problem = planRow(row, planned);
    return problem ? { ...planned, isInvited: false, changes: [], notes: [], problem } : planned;
  });
  return {
    rows,
    relevant: [...relevant],
    newClasses: [...working.newClasses],
    classes: [...working.classes.values()],
    names,
    invited,
  };
}
