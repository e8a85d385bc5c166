import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { RULES } from "../../../allocation/cboe/steps.ts";
import { agreedMove } from "../../../cross/model/dispute.ts";
import { type Cross, fillsOf } from "../../../cross/model/state.ts";
import { differences } from "../../../cross/record/difference.ts";
import type { Lesson, Verdict } from "../lesson.ts";
import { BUY_1000, point, quiz } from "./steps.ts";

const AGAIN = "Reverse the ruling, or start the step again.";

function judgeAdjustment({ disputes: [dispute], trades: [trade] }: Cross): Verdict {
  const decision = dispute?.ruling?.decision;
  if (!decision || !trade?.due) return { isDone: false };
  if (decision === "uphold") return { isDone: false, fault: `That leaves JKL and the DPM short. ${AGAIN}` };
  if (decision === "nullify")
    return { isDone: false, fault: `That takes a good trade from the customer. Only the split was wrong. ${AGAIN}` };
  const isAsDue = differences(fillsOf(trade), trade.due.outcome.fills, 1).every(({ traded, due }) => traded === due);
  return isAsDue && dispute.ruling?.price === undefined
    ? { isDone: true }
    : { isDone: false, fault: `Those are not the fills that were due. ${AGAIN}` };
}

function judgeOpinion({ disputes: [dispute] }: Cross): Verdict {
  if (!dispute) return { isDone: false };
  if (agreedMove(dispute)) return { isDone: true };
  const isAlone = new Set(dispute.opinions.map(({ official }) => official)).size < 2;
  const fault =
    "Two officials who differ decide nothing. CBOE gives no tie-break, so by a house rule Outcry waits for any two who agree. Give a third opinion, under a new name.";
  return { isDone: false, fault: isAlone ? undefined : fault };
}

export const OFFICIALS_LESSON: Lesson = {
  id: "officials",
  title: "For floor officials",
  goal: "Settle two disputes at the review desk, on the sample day.",
  ticket: BUY_1000,
  scene: [],
  steps: [
    {
      kind: "desk",
      sample: "dispute",
      say: "You are now a floor official, at the review desk. JKL disputes this cross. Read the findings, and make the ruling that gives everyone what they were due. Use any name, such as OFC.",
      rules: [RULES.customers],
      hints: [
        "The findings say who is over and who is short.",
        "Choose Adjust. Its figures start as the split that was due.",
      ],
      explanation:
        "The firm took its 20% before the book. Your ruling stands beside the trade: the record is added to, and never changed.",
      judge: judgeAdjustment,
    },
    {
      kind: "desk",
      sample: "move",
      say: "GHI says that the stock had moved before this cross. Only two Floor Officials can decide that, and OFA has given one opinion. Look at the chart, and give the second as OFB.",
      rules: [PROCEDURE_RULES.marketInEffect, PROCEDURE_RULES.moveThreshold],
      hints: ["The chart shows the stock against the class's 0.5%. That figure is a guide, and the decision is yours."],
      explanation: "Two officials agree, so the question of the move is settled, and a ruling can follow from it.",
      judge: judgeOpinion,
    },
    quiz(
      "fill.book",
      "Without the desk's help, find what is wrong with this fill.",
      "Work out the split that was due, and compare.",
    ),
  ],
  summary: [
    point(
      "The desk shows what was due beside what traded. A ruling upholds, adjusts or nullifies, and is added to the record.",
    ),
    point("Whether a move was significant takes two Floor Officials.", PROCEDURE_RULES.marketInEffect),
  ],
};
