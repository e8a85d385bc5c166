import type { ReactElement } from "react";
import { partyOf } from "../../../shared/allocation/outcome.ts";
import { rowsInWords } from "../../../shared/training/drills/facts.ts";
import { partyLabels } from "../../../shared/training/drills/questions/split-question.ts";
import type { Question } from "../../../shared/training/question.ts";
import { Swatch } from "../../cross/split/party.tsx";
import { SplitBar } from "../../cross/split/split-bar.tsx";
import { Figure } from "../../ui/figure.tsx";
import { FloorWords } from "../../ui/words/floor-words.tsx";

export function QuestionFacts({ question: { facts, situation, reported } }: { question: Question }): ReactElement {
  const rows = situation ? rowsInWords(situation) : [];
  return (
    <section aria-label="The situation" className="panel flex flex-col gap-3 p-4">
      <h2 className="caption">The situation</h2>
      <div className="flex flex-col gap-1.5 text-base">
        {facts.map((fact, index) => (
          <p key={fact} className={index === 0 ? "font-semibold" : ""}>
            <FloorWords>{fact}</FloorWords>
          </p>
        ))}
      </div>
      {rows.length > 0 && (
        <table className="data-table">
          <thead>
            <tr>
              <th colSpan={3}>In the order that they spoke</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, role, who, does }) => (
              <tr key={id}>
                <th scope="row" className="max-w-40 truncate">
                  <Swatch party={partyOf(role)} /> {id}
                </th>
                <td className="text-soft normal-nums">{who}</td>
                <td className="whitespace-nowrap text-right font-medium">
                  <Figure>{does}</Figure>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {reported && situation && (
        <div className="rounded-lg bg-raised p-3 [&_dl]:grid-cols-[minmax(7.5rem,1fr)]">
          <h3 className="caption mb-2">As reported</h3>
          <SplitBar totals={{ ...reported, unfilled: 0 }} names={partyLabels(situation)} label="As reported" isSmall />
        </div>
      )}
    </section>
  );
}
