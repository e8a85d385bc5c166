import type { ReactElement } from "react";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import type { Increments } from "../../shared/market/increments.ts";
import { isKnownRoot } from "../../shared/market/products.ts";
import { INCREMENT_NAMES, optionsOf } from "../cross/labels.ts";
import { WithMessage } from "../cross/ticket/with-message.tsx";
import { Segmented } from "../ui/form/field.tsx";

type Props = { root?: string; classes?: OptionClass[]; value: Increments; onChange: (value: Increments) => void };

const HINT = "Its crowd starts empty. Its rules are in Settings.";
const CHOICES = optionsOf(INCREMENT_NAMES).filter(
  ([increments]) => increments !== "any" && increments !== "all-pennies",
);

/**
 * The increments of the ticket's class, or a choice of them for a new class. Both have one height, so nothing moves.
 */
export function IncrementsField({ root, classes, value, onChange }: Props): ReactElement {
  const known =
    classes?.find((each) => each.root === root) ?? (root && isKnownRoot(root) ? defaultClass(root) : undefined);
  const isChoice = root !== undefined && !known;
  return (
    <WithMessage hint={isChoice ? HINT : undefined} room="h-6">
      {isChoice ? (
        <Segmented
          label={classes ? `${root} is a new class. It trades in` : `If ${root} is a new class, it trades in`}
          hint={HINT}
          value={value}
          options={CHOICES}
          onChange={onChange}
        />
      ) : (
        <dl>
          <dt className="mb-1 font-medium text-soft text-xs">{known ? `${root} trades in` : "The class trades in"}</dt>
          <dd className={`flex h-11 items-center rounded-lg border border-dashed px-3 ${known ? "" : "text-soft"}`}>
            {known ? INCREMENT_NAMES[known.settings.increments] : "Enter a series to see"}
          </dd>
        </dl>
      )}
    </WithMessage>
  );
}
