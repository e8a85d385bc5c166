import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { type Allocation, allocate, type Outcome } from "../../../shared/allocation/allocate.ts";
import type { CboeCase } from "../../../shared/allocation/cboe/case.ts";
import { listed } from "../../../shared/base/text.ts";
import type { Due } from "../../../shared/cross/model/events.ts";
import type { Cross, Trade } from "../../../shared/cross/model/state.ts";
import { differences } from "../../../shared/cross/record/difference.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { outcomeByContraOrder } from "../../../shared/cross/record/trade-lines.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { recordedFacts, type Supposition, supposedCase } from "../../../shared/review/what-if.ts";
import { CONTRA_NAMES, optionsOf } from "../../cross/labels.ts";
import { Split } from "../../cross/split/split.tsx";
import { SplitBar } from "../../cross/split/split-bar.tsx";
import { nameOf, partyNames, termsOf } from "../../cross/split/terms.ts";
import { encodeLink } from "../../data/local/link.ts";
import { Figure } from "../../ui/figure.tsx";
import { Segmented, TextField, Toggle } from "../../ui/form/field.tsx";
import { FormReader } from "../../ui/form/form-reader.ts";
import { Notice } from "../../ui/notice.tsx";
import { deskDraft } from "../desk-draft.ts";
import { carryIntoRuling } from "../dispute/drafts.ts";
import { useMayRule } from "../dispute/user.ts";
import { CustomerList, MemberList } from "./party-lists.tsx";

type Props = { record: CrossRecord; trade: Trade; due: Due };

/** By the cross's id and the round. */
const useSuppositions = deskDraft<Partial<Record<string, Supposition>>>("what-if", {});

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

function changesFromDue({ ticket, round }: Trade, due: Due, { fills }: Outcome): string {
  const changes = differences(fills, due.outcome.fills, 1).flatMap(({ id, traded: is, due: was }) =>
    is === was ? [] : `${nameOf(id, termsOf(ticket, round))} ${formatQuantity(was)} to ${formatQuantity(is)}`,
  );
  return changes.length > 0 ? `Against what was due: ${listed(changes)}.` : "Everyone has the contracts that were due.";
}

export function WhatIf({ record, trade, due }: Props): ReactElement {
  const { id, cross } = record;
  const [, navigate] = useLocation();
  const mayRule = useMayRule();
  const key = `${id} ${trade.round.number}`;
  const facts = useSuppositions((all) => all[key]) ?? recordedFacts(trade, due);
  const change = (changes: Partial<Supposition>): void => useSuppositions.setState({ [key]: { ...facts, ...changes } });
  const reader = new FormReader();
  const situation = supposedCase(cross, trade, due, facts, (field, result) => reader.take(field, result));
  const answer = reader.isClean ? allocate(situation) : undefined;
  function carry(): void {
    if (!answer?.ok) return;
    carryIntoRuling(record, trade, { ...answer, price: situation.price });
    navigate(`/review/cross/${id}`);
  }
  const lists = { trade, facts, errors: reader.errors, onChange: change };
  return (
    <div className="grid items-start gap-2 md:grid-cols-2 xl:grid-cols-[1fr_23rem] xl:grid-rows-[auto_1fr]">
      <section
        aria-labelledby="facts"
        className="panel flex flex-col gap-2 p-4 pb-0 md:max-xl:col-span-2 xl:row-span-2"
      >
        <h2 id="facts" className="caption">
          Change a fact. The record stays.
        </h2>
        <div className="grid grid-cols-2 items-start gap-2 md:grid-cols-[6rem_8rem_1fr] xl:grid-cols-[5rem_7.5rem_1fr_auto]">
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
          <Segmented
            label="Contra order"
            className="text-[13px] max-md:col-span-2 md:col-start-3 [&_label]:px-1.5"
            value={facts.kind}
            options={optionsOf(CONTRA_NAMES)}
            onChange={(kind) => change({ kind })}
          />
          {facts.kind !== "none" && (
            <Toggle
              label="The firm is the DPM"
              className="text-[13px] max-xl:col-span-full xl:mt-5 xl:w-28"
              isOn={facts.firmIsDpm}
              onChange={(firmIsDpm) => change({ firmIsDpm })}
            />
          )}
        </div>
        <div className="mt-2 grid items-start gap-x-8 gap-y-3 md:grid-cols-2">
          <MemberList {...lists} />
          <CustomerList {...lists} />
        </div>
        <div className="-mx-4 sticky bottom-0 flex flex-col gap-2 rounded-b-xl border-t bg-panel px-4 py-2">
          {/* Where both splits are below the facts, the totals stay in view while those are changed. */}
          <div className="xl:hidden">
            {answer?.ok ? (
              <SplitBar totals={answer.totals} names={partyNames(facts.kind)} isSmall />
            ) : (
              <Figure>{answer?.refusal.message ?? "Correct the marked field."}</Figure>
            )}
          </div>
          <p role="status" className="line-clamp-2 text-[13px] text-soft">
            {answer?.ok ? changesFromDue(trade, due, answer) : "\u00a0"}
          </p>
          <div className="grid auto-cols-fr grid-flow-col gap-2">
            <button type="button" className="button" onClick={() => useSuppositions.setState({ [key]: undefined })}>
              Undo my changes
            </button>
            {mayRule && (
              <button type="button" className="button button-strong" disabled={!answer?.ok} onClick={carry}>
                Use in the ruling
              </button>
            )}
          </div>
        </div>
      </section>
      <Side title="With your changes" cross={cross} trade={trade} situation={situation} answer={answer} />
      <Side title="Due on the record" cross={cross} trade={trade} situation={due.situation} answer={due.outcome} />
    </div>
  );
}
