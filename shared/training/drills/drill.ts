import * as z from "zod/mini";
import { allocate } from "../../allocation/allocate.ts";
import { type CboeCase, checkCap } from "../../allocation/cboe/case.ts";
import { JUNE_2000, type RuleSet, ruleSetSchema } from "../../allocation/cboe/rule-set.ts";
import { type Expectation, expectationOf } from "../../allocation/expectation.ts";
import { keysOf } from "../../base/lists.ts";
import { MAX_SEED, type Random, seededRandom } from "../../base/random.ts";
import { invariant } from "../../base/result.ts";
import { wholeNumber } from "../../base/schema.ts";
import type { Question } from "../question.ts";
import { LEVELS, type Level, type Topic } from "../topics.ts";
import { type DrillBuilder, drillBuilder } from "./drill-builder.ts";
import { ISE_RECIPES } from "./ise-recipes.ts";
import { fillQuestion } from "./questions/fill-question.ts";
import { LAPSE_RECIPES, lapseQuestion } from "./questions/lapse-question.ts";
import { PRICE_RECIPES, priceQuestion } from "./questions/price-question.ts";
import { splitQuestion } from "./questions/split-question.ts";
import { RECIPES, type Recipe } from "./recipes.ts";
import { ORDER_RECIPES } from "./rule-questions/order-recipes.ts";
import { PROCEDURE_RECIPES } from "./rule-questions/procedure-recipes.ts";
import { type RuleRecipe, ruleQuestion } from "./rule-questions/rule-question.ts";
import { SHARE_RECIPES } from "./rule-questions/share-recipes.ts";

export const KINDS = {
  split: "Give the split",
  price: "Pick the price",
  stands: "Does it stand?",
  fill: "Spot the bad fill",
  rule: "Know the rule",
} as const;
export type Kind = keyof typeof KINDS;

/** `from` is the lowest level at which it is asked. */
type Template = { kind: Kind; topic: Topic; from: Level; ask(builder: DrillBuilder, level: Level): Question };

function templates<Each extends { topic: Topic; from: Level }>(
  kind: Kind,
  recipes: Record<string, Each>,
  ask: (recipe: Each, builder: DrillBuilder, level: Level) => Question,
): [string, Template][] {
  return Object.entries(recipes).map(([name, recipe]) => [
    `${kind}.${name}`,
    { kind, topic: recipe.topic, from: recipe.from, ask: (builder, level) => ask(recipe, builder, level) },
  ]);
}

const ALLOWED = Object.fromEntries(Object.entries<Recipe>(RECIPES).filter(([, { isBarred }]) => !isBarred));

const TEMPLATES = new Map([
  ...templates("split", { ...RECIPES, ...ISE_RECIPES }, ({ make, topic }, builder) =>
    splitQuestion(make(builder), topic),
  ),
  ...templates("price", PRICE_RECIPES, priceQuestion),
  ...templates("stands", LAPSE_RECIPES, lapseQuestion),
  ...templates("fill", ALLOWED, fillQuestion),
  ...templates<RuleRecipe>("rule", { ...ORDER_RECIPES, ...PROCEDURE_RECIPES, ...SHARE_RECIPES }, ruleQuestion),
]);

/** Above this, an order with a guarantee and its crowd could pass the most contracts that a case holds. */
const MAX_ELIGIBLE_SIZE = 100_000;

export function canDrillUnder({ settings }: RuleSet): boolean {
  return settings.eligibleSize <= MAX_ELIGIBLE_SIZE && !checkCap(settings);
}

export const seedSchema = wholeNumber(0, MAX_SEED);
export const drillSchema = z.object({
  template: z.string().check(z.refine((name) => TEMPLATES.has(name))),
  level: z.enum(LEVELS),
  seed: seedSchema,
  /** A whole copy, since the desk may change or delete its set. Without one, a drill is under the rules of 2000. */
  ruleSet: z.optional(ruleSetSchema.check(z.refine(canDrillUnder))),
});

/** All that is needed to ask one drill again. The same template with another seed is the same idea with new numbers. */
export type Drill = z.infer<typeof drillSchema>;

function templateNamed(name: string): Template {
  const found = TEMPLATES.get(name);
  invariant(found, `${name} is a drill`);
  return found;
}

export function underRuleSet(drill: Drill, ruleSet: RuleSet | undefined): Drill {
  return { ...drill, ruleSet: ruleSet?.name === JUNE_2000.name ? undefined : ruleSet };
}

export function questionOf({ template, level, seed, ruleSet }: Drill): Question {
  return templateNamed(template).ask(drillBuilder(seededRandom(template, level, seed), level, ruleSet), level);
}

export type Focus = { level: Level; kind?: Kind; topic?: Topic };

function reaches(level: Level, lowest: Level): boolean {
  return LEVELS.indexOf(lowest) <= LEVELS.indexOf(level);
}

export function templatesFor({ level, kind, topic }: Focus): string[] {
  return [...TEMPLATES]
    .filter(
      ([, each]) => reaches(level, each.from) && (!topic || each.topic === topic) && (!kind || each.kind === kind),
    )
    .map(([name]) => name);
}

/** The kinds of drill that a rule has at a level. There is always one. */
export function kindsFor(focus: Focus): Kind[] {
  return keysOf(KINDS).filter((kind) => templatesFor({ ...focus, kind }).length > 0);
}

const MIX: Kind[] = ["split", "split", "price", "stands", "fill", "rule"];

/** A kind, if the focus has one, must be among `kindsFor` it. */
export function drawDrill(random: Random, focus: Focus): Drill {
  const kinds = kindsFor(focus);
  const kind = focus.kind ?? random.pick(MIX.filter((each) => kinds.includes(each)));
  return {
    template: random.pick(templatesFor({ ...focus, kind })),
    level: focus.level,
    seed: random.between(0, MAX_SEED),
  };
}

/** The case at one place in a seed's endless list. The list takes each recipe in turn, so a short one already has them all. */
export function allocationDrill(seed: number, index: number, level?: Level): CboeCase & { expect: Expectation } {
  const names = keysOf(RECIPES).filter((name) => !level || reaches(level, RECIPES[name].from));
  const name =
    seededRandom(seed, "round", Math.floor(index / names.length)).shuffled(names)[index % names.length] ?? "book";
  const random = seededRandom(seed, index);
  const situation = RECIPES[name].make(
    drillBuilder(random, level ?? random.pick(LEVELS.slice(LEVELS.indexOf(RECIPES[name].from)))),
  );
  return { name: `Drill ${index + 1} from seed ${seed}`, ...situation, expect: expectationOf(allocate(situation)) };
}
