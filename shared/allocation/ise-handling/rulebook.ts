import * as z from "zod/mini";
import { type Refused, refuse } from "../../base/result.ts";
import { wholeNumber } from "../../base/schema.ts";
import { priceOf } from "../../market/decimal.ts";
import { priceSchema } from "../../market/schemas.ts";
import { advantage } from "../../market/side.ts";
import { commonFields, levelsAgainst, type Row, readCase } from "../case.ts";
import { exchangeRule, houseRule } from "../citation.ts";
import { BLOCK_SIZE, throughLimit } from "../ise-facilitation/rulebook.ts";
import { customersAmong, customersThenBySize, othersAmong } from "../ise-levels.ts";
import { CONTRA, type OutcomeOf, Tally } from "../outcome.ts";
import { inTurn, portion, share } from "../sharing.ts";

export const EXPOSURE_SECONDS = 30;
const AT_ONCE_PERCENT = 40;

const caseSchema = z.strictObject({
  rulebook: z.literal("ise-handling-2001"),
  ...commonFields,
  contra: z.optional(
    z.strictObject({ kind: z.optional(z.enum(["facilitation", "solicited"])), quantity: z.optional(wholeNumber(1)) }),
  ),
  price: priceSchema,
  orderType: z.optional(z.enum(["complex", "block", "single"])),
  timeInForce: z.optional(z.enum(["day", "immediate-or-cancel", "fill-or-kill", "all-or-none"])),
  enteredBy: z.optional(z.enum(["agent", "appointed-market-maker", "other-market-maker"])),
  elapsedSeconds: z.optional(wholeNumber(0)),
});
export type IseHandlingCase = z.infer<typeof caseSchema>;

export type Fate = "exposed" | "rests" | "cancelled" | "killed" | "waits-for-all";
export type IseHandlingReason =
  | { kind: "may-enter"; isAppointed: boolean }
  | { kind: "ise-customers" }
  | { kind: "ise-by-size" }
  | { kind: "resting-better" }
  | { kind: "at-once"; percent: number; ordered: number }
  | { kind: "exposure-responses" }
  | { kind: "after-exposure"; seconds: number }
  | { kind: "remainder"; fate: Fate; secondsLeft: number };

const RULES = {
  entry: exchangeRule("ISE Rule 805"),
  atOnce: exchangeRule("ISE Rule 722(b)(5)"),
  exposure: exchangeRule("ISE Rule 717(d) and (e)"),
  terms: exchangeRule("ISE Rule 722(b)(4)"),
  priority: houseRule("customers in time order, then others by size"),
};

function refusalFor({
  order,
  contra,
  price,
  orderType = "complex",
  timeInForce,
  enteredBy = "agent",
}: IseHandlingCase): Refused | undefined {
  if (orderType === "block" && order.quantity < BLOCK_SIZE)
    return refuse("not-eligible", `A block order is for ${BLOCK_SIZE} contracts or more.`);
  if (enteredBy === "appointed-market-maker" && orderType === "single" && timeInForce !== "immediate-or-cancel") {
    return refuse(
      "not-eligible",
      "Under ISE Rule 805, a market maker in its appointed class may enter only immediate-or-cancel, complex and block orders.",
    );
  }
  if (enteredBy !== "agent" && contra?.kind)
    return refuse(
      "not-eligible",
      "Only a member who holds an order as agent can trade against it. Remove the contra order.",
    );
  return throughLimit(order, price);
}

function isImmediate({ timeInForce }: IseHandlingCase): boolean {
  return timeInForce === "immediate-or-cancel" || timeInForce === "fill-or-kill";
}

function begin({ order, enteredBy = "agent" }: IseHandlingCase, price: string): Tally<IseHandlingReason> {
  const tally = new Tally<IseHandlingReason>(order.quantity);
  if (enteredBy !== "agent")
    tally.give({ kind: "may-enter", isAppointed: enteredBy === "appointed-market-maker" }, [RULES.entry], price, []);
  return tally;
}

