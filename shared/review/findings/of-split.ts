import { allocate } from "../../allocation/allocate.ts";
import { CONTRA_ID } from "../../allocation/case.ts";
import { checkCboeCase } from "../../allocation/cboe/case.ts";
import { areSameTotals, diagnose } from "../../allocation/cboe/misreadings/diagnose.ts";
import { describeMisreading } from "../../allocation/cboe/misreadings/misreading.ts";
import { SHARING_RULES } from "../../allocation/cboe/steps.ts";
import { expectationOf } from "../../allocation/expectation.ts";
import { type Totals, totalsOf } from "../../allocation/outcome.ts";
import { isSame } from "../../base/canonical.ts";
import { listed } from "../../base/text.ts";
import type { Due } from "../../cross/model/events.ts";
import { ownerOf } from "../../cross/model/owners.ts";
import { type Trade, tradedFills } from "../../cross/model/state.ts";
import { contraNameOf } from "../../cross/model/ticket.ts";
import { differencesFromDue } from "../../cross/record/difference.ts";
import { type Flag, shortsCustomer } from "../../cross/record/flags.ts";
import { formatDollars } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { type Finding, fault, remark } from "./finding.ts";

type Lines = ReturnType<typeof differencesFromDue>;

function totalsInWords({ customer, firm, dpm, crowd }: Totals): string {
  return `customer ${count(customer)}, firm ${count(firm)}, DPM ${count(dpm)}, crowd ${count(crowd)}`;
}

function gapsInWords({ ticket }: Trade, lines: Lines): string {
  const isFirm = ticket.contra.kind === "facilitation" && ticket.firm !== "";
  const contraName = `${isFirm ? "Firm " : ""}${contraNameOf(ticket)}`;
  return listed(
    lines.map(({ id, traded, due, dollars, dueDollars, isFromContra }) => {
      const gap = `${count(Math.abs(traded - due))} ${traded > due ? "over" : "short"}`;
      const worth = formatDollars(dollars.minus(dueDollars).abs());
      const name = id === CONTRA_ID ? contraName : id;
      return `${name} is ${gap}${isFromContra ? " from the contra order" : ""} (${worth})`;
    }),
  );
}

/** Nothing is due to a member who was not entered at the price, which may be all that is wrong. */
function unheardInWords({ situation }: Due, lines: Lines): string {
  const entered = (situation.interest ?? []).map(({ id }) => ownerOf(id));
  const unheard = lines.filter(({ id, party }) => (party === "dpm" || party === "crowd") && !entered.includes(id));
  if (unheard.length === 0) return "";
  return `The record has no answer at this price from ${listed([...new Set(unheard.map(({ id }) => id))])}, so nothing was due to them. What if can add them. `;
}

function causeOf(trade: Trade, { situation, outcome }: Due, lead: string): { cause: string; houseRule?: string } {
  const reported = totalsOf(trade.round.quantity, tradedFills(trade));
  if (areSameTotals(reported, outcome.totals)) {
    return {
      cause: "Likely cause: each group got its total, but not in the class's order of sharing.",
      houseRule: `how this class's crowd shares (${SHARING_RULES[trade.round.optionClass.settings.crowdSharing].rule})`,
    };
  }
  const checked = checkCboeCase(situation);
  const { misreadings, isExact } = diagnose(situation, outcome.totals, reported) ?? {};
  if (!misreadings || !checked.ok) return { cause: "No usual misreading gives this split." };
  const houseRules = misreadings.flatMap(({ houseRule }) => houseRule?.(checked.value) ?? []);
  const described = misreadings.map((misreading) => describeMisreading(misreading, checked.value.settings));
  const part = !isExact || houseRules.length < misreadings.length ? " (in part)" : "";
  return {
    cause: `${lead}: ${described.map(({ name, correction }) => `${name}. ${correction}`).join(" Also: ")}`,
    houseRule: houseRules.length > 0 ? `${listed(houseRules)}${part}` : undefined,
  };
}

/** How the fills that the broker reported differ from those that were due. */
export function findingsOfSplit(trade: Trade, due: Due, flags: readonly Flag[]): Finding[] {
  if (!flags.includes("differs")) return [];
  const differences = differencesFromDue(trade);
  const lines = differences.filter((line) => line.traded !== line.due);
  const unheard = unheardInWords(due, lines);
  const { cause, houseRule } = lines.every((line) => line.isFromContra)
    ? { cause: "" }
    : causeOf(trade, due, unheard ? "In part, perhaps" : "Likely cause");
  const differs = fault("differs", `${gapsInWords(trade, lines)}. ${unheard}${cause}`.trim(), { houseRule });
  if (!shortsCustomer(differences)) return [differs];
  const skipped = lines.filter((line) => line.party === "customer" && line.traded < line.due);
  const isReadingOnly = skipped.every(({ id }) =>
    due.outcome.fills.every((fill) => fill.id !== id || due.outcome.steps[fill.step]?.kind === "book-at-market"),
  );
  const detail = `${gapsInWords(trade, skipped)}, while others traded.`;
  return [differs, fault("skipped-customer", detail, { houseRule: isReadingOnly ? houseRule : undefined })];
}

export function findingOfEngine({ situation, outcome, revision }: Due): Finding | undefined {
  const today = allocate(situation);
  if (isSame(expectationOf(today), expectationOf(outcome))) return undefined;
  const now = today.ok ? `${totalsInWords(today.totals)}.` : today.refusal.message;
  return remark(
    "engine-changed",
    `Recorded under revision ${revision}: ${totalsInWords(outcome.totals)}. Today: ${now} The broker acted on what was shown, so this is nobody's fault.`,
  );
}
