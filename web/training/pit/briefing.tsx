import type { ReactElement } from "react";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { habitOf } from "../../../shared/training/pit/characters.ts";
import { instructionsFor } from "../../../shared/training/pit/instructions.ts";
import { LEVEL_TERMS, type PitLevel } from "../../../shared/training/pit/levels.ts";
import { REPEAT_SECONDS } from "../../../shared/training/pit/marks/timing.ts";
import type { Pit } from "../../../shared/training/pit/pit.ts";
import { Figure } from "../../ui/figure.tsx";
import { FloorWords } from "../../ui/words/floor-words.tsx";

const HOW_TO: Record<PitLevel, string[]> = {
  entered: [
    "Request a market. The quotes enter themselves, so leave the badges alone.",
    "When all have quoted, tap The market is in.",
    "Pick the price that meets your instructions. Claim less cuts the firm's guarantee.",
    "Propose it, and execute once everyone has answered. Until then you may try another price, but going back on one that a member took ends the market.",
  ],
  heard: [
    "Request a market. “5 at 5 1/2, 300 up” is a bid of 5 and an offer of 5 1/2, for 300 each way.",
    "Key the first bid and offer, then tap each badge in the order heard. A badge joins that market for its usual size, so key any price or size that differs.",
    "If the book is read out, tap In the book and key it.",
    "After you propose, tap each member who takes the price, and check their size. “Not there” needs nothing.",
  ],
  loud: [
    "Request a market. If the book is read out, tap In the book and key it.",
    "Key the first bid and offer, then tap each badge in the order heard, with any price or size that differs.",
    "When two speak at once, switch on Spoke together, tap both badges, and switch it off.",
    "When a member corrects a quote, tap their badge and change it.",
    "Do not wait for a member who is on the phone. They speak after the market is in, and are late.",
    "After you propose, tap each member who takes the price, and check their size. Everyone must answer before you execute.",
    `A caption fades after ${LEVEL_TERMS.loud.captionSeconds} seconds, except the book's. Say again has a member repeat, and adds ${REPEAT_SECONDS} seconds to your time.`,
  ],
};

/** The order, its owners' instructions, the crowd's habits and how to work at this level. */
export function Briefing({ pit }: { pit: Pit }): ReactElement {
  const { scenario, cast, optionClass, parSeconds } = pit;
  return (
    <div className="grid gap-x-6 gap-y-4 md:grid-cols-2">
      <div className="flex flex-col gap-3">
        <p className="font-semibold text-2xl tracking-tight">{scenario.ticket}</p>
        <dl className="flex flex-col gap-2">
          {instructionsFor(scenario, parSeconds).map(({ from, words }, index) => (
            <div key={from} className={`border-l-4 pl-3 ${index === 0 ? "border-customer" : "border-firm"}`}>
              <dt className="caption">{from}</dt>
              <dd className="text-base normal-nums">“{words}”</dd>
            </div>
          ))}
        </dl>
        <ul aria-label="The crowd" className="flex flex-col gap-1.5">
          {cast.crowd.map((member, index) => (
            <li key={member.badge} className="flex gap-3 rounded-lg bg-raised px-3 py-1.5 normal-nums">
              <strong className="w-10 shrink-0">{member.badge}</strong>
              <p className="text-soft">
                Usually {formatQuantity(optionClass.roster[index]?.usualSize ?? member.size)}, {member.nature}.{" "}
                <span className="text-ink">
                  <Figure>{habitOf(member)}</Figure>
                </span>
              </p>
            </li>
          ))}
        </ul>
      </div>
      <div>
        <h2 className="caption mb-2">How to work it</h2>
        <ol className="flex list-decimal flex-col gap-2 pl-5 normal-nums marker:text-soft">
          {HOW_TO[cast.level].map((step) => (
            <li key={step}>
              <FloorWords>{step}</FloorWords>
            </li>
          ))}
        </ol>
        <p className="mt-3 text-soft">Par is {parSeconds} seconds, and the clock starts when you request a market.</p>
      </div>
    </div>
  );
}
