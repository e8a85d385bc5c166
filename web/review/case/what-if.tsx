import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { type Allocation, allocate } from "../../../shared/allocation/allocate.ts";
import type { InterestRow } from "../../../shared/allocation/case.ts";
import type { CboeCase } from "../../../shared/allocation/cboe/case.ts";
import type { Due } from "../../../shared/cross/model/events.ts";
import type { Cross, Trade } from "../../../shared/cross/model/state.ts";
import { contraAt } from "../../../shared/cross/pricing/contra-orders.ts";
import { outcomeByContraOrder } from "../../../shared/cross/record/trade-lines.ts";
import { priceOf } from "../../../shared/market/decimal.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { parsePrice } from "../../../shared/notation/parse-price.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { CONTRA_NAMES, optionsOf } from "../../cross/labels.ts";
import { Split } from "../../cross/split/split.tsx";
import { SplitBar } from "../../cross/split/split-bar.tsx";
import { partyNames, termsOf } from "../../cross/split/terms.ts";
import { encodeLink } from "../../data/local/link.ts";
import { Figure } from "../../ui/figure.tsx";
import { Segmented, TextField, Toggle } from "../../ui/form/field.tsx";
import { FormReader } from "../../ui/form/form-reader.ts";
import { Notice } from "../../ui/notice.tsx";

type Row = { row: InterestRow; size: string; isInTime: boolean };
type Facts = { price: string; claim: string; kind: CboeCase["contra"]["kind"]; firmIsDpm: boolean; rows: Row[] };

/** The recorded facts, and an empty row for each member of the roster who was not in. */
function factsOf({ round, ticket }: Trade, { situation }: Due): Facts {
  const { interest = [], price, contra } = situation;
  const last = Math.max(0, ...interest.map(({ sequence = 0 }) => sequence));
  const absent = round.optionClass.roster.filter(({ badge }) => !interest.some(({ id }) => id === badge));
  const rows: InterestRow[] = [
    ...interest,
    ...absent.map(({ badge, role }, index) => ({ id: badge, role, price, size: 0, sequence: last + 1 + index })),
  ];
  return {
    price: formatPrice(price, termsOf(ticket, round).style),
    claim: contra.claim === undefined ? "" : formatQuantity(contra.claim),
    kind: contra.kind,
    firmIsDpm: contra.firmIsDpm ?? false,
    rows: rows.map((row) => ({
      row,
      size: row.size ? formatQuantity(row.size) : "",
      isInTime: row.standing !== "late",
    })),
  };
}

type Props = { cross: Cross; trade: Trade; due: Due };

function situationOf(
  { cross, trade, due: { situation: recorded } }: Props,
  { rows, kind, firmIsDpm, ...facts }: Facts,
  reader: FormReader,
): CboeCase {
  const count = (field: string, text: string): number | undefined =>
    reader.optional(field, text, (typed) => parseQuantity(typed, 0));
  const price = priceOf(reader.take("price", parsePrice(facts.price)) ?? recorded.price);
  const interest = rows.map(({ row, size, isInTime }): InterestRow => {
    const standing = row.standing === "book" ? "book" : isInTime ? "crowd" : "late";
    // Members follow the cross to another price. Customers' orders stay where they were.
    return { ...row, price: row.role === "customer" ? row.price : price, size: count(row.id, size) ?? 0, standing };
  });
  // At another price, other contra orders may be within their limits.
  const { ticket, round } = trade;
  const contra = ticket.contra.others ? contraAt({ ...cross, ticket }, round.number, price) : recorded.contra;
  return {
    ...recorded,
    price,
    contra: kind === "none" ? { kind } : { ...contra, kind, firmIsDpm, claim: count("claim", facts.claim) },
    interest: interest.filter(({ size }) => size > 0),
  };
}

type SideProps = { title: string; cross: Cross; trade: Trade; situation: CboeCase; answer: Allocation | undefined };

