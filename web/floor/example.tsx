import { type ReactElement, useState } from "react";
import { Link, useLocation } from "wouter";
import { CIRCULAR_EXAMPLE } from "../../shared/allocation/cboe/examples.ts";
import { allocateCboe } from "../../shared/allocation/cboe/rulebook.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import type { Cross, Phase } from "../../shared/cross/model/state.ts";
import { newTicket } from "../../shared/cross/model/ticket.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { parseOrder } from "../../shared/notation/parse-order.ts";
import { useModel } from "../cross/screen-context.ts";
import { SplitBar } from "../cross/split/split-bar.tsx";
import { newId } from "../data/ids.ts";
import { notSaved, send, submissionOf } from "../data/send.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";

const EXAMPLE_ACCOUNT = "CIRCULAR EXAMPLE";

const HINTS: Partial<Record<Phase, string>> = {
  staged: "This is the circular's example. Start with Request a market.",
  "in-effect": "The clock is running. Try the prices in the ladder, then propose at 5 1/4.",
  proposed: "Tap a badge to change what that member takes, then execute.",
};

function hintFor({ phase, round }: Cross): string | undefined {
  if (phase !== "requested" || !round) return HINTS[phase];
  if (round.quotes.length === 0) return "The crowd says 5 to 5 1/4. Key 5, Next, 1/4. Then tap DPM, ABC and JKL.";
  if (round.quotes.length < 3) return "Tap DPM, ABC and JKL to put each on the market.";
  return round.customers.length === 0
    ? "A customer offers 200 in the book. Tap In the book, then 200."
    : "That is the circular's crowd. Tap The market is in.";
}

export function ExampleHint(): ReactElement | null {
  const hint = useModel(({ view: { cross } }) => cross.ticket.account === EXAMPLE_ACCOUNT && hintFor(cross));
  return hint ? (
    <Notice tone="hint" className="text-[13px]">
      <Figure>{hint}</Figure>
    </Notice>
  ) : null;
}

/** Shown in an empty blotter: the circular's example split, and a button that stages its ticket. */
export function ExampleOffer(): ReactElement {
  const store = useCrossStore();
  const [, navigate] = useLocation();
  const [failure, setFailure] = useState<string>();
  // One id for the offer, so that a double tap stages one ticket.
  const [id] = useState(newId);
  const outcome = allocateCboe(CIRCULAR_EXAMPLE);

  async function stage(): Promise<void> {
    const order = parseOrder("B 1000 XYZ SEP 80 C", exchangeDay(store.now()));
    if (!order.ok) return;
    // The hints name the sample's badges, and its class may have been removed.
    const sample = await store.saveClass(SAMPLE_CLASS, "new").catch(notSaved);
    if (!sample.ok) return setFailure(sample.refusal.message);
    const ticket = newTicket({ ...order.value, tie: undefined, account: EXAMPLE_ACCOUNT, firm: "FRM" });
    const staged = await send(store, { ...submissionOf(id, { type: "stageTicket", ticket }), id });
    if (!staged.ok) return setFailure(staged.refusal.message);
    await send(store, { ...submissionOf(id, { type: "noteUnderlying", price: "80" }), id: `${id}-underlying` });
    navigate(`/cross/${id}`);
  }

  return (
    <div className="flex flex-col gap-4 rounded-xl border bg-raised/50 p-4">
      <div>
        <h3 className="font-semibold text-lg">New here? Try the circular's example</h3>
        <p className="mt-1 text-soft">
          <Figure>
            A customer buys 1,000 calls. The crowd quotes 5 to 5 1/4, and 200 are offered in the book. Crossed at 5 1/4,
            the order splits like this.
          </Figure>
        </p>
      </div>
      {outcome.ok && <SplitBar totals={outcome.totals} />}
      {failure && <Notice tone="bad">{failure}</Notice>}
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button flex-auto border-ink bg-panel font-semibold" onClick={stage}>
          Cross it step by step
        </button>
        <Link href="/calculator" className="button flex-auto bg-panel">
          See why, in the calculator
        </Link>
      </div>
    </div>
  );
}
