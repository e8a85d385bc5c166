import { type ReactElement, useMemo } from "react";
import { useLocation } from "wouter";
import { digest } from "../../../shared/base/canonical.ts";
import { caseQuestion } from "../../../shared/training/drills/questions/case-question.ts";
import { decodeLink } from "../../data/local/link.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { QuestionCard } from "../question/question-card.tsx";
import { TrainingPage } from "../training-page.tsx";

/** A calculator case, set as a drill. */
export function CaseDrillPage({ link }: { link: string }): ReactElement {
  const [, navigate] = useLocation();
  const question = useMemo(() => {
    const situation = decodeLink(link);
    return situation.ok ? caseQuestion(situation.value) : situation;
  }, [link]);
  if (!question.ok) return <DeadEnd title="This link is not a drill">{question.refusal.message}</DeadEnd>;
  return (
    <TrainingPage title="A set drill">
      <QuestionCard
        key={link}
        id={`case/${digest(link)}`}
        question={question.value}
        next={{ label: "More drills", onTap: () => navigate("/training/drill") }}
      />
    </TrainingPage>
  );
}