function Side({ title, cross, trade, situation, answer }: SideProps): ReactElement {
  return (
    <section aria-label={title} className="panel flex flex-col gap-3 p-4 pt-2">
      <div className="flex min-h-11 items-center justify-between">
        <h2 className="caption">{title}</h2>
        {answer && (
          <Link href={`/training/case/${encodeLink(situation)}`} className="button">
            Practice this
          </Link>
        )}
      </div>
      {answer?.ok ? (
        <Split
          situation={situation}
          outcome={outcomeByContraOrder(cross, trade.round.number, answer)}
          terms={termsOf(trade.ticket, trade.round)}
          names={partyNames(situation.contra.kind)}
        />
      ) : (
        <Notice tone="warn">
          <Figure>{answer?.refusal.message ?? "Correct the marked field."}</Figure>
        </Notice>
      )}
    </section>
  );
}

export function WhatIf({ cross, trade, due }: Props): ReactElement {
  const [facts, setFacts] = useState(() => factsOf(trade, due));
  const reader = new FormReader();
  const situation = situationOf({ cross, trade, due }, facts, reader);
  const change = (changes: Partial<Facts>): void => setFacts({ ...facts, ...changes });
  const answer = reader.isClean ? allocate(situation) : undefined;
  return (
    <div className="grid items-start gap-2 md:grid-cols-2 lg:grid-cols-[20rem_1fr_1fr]">
      <section aria-labelledby="facts" className="panel flex flex-col gap-2 p-4 md:max-lg:col-span-2">
        <h2 id="facts" className="caption">
          Change a fact. The record stays.
        </h2>
        <div className="grid grid-cols-2 gap-2">
          <TextField
            label="Price"
            value={facts.price}
            error={reader.errors.price}
            onChange={(price) => change({ price })}
          />
          {facts.kind !== "none" && (
            <TextField
              label="Firm claims at most"
              placeholder="All"
              value={facts.claim}
              error={reader.errors.claim}
              onChange={(claim) => change({ claim })}
            />
          )}
        </div>
        <Segmented
          label="Contra order"
          className="text-[13px] [&_label]:px-1.5"
          value={facts.kind}
          options={optionsOf(CONTRA_NAMES)}
          onChange={(kind) => change({ kind })}
        />
        {facts.kind !== "none" && (
          <Toggle label="The firm is the DPM" isOn={facts.firmIsDpm} onChange={(firmIsDpm) => change({ firmIsDpm })} />
        )}
        <div className="-m-1 grid gap-x-8 gap-y-1 p-1 md:max-h-92 md:overflow-y-auto md:max-lg:grid-cols-2">
          {facts.rows.map((each, index) => {
            const { id, standing } = each.row;
            const set = (changes: Partial<Row>): void =>
              change({ rows: facts.rows.with(index, { ...each, ...changes }) });
            return (
              <fieldset key={id} aria-label={id} className="grid min-w-0 grid-cols-[4rem_1fr_6rem] items-center gap-2">
                <strong className="wrap-anywhere">{id}</strong>
                <TextField
                  label="Size"
                  isLabelHidden
                  inputMode="numeric"
                  placeholder="Not in"
                  value={each.size}
                  error={reader.errors[id]}
                  onChange={(size) => set({ size })}
                />
                {standing !== "book" && each.size !== "" && (
                  <Toggle label="In time" isOn={each.isInTime} onChange={(isInTime) => set({ isInTime })} />
                )}
              </fieldset>
            );
          })}
        </div>
        <button type="button" className="button" onClick={() => setFacts(factsOf(trade, due))}>
          Undo my changes
        </button>
        {/* On a phone both splits are below the facts, so the totals stay in view while those are changed. */}
        <div className="-mx-4 -mb-4 sticky bottom-0 rounded-b-xl border-t bg-panel px-4 py-2 md:hidden">
          {answer?.ok ? (
            <SplitBar totals={answer.totals} names={partyNames(facts.kind)} isSmall />
          ) : (
            <Figure>{answer?.refusal.message ?? "Correct the marked field."}</Figure>
          )}
        </div>
      </section>
      <Side title="Due on the record" cross={cross} trade={trade} situation={due.situation} answer={due.outcome} />
      <Side title="With your changes" cross={cross} trade={trade} situation={situation} answer={answer} />
    </div>
  );
}