/** Rows with standing `late` answer while the order is exposed. The others were resting when it arrived. */
function trade(situation: IseHandlingCase, rows: Row[], price: string): Tally<IseHandlingReason> {
  const { order, contra, orderType = "complex", elapsedSeconds = 0 } = situation;
  const tally = begin(situation, price);
  const within = (late: boolean): ReturnType<typeof levelsAgainst> =>
    levelsAgainst(
      order.side,
      rows.filter((row) => (row.standing === "late") === late && advantage(order.side, row.value, price) >= 0),
    );
  const resting = within(false);
  const atPrice = resting.find((level) => level.price === price)?.rows ?? [];
  let contraLeft = contra?.kind ? (contra.quantity ?? order.quantity) : 0;

  for (const level of resting.filter((each) => each.price !== price)) {
    tally.giveIfAny(
      { kind: "resting-better" },
      [RULES.priority],
      level.price,
      customersThenBySize(tally.left, level.rows),
    );
  }
  tally.giveIfAny({ kind: "ise-customers" }, [RULES.priority], price, inTurn(tally.left, customersAmong(atPrice)));
  if (orderType === "complex") {
    const size = Math.min(contraLeft, portion(order.quantity, AT_ONCE_PERCENT, 100, "down"));
    const reason = { kind: "at-once", percent: AT_ONCE_PERCENT, ordered: order.quantity } as const;
    contraLeft -= tally.giveIfAny(reason, [RULES.atOnce], price, inTurn(tally.left, [{ ...CONTRA, size }]));
  }
  tally.giveIfAny(
    { kind: "ise-by-size" },
    [RULES.priority],
    price,
    share("pro-rata", tally.left, othersAmong(atPrice)),
  );
  if (isImmediate(situation) || elapsedSeconds === 0) return tally;

  for (const level of within(true)) {
    tally.giveIfAny(
      { kind: "exposure-responses" },
      [RULES.exposure, RULES.priority],
      level.price,
      customersThenBySize(tally.left, level.rows),
    );
  }
  if (elapsedSeconds >= EXPOSURE_SECONDS) {
    tally.giveIfAny(
      { kind: "after-exposure", seconds: EXPOSURE_SECONDS },
      [RULES.exposure],
      price,
      inTurn(tally.left, [{ ...CONTRA, size: contraLeft }]),
    );
  }
  return tally;
}

const FATES: Partial<Record<string, Fate>> = {
  "immediate-or-cancel": "cancelled",
  "fill-or-kill": "killed",
  "all-or-none": "waits-for-all",
};

/** How ISE handles an order under Rules 722 and 805, as it stands `elapsedSeconds` after its entry. */
export function allocateIseHandling(input: unknown): OutcomeOf<IseHandlingReason> | Refused {
  // A complex order's prices are net, whether or not its ratios are given.
  const read = readCase(caseSchema, input, ({ orderType = "complex" }) => orderType === "complex");
  if (!read.ok) return read;
  const situation = read.value;
  const refusal = refusalFor(situation);
  if (refusal) return refusal;

  const price = priceOf(situation.price);
  const traded = trade(situation, situation.rows, price);
  if (traded.left === 0) return traded.outcome();
  const secondsLeft = situation.contra?.kind ? Math.max(0, EXPOSURE_SECONDS - (situation.elapsedSeconds ?? 0)) : 0;
  const byTerms = FATES[situation.timeInForce ?? "day"];
  const fate = byTerms ?? (secondsLeft > 0 ? "exposed" : "rests");
  const tally = fate === "killed" || fate === "waits-for-all" ? begin(situation, price) : traded;
  tally.give({ kind: "remainder", fate, secondsLeft }, [byTerms ? RULES.terms : RULES.exposure], price, []);
  return tally.outcome();
}
