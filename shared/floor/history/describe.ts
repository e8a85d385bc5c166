import { type CboeSettings, dpmLimitOf } from "../../allocation/cboe/case.ts";
import { type Figures, type RuleSet, ruleSetName } from "../../allocation/cboe/rule-set.ts";
import { capitalized } from "../../base/text.ts";
import { type Member, underlyingOf } from "../../cross/model/option-class.ts";
import { formatDay } from "../../market/calendar.ts";
import { exchangeDay, formatTime } from "../../market/exchange-time.ts";
import { productOf } from "../../market/products.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { isOneOf, PROGRAMS, ROLE_PHRASES } from "../roles.ts";
import type { AccessChange, Author, ClassTerms, HistoryEntry } from "./entry.ts";

export type ChangedFigure = { what: string; before?: string; after?: string };

/** `inForce` lists every figure of a class or a rule set as the change left it. */
export type Description = { title: string; differences: ChangedFigure[]; inForce: ChangedFigure[]; note?: string };

type Labelled = [label: string, text: string];

const SHARING: Record<CboeSettings["crowdSharing"], string> = {
  sequence: "In time order",
  equal: "Equally",
  "pro-rata": "By size",
};

function spelledOut(value: string): string {
  return capitalized(value.replaceAll("-", " "));
}

function figureTexts(figures: Figures): Labelled[] {
  return Object.values({
    firmAtMarket: ["Firm at the market", `${figures.firmAtMarket}%`],
    firmImproved: ["Firm improved", `${figures.firmImproved}%`],
    dpmRate: ["DPM rate", `${figures.dpmRate}%`],
    combinedCap: ["Combined cap", `${figures.combinedCap}%`],
    eligibleSize: ["Eligible size", formatQuantity(figures.eligibleSize)],
    dpmLimit: ["DPM limit", `${dpmLimitOf(figures)}%`],
    dpmRates: ["DPM's share by crowd size", figures.dpmRates?.map((rate) => `${rate}%`).join(" ") ?? "Not used"],
    crowdSharing: ["How the crowd shares", SHARING[figures.crowdSharing]],
    bookAtMarket: ["The book, between the quotes", figures.bookAtMarket === "first" ? "Filled first" : "Not reached"],
    solicitedGuarantee: ["Guarantee for solicited orders", figures.solicitedGuarantee ? "Yes" : "No"],
    indexGuarantee: ["Guarantee for a broad index", figures.indexGuarantee ? "Yes" : "No"],
  } satisfies Record<keyof Figures, Labelled>);
}

function classTexts(terms: ClassTerms): Labelled[] {
  const { settings, root } = terms;
  const own = {
    multiplier: ["Multiplier", formatQuantity(terms.multiplier)],
    marketLifeSeconds: ["Market life", `${terms.marketLifeSeconds} s`],
    moveThresholdPercent: ["Move that ends a market", `${terms.moveThresholdPercent}%`],
    underlying: ["Underlying", underlyingOf(terms)],
    calendar: ["Expiry", (terms.calendar ?? productOf(root).calendar) === "vix" ? "VIX Wednesday" : "Third Friday"],
  } satisfies Record<Exclude<keyof ClassTerms, "root" | "settings">, Labelled>;
  return [
    ["Rule set", ruleSetName(settings)],
    ...figureTexts(settings),
    ["Product", spelledOut(settings.product)],
    ["Increments", spelledOut(settings.increments)],
    ...Object.values(own),
  ];
}

function ruleSetTexts({ name, date, source, settings }: RuleSet): Labelled[] {
  return [["Name", name], ["Date", formatDay(date)], ["Source", source], ...figureTexts(settings)];
}

function compared(title: string, before?: Labelled[], after?: Labelled[]): Description {
  const all = (after ?? before ?? []).map(([what], index) => ({
    what,
    before: before?.[index]?.[1],
    after: after?.[index]?.[1],
  }));
  return {
    title,
    differences: before && after ? all.filter((each) => each.before !== each.after) : [],
    inForce: after ? all : [],
  };
}

function memberText({ role, usualSize }: Member): string {
  return `${role === "dpm" ? "DPM" : spelledOut(role)}, size ${formatQuantity(usualSize)}`;
}

/** "Dec 21, 2026 09:30", in Chicago. */
export function formatMoment(instant: number): string {
  return `${formatDay(exchangeDay(instant))} ${formatTime(instant).slice(0, 5)}`;
}

function isRestored({ via, command }: Author): boolean {
  return via === "command" && command === "restore";
}

export function verbOf({ by, change }: HistoryEntry): string {
  if (isRestored(by)) return "Restored";
  if (change.type === "roster" || change.type === "access") return "Changed";
  return change.before ? (change.after ? "Changed" : "Removed") : "Added";
}

function accessTitle({ what, badge, role, devices, only }: AccessChange, by: Author): string {
  const who = `${badge}, ${ROLE_PHRASES[role]}`;
  const isProgram = isOneOf(PROGRAMS, { badge, role });
  const revoked = only ? `${badge}'s ${isProgram ? "token" : only === "device" ? "access on one device" : only}` : who;
  const titles: Record<AccessChange["what"], string> = {
    invited: isProgram ? `Made a token for ${who}` : `Invited ${who}`,
    joined: `${badge} joined as ${ROLE_PHRASES[role]}`,
    left: `${badge} left the floor on one device`,
    revoked: isRestored(by) ? `Restored a revocation for ${who}` : `Revoked ${revoked}`,
    withdrawn: `Withdrew ${badge}'s unused ${devices.length === 1 ? "invitation" : "invitations"}`,
    restored: `Restored the access of ${who}`,
  };
  return titles[what];
}

function plain(title: string, differences: ChangedFigure[] = []): Description {
  return { title, differences, inForce: [] };
}

export function describeEntry(entry: HistoryEntry): Description {
  const { by, change } = entry;
  const title = (subject: string): string => `${verbOf(entry)} ${subject}${isRestored(by) ? " from a backup" : ""}`;
  switch (change.type) {
    case "class": {
      const { root, before, after, cause } = change;
      return {
        ...compared(title(`class ${root}`), before && classTexts(before), after && classTexts(after)),
        note: cause,
      };
    }
    case "rule-set": {
      const { before, after } = change;
      const subject = `rule set “${(after ?? before)?.name}”`;
      return compared(title(subject), before && ruleSetTexts(before), after && ruleSetTexts(after));
    }
    case "default-rule-set":
      return plain(title("the default rule set"), [
        { what: "New classes follow", before: change.before, after: change.after },
      ]);
    case "roster": {
      const differences = change.members.map(({ before, after }) => ({
        what: (after ?? before)?.badge ?? "",
        before: before ? memberText(before) : "Not on it",
        after: after ? memberText(after) : "Not on it",
      }));
      return { ...plain(title(`the roster of ${change.root}`), differences), note: change.cause };
    }
    case "name":
      return plain(title(`${change.badge}'s name`), [
        { what: "Name", before: change.before ?? "None", after: change.after ?? "None" },
      ]);
    case "access": {
      const note = change.expiresAt === undefined ? undefined : `Good until ${formatMoment(change.expiresAt)}`;
      return { ...plain(accessTitle(change, by)), note };
    }
  }
}

export function authorName({ badge, command }: Author): string {
  return badge ?? (command ? `outcry ${command}` : "outcry");
}

export const VIA_NAMES: Record<Author["via"], string> = { app: "App", api: "API", command: "Command" };
