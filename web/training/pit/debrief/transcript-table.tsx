import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { SLIPS, type Transcript } from "../../../../shared/training/pit/marks/keying.ts";
import { Figure } from "../../../ui/figure.tsx";

export function TranscriptTable({ transcript }: { transcript: Transcript }): ReactElement {
  return (
    <section aria-label="Said and keyed" className="panel flex flex-col gap-2 p-4">
      {transcript.map(({ title, lines }) => (
        <table key={title} className="data-table table-fixed">
          <thead>
            <tr>
              <th className="w-18">{title}</th>
              <th>Said</th>
              <th>You keyed</th>
            </tr>
          </thead>
          <tbody>
            {lines.map(({ who, said = "Nothing", keyed = "Nothing", slips }) => (
              <tr key={who} className="align-top normal-nums">
                <th scope="row">{who}</th>
                <td>
                  <Figure>{said}</Figure>
                </td>
                <td>
                  <Figure>{keyed}</Figure>{" "}
                  {slips.length === 0 && <Check size={15} role="img" aria-label="Right" className="inline text-good" />}
                  {slips.map((slip) => (
                    <span key={slip} className="tag mr-1 text-bad">
                      {SLIPS[slip].name}
                    </span>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </section>
  );
}
