import type { ReactElement } from "react";
import type { Planned } from "../../../shared/floor/people/list.ts";
import { FLOOR_ROLE_NAMES } from "../../../shared/floor/roles.ts";
import type { Preview } from "./use-preview.ts";

type Shown = Partial<Planned> & { row: number; text?: string };
type Props = Pick<Preview, "rows" | "problems"> & { onShow(row: number): void };

function Outcome({ row, problem, changes = [], notes = [] }: Shown): ReactElement {
  if (problem)
    return (
      <span className="font-medium text-bad">
        Row {row}: {problem}
      </span>
    );
  return (
    <>
      {changes.length > 0 && <span className="block">{changes.join(". ")}. </span>}
      {notes.length > 0 && <span className="block text-soft">{notes.join(". ")}.</span>}
      {changes.length + notes.length === 0 && <span className="text-soft">No change.</span>}
    </>
  );
}

/** Every row as it was understood, those with a problem first. */
export function PreviewRows({ rows, problems, onShow }: Props): ReactElement {
  const shown: Shown[] = [...problems, ...rows];
  shown.sort((a, b) => Number(!a.problem) - Number(!b.problem) || a.row - b.row);
  return (
    <table className="data-table table-fixed normal-nums">
      <thead>
        <tr>
          <th className="w-14">Row</th>
          <th className="w-2/5">Person</th>
          <th>What happens</th>
        </tr>
      </thead>
      <tbody className="align-baseline wrap-anywhere">
        {shown.map((each) => (
          <tr key={each.row}>
            <td className="text-soft tabular-nums">
              {each.problem ? (
                <button
                  type="button"
                  className="button px-0 text-bad"
                  aria-label={`Go to row ${each.row}`}
                  onClick={() => onShow(each.row)}
                >
                  {each.row}
                </button>
              ) : (
                <span className="block w-11 text-center">{each.row}</span>
              )}
            </td>
            <td>
              <strong>{each.badge}</strong> <bdi>{each.name}</bdi>{" "}
              <span className="line-clamp-2 text-soft text-xs">
                {each.role ? FLOOR_ROLE_NAMES[each.role] : each.text}
              </span>
            </td>
            <td>
              <Outcome {...each} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
