import { allocate } from "../../allocation/allocate.ts";

/** Every answer that a question could have, found without asking it for its own. */
export function candidates(question) {
  const { blanks, situation, bars = [] } = question;
  if (!["customer", "party", "cause", "price"].includes(blanks[0].key)) return ruleCandidates(question);
  const totals = situation && allocate(situation).totals;
  if (blanks[0].key === "customer") return [...(totals ? [totals] : []), ...bars.map(([barred]) => ({ barred }))];
  if (blanks[0].key === "party") return blanks[0].options.map(([party]) => ({ party, due: totals[party] }));
  if (blanks[0].kind === "choice") return blanks[0].options.map(([cause]) => ({ cause }));
  const perDollar = situation.settings.increments === "fractions" ? 8 : 10;
  return Array.from({ length: 7 }, (_, ticks) => ({
    price: String((Math.round(situation.market.bid * perDollar) + ticks - 1) / perDollar),
  }));
}

/** Every choice, and for a figure, every number in the facts or the solution. */
function ruleCandidates({ blanks, facts, grade }) {
  const text = `${facts} ${grade({}).solution}`.replace(/(?<=\d),(?=\d{3})/g, "");
  const numbers = [...new Set(["0", ...(text.match(/\d+(\.\d+)?/g) ?? [])].map((number) => String(Number(number))))];
  return blanks.reduce(
    (answers, { key, options }) =>
      answers.flatMap((answer) =>
        (options?.map(([value]) => value) ?? numbers).map((value) => ({ ...answer, [key]: value })),
      ),
    [{}],
  );
}
