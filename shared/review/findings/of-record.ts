import { listed } from "../../base/text.ts";
import type { Correction } from "../../cross/model/state.ts";
import { type Doubt, doubtsAbout } from "../../cross/record/doubts.ts";
import { history } from "../../cross/record/narrate.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { formatDay } from "../../market/calendar.ts";
import { exchangeDay, formatPreciseTime, formatTime } from "../../market/exchange-time.ts";
import { type Finding, fault, remark } from "./finding.ts";

function ofDoubt(doubt: Doubt): Finding {
  const when = (at: number): string => `${formatDay(exchangeDay(at))} at ${formatTime(at)}`;
  const finding = (title: string, detail: string): Finding => fault("doubtful-handover", detail, { title });
  switch (doubt.kind) {
    case "future":
    case "earlier-day":
      return finding(
        doubt.kind === "future" ? "Dated after it was handed in" : "Dated on an earlier day",
        `The device dates it ${when(doubt.at)}, and the floor took it in on ${when(doubt.handedAt)}.`,
      );
    case "unquoted":
      return finding(
        "Filled without a quote",
        `${listed(doubt.badges)} got contracts and had not quoted. Only the broker's device says that they traded.`,
      );
    case "taken-away":
      return finding(
        "Traded after an official took the order away",
        "By the time that this was handed in, an official had cancelled the floor's ticket or given it to another broker.",
      );
    case "other-rules":
      return finding(
        "Split under other class settings",
        "The device's settings for this class were not those that the floor had when it was handed in.",
      );
  }
}

const CORRECTION_TITLES: Record<Correction["kind"], string> = {
  revived: "A lapsed market was brought back",
  reopened: "A market was reopened, which restarts its clock and lets latecomers in",
  "changed-split": "A correction changed the split",
  "after-proposal": "Interest was taken out after the cross was announced",
  "customer-cut": "A customer's order was cut after the cross was announced",
  "void-withdrawn": "A trade that had been taken back was recorded again",
  "report-withdrawn": "A report of what traded was taken back",
};

/** What follows from a ticket's having been worked away from its floor. */
export function findingsOfHandover({ cross, entries }: CrossRecord): Finding[] {
  const { isDouble, offFloor, continuedAs } = cross;
  const twin = continuedAs ?? offFloor?.continues;
  const double = fault(
    "double-execution",
    `This order traded both here and as ticket ${twin?.number}, while the broker's device could not reach the floor. If the crowd traded once, nullify one of them.`,
    { cross: twin?.cross, event: entries.findLast(({ event }) => "isDouble" in event)?.sequence },
  );
  const away = remark(
    "off-floor",
    "It was worked on the broker's device. Its times, quotes and class settings are that device's word.",
  );
  return [...(isDouble ? [double] : []), ...doubtsAbout(cross).map(ofDoubt), ...(offFloor ? [away] : [])];
}

export function findingsOfCorrections({ cross, entries }: CrossRecord): Finding[] {
  const lines = cross.corrections.length > 0 ? history(entries) : [];
  return cross.corrections.map(({ sequence, reversed, kind }) => {
    const when = formatPreciseTime(entries[sequence - 1]?.at ?? 0);
    const detail = `At ${when} the broker ${reversed ? "undid" : "entered"} “${lines[(reversed ?? sequence) - 1]?.text}”.`;
    return remark("correction", detail, { title: CORRECTION_TITLES[kind], event: sequence });
  });
}
