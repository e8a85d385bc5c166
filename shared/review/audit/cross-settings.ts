import { CBOE_DEFAULTS, type CboeSettings, withDefaults } from "../../allocation/cboe/case.ts";
import {
  FIGURE_KEYS,
  type Figures,
  findRuleSet,
  hasSameFigures,
  isSameRuleSetName,
  ruleSetName,
  withFigures,
} from "../../allocation/cboe/rule-set.ts";
import { quoted } from "../../base/text.ts";
import { type CrossCells, Fault } from "./cells/cross-cells.ts";
import type { Readers } from "./cells/readers.ts";
import type { Mapping } from "./file/columns.ts";
import type { Classes, ClassTerms } from "./settings.ts";

/** The settings that a cross is judged under, and the name of their rule set. */
type CrossSettings = Pick<ClassTerms, "settings" | "ruleSet">;

/** The figures that every release's blotter has given. */
const FIRST_FIGURES = FIGURE_KEYS.filter((key) => key in CBOE_DEFAULTS);

export function hasSettingColumns(mapping: Mapping): boolean {
  return [...FIGURE_KEYS, "product", "increments", "ruleSet"].some((setting) => setting in mapping);
}

function figuresIn(cells: CrossCells, { words, percent, rates, eligibleSize }: Readers): Partial<Figures> {
  const isYes = (column: "solicitedGuarantee" | "indexGuarantee"): boolean | undefined => {
    const answer = cells.optionalFact(column, words.yesOrNo);
    return answer && answer === "yes";
  };
  return {
    eligibleSize: cells.optionalFact("eligibleSize", eligibleSize),
    firmAtMarket: cells.optionalFact("firmAtMarket", percent),
    firmImproved: cells.optionalFact("firmImproved", percent),
    dpmRate: cells.optionalFact("dpmRate", percent),
    combinedCap: cells.optionalFact("combinedCap", percent),
    crowdSharing: cells.optionalFact("crowdSharing", words.crowdSharing),
    bookAtMarket: cells.optionalFact("bookAtMarket", words.bookAtMarket),
    solicitedGuarantee: isYes("solicitedGuarantee"),
    dpmLimit: cells.optionalFact("dpmLimit", percent),
    dpmRates: cells.optionalFact("dpmRates", rates),
    indexGuarantee: isYes("indexGuarantee"),
  };
}

/** A cross's settings. Those in the file, which applied at the time, override the class's present ones. */
export function settingsIn(cells: CrossCells, readers: Readers, usual: ClassTerms, { rules }: Classes): CrossSettings {
  const own = {
    product: cells.optionalFact("product", readers.words.product) ?? usual.settings.product,
    increments: cells.optionalFact("increments", readers.words.increments) ?? usual.settings.increments,
  };
  const given = figuresIn(cells, readers);
  const name = cells.optionalFact("ruleSet", readers.name)?.shown;
  // A row with every figure says all that applied. Nothing is taken from today's class, or today's set of that name.
  if (FIRST_FIGURES.every((key) => given[key] !== undefined)) {
    const settings = withFigures(own, given);
    return { settings, ruleSet: name ?? ruleSetName(settings) };
  }
  const start =
    name === undefined || isSameRuleSetName(name, usual.ruleSet)
      ? { name: usual.ruleSet, settings: usual.settings }
      : findRuleSet(rules, name);
  if (!start) {
    const message = `There is no rule set ${quoted(name ?? "")} here. Import it, or give all its figures in the file.`;
    throw new Fault(cells.first, "ruleSet", message);
  }
  // One rate in the file replaces the class's three.
  const dpmRates = given.dpmRate === undefined ? start.settings.dpmRates : undefined;
  const settings = withFigures(own, withDefaults<Partial<CboeSettings>>({ ...start.settings, dpmRates }, given));
  return { settings, ruleSet: hasSameFigures(settings, start.settings) ? start.name : ruleSetName(settings) };
}
