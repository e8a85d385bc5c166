import { OPENING, pit, propose, TO_MARKET } from "./pit.ts";

export const fills = (book, firm, dpm, abc, jkl, price = "5.25") =>
  [
    { id: "BOOK", party: "customer", quantity: book, price },
    { id: "contra", party: "firm", quantity: firm, price },
    { id: "DPM", party: "dpm", quantity: dpm, price },
    { id: "ABC", party: "crowd", quantity: abc, price },
    { id: "JKL", party: "crowd", quantity: jkl, price },
  ].filter(({ quantity }) => quantity > 0);

export const AS_DUE = fills(200, 160, 160, 300, 180);

export const official = (name) => ({ role: "official", name });
export const report = (traded, tradedAt = OPENING) => ({
  type: "reportTrade",
  price: traded[0].price,
  fills: traded,
  tradedAt,
  reason: "As the crowd called it",
});
export const rule = (decision, adjusted) => ({
  type: "ruleOnDispute",
  dispute: 1,
  decision,
  reasons: "The book comes first",
  fills: adjusted,
});

export const proposed = (...more) => pit([...TO_MARKET, propose("5.25"), ...more], { firm: "FRM" });

/** The circular's example, in which the firm took its 20% before the book and JKL has complained. */
export async function disputed(question = "allocation") {
  const floor = await proposed(report(fills(200, 200, 140, 300, 160)));
  const claim = "I was owed 180 and got 160";
  await floor.attempt({ type: "openDispute", round: 1, question, claim }, { role: "party", name: "JKL" });
  return floor;
}
