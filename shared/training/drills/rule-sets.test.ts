import { expect, test } from "vitest";
import { allocate } from "../../allocation/allocate.ts";
import { wrongSplits } from "../../allocation/cboe/misreadings/diagnose.ts";
import { JUNE_2000, SHIPPED_RULE_SETS } from "../../allocation/cboe/rule-set.ts";
import { drillId } from "../progress.ts";
import { candidates } from "../testing/candidates.ts";
import { topicTitle } from "../topics.ts";
import { drillSchema, questionOf, templatesFor, underRuleSet } from "./drill.ts";

const desk = (name, figures) => ({ ...JUNE_2000, name, settings: { ...JUNE_2000.settings, ...figures } });
const OWN = desk("Own", {
  firmAtMarket: 15,
  firmImproved: 35,
  dpmRate: 45,
  dpmLimit: 33,
  combinedCap: 55,
  eligibleSize: 50,
});
const DECEMBER_2004 = SHIPPED_RULE_SETS[1];
const SETS = [
  OWN,
  DECEMBER_2004,
  desk("Large", { eligibleSize: 100_000, dpmRates: [50, 40, 30], crowdSharing: "pro-rata", bookAtMarket: "first" }),
  desk("Generous", { solicitedGuarantee: true, indexGuarantee: true, firmAtMarket: 100, combinedCap: 100 }),
  desk("None", { firmAtMarket: 0, firmImproved: 0, dpmRate: 0, combinedCap: 0 }),
];
const ask = (template, ruleSet, seed = 1, level = "hard") => questionOf({ template, level, seed, ruleSet });
const OF_FIGURES = ["split", "price", "fill"].flatMap((kind) => templatesFor({ level: "hard", kind }));

test.each(SETS)("under $name every drill has a right answer, by that set's figures", (ruleSet) => {
  for (const [seed, template] of OF_FIGURES.entries()) {
    const question = ask(template, ruleSet, seed);
    expect(
      candidates(question).some((answer) => question.grade(answer).isRight),
      template,
    ).toBe(true);
    if (question.topic === "venues") continue;
    expect(allocate(question.situation).refusal?.code, template).not.toBe("invalid");
    expect(question.situation.settings).toMatchObject({ firmAtMarket: ruleSet.settings.firmAtMarket });
    expect(question.facts.join(" ")).toContain(`“${ruleSet.name}”`);
  }
});

test("no figure of 2000 is left in the words of a drill under other figures", () => {
  const said = OF_FIGURES.flatMap((template) => {
    const question = ask(template, OWN);
    const { situation, topic, facts, prompt } = question;
    if (topic === "venues") return [];
    const { totals } = allocate(situation);
    const wrong =
      template.startsWith("split") && totals ? wrongSplits(situation, totals).map((each) => each.totals) : [];
    const grades = [...wrong, ...candidates(question)].map((answer) => question.grade(answer));
    return [topicTitle(topic, OWN), prompt, facts, grades.map(({ mistakes, solution }) => [mistakes, solution])];
  });
  const words = JSON.stringify(said);
  expect([...new Set(words.match(/\d+%/g))].sort()).toEqual(["15%", "33%", "35%", "45%", "55%"]);
  for (const phrase of [
    "15% and 35%",
    "35% at the market",
    "45% to the DPM despite the cap",
    "Orders under 50 contracts",
  ])
    expect(words).toContain(phrase);
});

test.each([OWN, SETS[2]])(
  "under $name a small order is still small, and a spread still reaches the size",
  (ruleSet) => {
    for (const level of ["easy", "hard"])
      for (let seed = 0; seed < 10; seed++) {
        const outcome = (template) => allocate(ask(template, ruleSet, seed, level).situation);
        expect(outcome("split.must-improve").refusal.code).toBe("must-improve");
        expect(outcome("split.small").steps[0].kind).toBe("no-guarantee");
        expect(outcome("split.ratio").steps[0].kind).toBe("firm-guarantee");
        expect(outcome("split.at-market").steps[0].kind).toBe("firm-guarantee");
      }
  },
);

test("where the firm has 40% at the market too, it need not improve to get it", () => {
  const question = ask("price.earn-forty", DECEMBER_2004);
  expect([question.grade({ price: question.situation.price }).isRight, topicTitle("firm", DECEMBER_2004)]).toEqual([
    true,
    "The firm's 40%",
  ]);
  const { situation, grade } = ask("split.dpm-quarter", DECEMBER_2004);
  const { totals } = wrongSplits(situation, allocate(situation).totals).find(
    ({ misreading }) => misreading.id === "dpm-past-cap",
  );
  expect(grade(totals).mistakes[0].correction).toContain("takes its 40%, that leaves the DPM no guarantee");
});

test("a drill under other figures is another question, and one with impossible figures is refused", () => {
  const drill = { template: "split.book", level: "easy", seed: 4 };
  const ids = [undefined, JUNE_2000, OWN, DECEMBER_2004].map((ruleSet) => drillId(underRuleSet(drill, ruleSet)));
  expect([ids[1], new Set(ids).size]).toEqual(["split.book/easy/4", 3]);
  for (const figures of [{ firmAtMarket: 90 }, { eligibleSize: 100_001 }])
    expect(drillSchema.safeParse({ ...drill, ruleSet: desk("Bad", figures) }).success).toBe(false);
});

test.each(SETS)(
  "under $name a question on one point of the rule has a right answer, and no figure of 2000",
  (ruleSet) => {
    for (const template of templatesFor({ level: "hard", kind: "rule" })) {
      const question = ask(template, ruleSet);
      expect(
        candidates(question).filter((answer) => question.grade(answer).isRight),
        template,
      ).toHaveLength(1);
      if (ruleSet === OWN)
        expect(JSON.stringify([question, question.grade({ guarantee: "1" })])).not.toMatch(/\b(20|40)%/);
    }
  },
);
