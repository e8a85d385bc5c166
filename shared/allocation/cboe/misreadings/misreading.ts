import { type Citation, formatCitation } from "../../citation.ts";
import type { Party } from "../../outcome.ts";
import type { CboeSettings, CheckedCase } from "../case.ts";
import type { MethodChange } from "./wrong-ways.ts";

/** What may depend on the figures of the class's rule set. */
type BySettings<Value> = Value | ((settings: CboeSettings) => Value);

export type Misreading = {
  id: string;
  name: BySettings<string>;
  /** What the exchange's rule really says. */
  correction: BySettings<string>;
  /** The house rule that completes the correction, as the split's steps cite it. */
  cites?: BySettings<Citation | undefined>;
  /** The house rule that it breaks, if the exchange's own text does not forbid it. */
  houseRule?: (checked: CheckedCase) => string | undefined;
  /** The first party whose figure this misreading makes wrong. */
  party: Party;
  /** People make some mistakes in more than one way. */
  ways: MethodChange[];
};

/** A misreading's name and correction, in the figures of the class in which it was made. */
export function describeMisreading(
  { name, correction, cites }: Misreading,
  settings: CboeSettings,
): { name: string; correction: string } {
  const inFigures = (words: BySettings<string>): string => (typeof words === "string" ? words : words(settings));
  const house = typeof cites === "function" ? cites(settings) : cites;
  return { name: inFigures(name), correction: `${inFigures(correction)}${house ? ` ${formatCitation(house)}.` : ""}` };
}
