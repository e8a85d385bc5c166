import { type ReactElement, useState } from "react";
import { isSame } from "../../../shared/base/canonical.ts";
import type { Member, OptionClass } from "../../../shared/cross/model/option-class.ts";
import { productOf } from "../../../shared/market/products.ts";
import { useClasses } from "../../data/queries.ts";
import { Dialog } from "../../ui/dialog.tsx";

type Props = { root: string; className?: string; onCopy: (roster: Member[]) => void };

/** One class for each different crowd. If some are on the same underlying, as SPX is for SPXW, only those. */
function crowdsFor(root: string, classes: OptionClass[]): OptionClass[] {
  const others = classes.filter((each) => each.root !== root && each.roster.length > 0);
  const related = others.filter((each) => productOf(each.root).underlying === productOf(root).underlying);
  const likely = related.length > 0 ? related : others;
  return likely.filter((each) => likely.findLast(({ roster }) => isSame(roster, each.roster)) === each);
}

/** Offers the other classes' rosters to a class that has none. If there is only one, it is copied without a dialog. */
export function CopyCrowd({ root, className = "", onCopy }: Props): ReactElement | undefined {
  const sources = crowdsFor(root, useClasses().data ?? []);
  const [isChoosing, setChoosing] = useState(false);
  const [first] = sources;
  if (!first) return undefined;

  function copy({ roster }: OptionClass): void {
    setChoosing(false);
    onCopy(roster);
  }

  const isOnlyOne = sources.length === 1;
  return (
    <>
      <button
        type="button"
        className={`button ${className}`}
        onClick={() => (isOnlyOne ? copy(first) : setChoosing(true))}
      >
        {isOnlyOne ? `Copy ${first.root}'s crowd` : "Copy a crowd"}
      </button>
      {isChoosing && (
        <Dialog title={`Copy a crowd to ${root}`} onClose={() => setChoosing(false)}>
          <div className="flex flex-col gap-1.5">
            {sources.map((source) => (
              <button
                key={source.root}
                type="button"
                className="button justify-start gap-3 py-2 text-left"
                onClick={() => copy(source)}
              >
                <strong className="w-16 shrink-0">{source.root}</strong>{" "}
                <span className="line-clamp-2 whitespace-normal font-normal text-soft">
                  {source.roster.map(({ badge }) => badge).join(", ")}
                </span>
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
