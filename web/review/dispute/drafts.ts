import type { Dispute, RulingDecision } from "../../../shared/cross/model/dispute.ts";
import { styleOfClass } from "../../../shared/cross/model/option-class.ts";
import { membersWhoMayBeFilled } from "../../../shared/cross/model/parties.ts";
import { disputesOf, standingPrice } from "../../../shared/cross/model/standing.ts";
import { type Cross, fillsOf, type Trade, type TradeFill } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import type { Split } from "../../../shared/review/adjustment.ts";
import { contraTexts, type FillText, fillTexts } from "../../cross/report/fill-fields.tsx";
import { deskDraft } from "../desk-draft.ts";

export type DisputeDraft = { name: string; question: Dispute["question"]; claim: string; isOwnMotion?: boolean };
export const BLANK_DISPUTE: DisputeDraft = { name: "", question: "allocation", claim: "" };
/** By the cross's id. */
export const useDisputeDrafts = deskDraft<Partial<Record<string, DisputeDraft>>>("disputes", {});

export type AdjustmentDraft = { price: string; lines: FillText[]; contraLines: FillText[] };
export type RulingDraft = Partial<AdjustmentDraft> & {
  name: string;
  reasons: string;
  decision: RulingDecision | "";
  move: "yes" | "no" | "";
  isFromWhatIf?: boolean;
};
export const BLANK_RULING: RulingDraft = { name: "", reasons: "", decision: "", move: "" };
export const useRulingDrafts = deskDraft<Partial<Record<string, RulingDraft>>>("rulings", {});

export function rulingKey({ id }: CrossRecord, { round }: Trade, dispute: number): string {
  return `${id} ${round.number} ${dispute}`;
}

export function adjustmentDraft(cross: Cross, trade: Trade, { price, fills, contraFills }: Split): AdjustmentDraft {
  const { round, ticket } = trade;
  const linesFor = (some: readonly TradeFill[]): FillText[] =>
    fillTexts(round, ticket, membersWhoMayBeFilled(cross, trade), some, price);
  const ownPriceOf = ({ id }: FillText): Price | undefined =>
    fillsOf(trade).find((fill) => fill.id === id && fill.price !== standingPrice(trade))?.price;
  return {
    price: formatPrice(price, styleOfClass(round.optionClass)),
    // Someone who traded at a price of their own keeps it, if this split leaves them out and they are typed back in.
    lines: linesFor(fills).map((line) => (line.text ? line : { ...line, ownPrice: ownPriceOf(line) ?? line.ownPrice })),
    contraLines: contraTexts(ticket, linesFor(contraFills)),
  };
}

/** Makes a split the adjustment in the ruling on each open dispute. If none is open, it waits for a review to be opened. */
export function carryIntoRuling(record: CrossRecord, trade: Trade, split: Split): void {
  const { id, cross } = record;
  const open = disputesOf(cross, trade).flatMap(({ number, ruling }) => (ruling ? [] : number));
  if (open.length === 0)
    useDisputeDrafts.setState({ [id]: { ...BLANK_DISPUTE, ...useDisputeDrafts.getState()[id], isOwnMotion: true } });
  for (const number of open.length > 0 ? open : [cross.disputes.length + 1]) {
    const key = rulingKey(record, trade, number);
    const draft = useRulingDrafts.getState()[key] ?? BLANK_RULING;
    const adjustment = adjustmentDraft(cross, trade, split);
    useRulingDrafts.setState({ [key]: { ...draft, ...adjustment, decision: "adjust", isFromWhatIf: true } });
  }
}
