import type { Refused } from "../../base/result.ts";
import { areEqual } from "../../market/decimal.ts";
import { totalQuantity } from "../../market/quantity.ts";
import { advantage } from "../../market/side.ts";
import type { Row, Standing } from "../case.ts";
import type { Citation } from "../citation.ts";
import { CONTRA, type OutcomeOf, Tally } from "../outcome.ts";
import { equally, inTurn, portion, share } from "../sharing.ts";
import { dpmAuthority, firmAuthority, generalRule } from "./authority.ts";
import { type CheckedCase, checkCboeCase, dpmLimitOf, firmPercentOf } from "./case.ts";
import { refusalFor } from "./refusals.ts";
import { type CboeReason, type DpmBar, type DpmBound, type FirmBound, RULES, SHARING_RULES } from "./steps.ts";

/** An allocation under way: the checked case, and what each stage has settled for those after it. */
export type Working = CheckedCase & {
  tally: Tally<CboeReason>;
  atPrice: Row[];
  dpm: Row | undefined;
  /** What public customers left. Guarantees are percentages of it. */
  base: number;
  firmTook: number;
  firmTookAll: boolean;
  dpmTook: number;
  contraLeft: number;
};
export type Stage = (working: Working) => void;

const customersIn = (rows: Row[], standing: Standing): Row[] =>
  rows.filter((row) => row.role === "customer" && row.standing === standing);
const crowdIn = (rows: Row[]): Row[] => rows.filter((row) => row.role !== "customer" && row.standing === "crowd");
const lateIn = (rows: Row[]): Row[] => [
  ...customersIn(rows, "late"),
  ...rows.filter((row) => row.role !== "customer" && row.standing === "late"),
];

/** The least of several limits, and its name. The earliest wins a tie. */
function least<Bound>(first: [Bound, number], ...others: [Bound, number | undefined][]): [Bound, number] {
  let found = first;
  for (const [bound, limit] of others) if (limit !== undefined && limit < found[1]) found = [bound, limit];
  return found;
}

function rounding(base: number, percent: number): Citation[] {
  return (base * percent) % 100 === 0 ? [] : [RULES.roundDown];
}

function betterPrices({ tally, levels, order, value, settings }: Working): void {
  for (const { rows, price, value: level } of levels) {
    if (tally.left === 0 || advantage(order.side, level, value) <= 0) break;
    const customers = inTurn(tally.left, [...customersIn(rows, "book"), ...customersIn(rows, "crowd")]);
    const afterCustomers = tally.left - totalQuantity(customers);
    const crowd = share(settings.crowdSharing, afterCustomers, crowdIn(rows));
    const late = inTurn(afterCustomers - totalQuantity(crowd), lateIn(rows));
    tally.give({ kind: "better-price" }, [RULES.betterPrice], price, [...customers, ...crowd, ...late]);
  }
}

function publicCustomers(working: Working): void {
  const { tally, atPrice, price, order, crowdQuote } = working;
  for (const standing of ["book", "crowd"] as const) {
    tally.giveIfAny(
      { kind: "customers", standing },
      [RULES.customers],
      price,
      inTurn(tally.left, customersIn(atPrice, standing)),
    );
  }
  const isWithinLimit = order.limit === undefined || advantage(order.side, crowdQuote, order.limit) >= 0;
  if (working.settings.bookAtMarket === "first" && working.isBetween && isWithinLimit) {
    const quote = crowdQuote.toFixed();
    const booked = customersIn(working.levels.find((level) => level.price === quote)?.rows ?? [], "book");
    tally.giveIfAny({ kind: "book-at-market" }, [RULES.bookAtMarket], quote, inTurn(tally.left, booked));
  }
}

function firmGuarantee(working: Working): void {
  const { tally, settings, price, isBetween, ineligible, largestLeg } = working;
  working.base = tally.left;
  if (tally.left === 0 || working.contra.kind === "none") return;
  if (ineligible) {
    const { eligibleSize } = settings;
    const rules = ineligible === "solicited" ? [RULES.solicited, RULES.noGuarantee] : [RULES.noGuarantee];
    tally.give({ kind: "no-guarantee", cause: ineligible, largestLeg, eligibleSize }, rules, price, []);
    return;
  }
  const percent = firmPercentOf(working);
  const entitlement = portion(working.base, percent, 100, "down");
  const [bound, quantity] = least<FirmBound>(
    ["percentage", entitlement],
    ["claim", working.contra.claim],
    ["contra-size", working.contraLeft],
  );
  const rules = [firmAuthority(working), ...rounding(working.base, percent)];
  working.firmTook = tally.give({ kind: "firm-guarantee", percent, entitlement, bound, isBetween }, rules, price, [
    { who: CONTRA, quantity },
  ]);
  working.firmTookAll = quantity === entitlement;
  working.contraLeft -= quantity;
}

const dpmIsTheFirm = ({ contra, firmTook }: Working): boolean => contra.firmIsDpm === true && firmTook > 0;
const dpmQuotedWorse = ({ value, crowdQuote, dpmQuote }: Working): boolean =>
  !areEqual(value, dpmQuote) && areEqual(value, crowdQuote);

function dpmBar(working: Working): DpmBar | undefined {
  if (dpmIsTheFirm(working)) return "firm-is-dpm";
  if (areEqual(working.value, working.dpmQuote)) return undefined;
  return dpmQuotedWorse(working) ? "quoted-worse" : "between-quotes";
}

/** A desk's rule set may lower the DPM's rate as more market makers are at the price. */
export function dpmRateOf({ settings, atPrice }: Working): number {
  const makers = crowdIn(atPrice).filter((row) => row.role === "market-maker").length;
  return settings.dpmRates?.[Math.min(Math.max(makers, 1), 3) - 1] ?? settings.dpmRate;
}

