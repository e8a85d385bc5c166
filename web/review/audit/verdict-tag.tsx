import type { ReactElement } from "react";
import { capitalized } from "../../../shared/base/text.ts";
import type { Verdict } from "../../../shared/review/audit/verdict.ts";

const COLOURS: Record<Verdict, string> = {
  matches: "text-good",
  differs: "text-warn",
  barred: "text-bad",
  unreadable: "text-soft",
};

export function VerdictTag({ verdict }: { verdict: Verdict }): ReactElement {
  return <span className={`tag ${COLOURS[verdict]}`}>{capitalized(verdict)}</span>;
}
