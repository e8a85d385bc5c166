import { type ReactElement, useState } from "react";
import type { Asked } from "../../shared/floor/request.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { opposite } from "../../shared/market/side.ts";
import { parseQuantity } from "../../shared/notation/parse-quantity.ts";
import { optionsOf, SIDE_NAMES } from "../cross/labels.ts";
import { Figure } from "../ui/figure.tsx";
import { Segmented } from "../ui/form/field.tsx";
import { AnswerBar } from "./answer-bar.tsx";
import { SizeStepper } from "./stepper.tsx";
import { useAnswer } from "./use-answer.ts";

type Props = { id: string; asked: Asked; proposal: NonNullable<Asked["proposal"]>; shownPrice: string; badge: string };

/** Some, all or none of a proposed cross. */
export function ResponseForm({ id, asked, proposal, shownPrice, badge }: Props): ReactElement {
  const answering = useAnswer(id);
  const { mine, price, hasAnswered } = proposal;
  const [side, setSide] = useState(mine?.side ?? opposite(proposal.side));
  const [typed, setTyped] = useState<string>();
  const text = typed ?? formatQuantity(mine?.size || Math.min(asked.usualSize, asked.quantity));
  const size = parseQuantity(text);
  const isIn = mine !== undefined && mine.size > 0;
  const isUnchanged = hasAnswered && size.ok && size.value === mine?.size && side === mine.side;

  async function respond(contracts: number): Promise<void> {
    const { role, round } = asked;
    if (await answering.answer({ type: "enterResponse", badge, role, round, side, price, size: contracts }))
      setTyped(undefined);
  }

  return (
    <>
      <div role="status" className="rounded-lg bg-focus/12 px-3 py-2">
        <p className="font-semibold text-xl">
          <Figure>{`Broker ${proposal.side}s ${formatQuantity(asked.quantity)} at ${shownPrice}`}</Figure>
        </p>
        <p>
          {isIn
            ? `You are in for ${formatQuantity(mine.size)}${hasAnswered ? "" : ", from your quote"}.`
            : hasAnswered
              ? "You have passed."
              : "You are out unless you join."}
        </p>
      </div>
      {proposal.isContraCustomer && (
        <Segmented
          label="A customer is on each side, so you may buy or sell"
          value={side}
          options={optionsOf(SIDE_NAMES)}
          onChange={setSide}
        />
      )}
      <SizeStepper
        text={text}
        error={size.ok ? undefined : size.refusal.message}
        onChange={(next) => {
          answering.dismiss();
          setTyped(next);
        }}
      />
      <AnswerBar
        answering={answering}
        terms={price}
        main={{
          label: !size.ok
            ? "Correct the size"
            : `${isUnchanged ? `${SIDE_NAMES[side]}ing` : SIDE_NAMES[side]} ${formatQuantity(size.value)} at ${shownPrice}`,
          onTap: size.ok && !isUnchanged ? () => respond(size.value) : undefined,
        }}
        other={{
          label: hasAnswered && !isIn ? "Passed" : "Pass",
          onTap: hasAnswered && !isIn ? undefined : () => respond(0),
        }}
      />
    </>
  );
}