function dpmGuarantee(working: Working): void {
  const { tally, dpm, settings, price, base, firmTook } = working;
  if (!dpm || tally.left === 0) return;
  const cause = dpmBar(working);
  if (cause) {
    const rules = cause === "quoted-worse" ? [RULES.dpm, RULES.quotedWorse] : [RULES.dpm];
    tally.give({ kind: "no-dpm-guarantee", cause }, rules, price, []);
    return;
  }
  const [rate, limit, cap] = [dpmRateOf(working), dpmLimitOf(settings), settings.combinedCap];
  const isCross = working.contra.kind !== "none";
  const [bound, quantity] = least<DpmBound>(
    ["rate", portion(tally.left, rate, 100, "down")],
    ["quarter", working.firmTookAll ? portion(tally.left, limit, 100, "down") : undefined],
    ["cap", isCross ? portion(base, cap, 100, "down") - firmTook : undefined],
    ["size", dpm.size],
  );
  const percent = { rate, quarter: limit, cap, size: rate }[bound];
  const rules = [
    ...dpmAuthority(working),
    ...(bound === "size" ? [] : rounding(bound === "cap" ? base : tally.left, percent)),
  ];
  working.dpmTook = tally.give({ kind: "dpm-guarantee", percent, bound, afterCustomers: base }, rules, price, [
    { who: dpm, quantity },
  ]);
}

function crowd(working: Working): void {
  const { tally, dpm, settings, price } = working;
  const dpmSitsOut = working.dpmTook > 0 || dpmIsTheFirm(working) || dpmQuotedWorse(working);
  const method = settings.crowdSharing;
  const shares = share(
    method,
    tally.left,
    crowdIn(working.atPrice).filter((row) => row !== dpm || !dpmSitsOut),
  );
  const dpmShare = shares.find((each) => each.who === dpm)?.quantity ?? 0;
  const rules = [generalRule(working, RULES.crowd), SHARING_RULES[method]];
  tally.giveIfAny({ kind: "crowd", method, hasDpm: dpmShare > 0 }, rules, price, shares);
  working.dpmTook += dpmShare;
}

function crowdTakesContra(working: Working): void {
  const { tally, contra, contraLeft, order, price, settings } = working;
  if (contra.kind !== "customer" || contraLeft === 0) return;
  const takers = crowdIn(working.rows.filter((row) => row.side === order.side && row.price === price));
  if (takers.length === 0) return;
  const rules = [RULES.eitherOrder, SHARING_RULES[settings.crowdSharing]];
  const shares = share(settings.crowdSharing, contraLeft, takers);
  working.contraLeft -= tally.giveFromContra(contraLeft, { kind: "crowd-takes-contra" }, rules, price, shares);
}

function balance(working: Working): void {
  const { tally, dpm, dpmTook, contraLeft, price } = working;
  if (tally.left === 0) return;
  const takers = [{ id: CONTRA.id, role: CONTRA.role, size: contraLeft }];
  if (dpm) takers.push({ id: dpm.id, role: dpm.role, size: dpm.size - dpmTook });
  const shares = equally(tally.left, takers);
  const [toContra = 0, toDpm = 0] = shares.map((each) => each.quantity);
  const rules = [generalRule(working, RULES.balance), ...(toContra && toDpm ? [RULES.evenBalance] : [])];
  tally.giveIfAny({ kind: "balance", contra: toContra, dpm: toDpm }, rules, price, shares);
}

function lateOrders({ tally, atPrice, price }: Working): void {
  if (tally.left === 0) return;
  tally.giveIfAny({ kind: "late" }, [RULES.crowd, RULES.lateOrder], price, inTurn(tally.left, lateIn(atPrice)));
}

/** CBOE Rule 6.74, in the order that it gives out contracts. */
export const STAGES = {
  betterPrices,
  publicCustomers,
  firmGuarantee,
  dpmGuarantee,
  crowd,
  crowdTakesContra,
  balance,
  lateOrders,
};

export function runStages(
  checked: CheckedCase,
  stages: readonly Stage[],
  tally = new Tally<CboeReason>(checked.order.quantity),
): OutcomeOf<CboeReason> {
  const atPrice = checked.levels.find((level) => level.price === checked.price)?.rows ?? [];
  // The case's fields are named one by one, because spreading them took a sixth of an allocation's time.
  const { order, contra, market, settings, rows, levels, price, value } = checked;
  const { largestLeg, ineligible, isBetween, crowdQuote, dpmQuote } = checked;
  const working: Working = {
    order,
    contra,
    market,
    settings,
    rows,
    levels,
    price,
    value,
    largestLeg,
    ineligible,
    isBetween,
    crowdQuote,
    dpmQuote,
    tally,
    atPrice,
    dpm: atPrice.find((row) => row.role === "dpm" && row.standing === "crowd"),
    base: checked.order.quantity,
    firmTook: 0,
    firmTookAll: false,
    dpmTook: 0,
    contraLeft: checked.contra.kind === "none" ? 0 : (checked.contra.quantity ?? checked.order.quantity),
  };
  for (const stage of stages) stage(working);
  return working.tally.outcome();
}

export function allocateChecked(checked: CheckedCase): OutcomeOf<CboeReason> | Refused {
  return refusalFor(checked) ?? runStages(checked, Object.values(STAGES));
}

export function allocateCboe(input: unknown): OutcomeOf<CboeReason> | Refused {
  const checked = checkCboeCase(input);
  return checked.ok ? allocateChecked(checked.value) : checked;
}
