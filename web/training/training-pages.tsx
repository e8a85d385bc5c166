import type { ReactElement } from "react";
import { Link, Route, Switch } from "wouter";
import { DeadEnd } from "../ui/dead-end.tsx";
import { CoursePage } from "./course/course-page.tsx";
import type { SampleCase } from "./course/desk-step.tsx";
import { ExamplePage } from "./course/example-page.tsx";
import { LessonPage } from "./course/lesson-page.tsx";
import { CaseDrillPage } from "./drills/case-page.tsx";
import { DrillPage } from "./drills/drill-page.tsx";
import { ClassPages } from "./exam/class/class-pages.tsx";
import { ResultLinkPage } from "./exam/class/result-link-page.tsx";
import { ExamPage } from "./exam/exam-page.tsx";
import { ExamSetup } from "./exam/exam-setup.tsx";
import { GlossaryPage } from "./glossary-page.tsx";
import { PitList } from "./pit/pit-list.tsx";
import { PitPage } from "./pit/pit-page.tsx";
import { ProgressPage } from "./progress/progress-page.tsx";
import { TodayPage } from "./today/today-page.tsx";

export function TrainingPages({ Case }: { Case: SampleCase }): ReactElement {
  return (
    <Switch>
      <Route path="/training">{() => <CoursePage />}</Route>
      <Route path="/training/example">{() => <ExamplePage />}</Route>
      <Route path="/training/lesson/:id">{({ id }) => <LessonPage id={id} Case={Case} />}</Route>
      <Route path="/training/drill/:template?/:level?/:seed?">{(drill) => <DrillPage {...drill} />}</Route>
      <Route path="/training/drill/:template/:level/:seed/:rules">{(drill) => <DrillPage {...drill} />}</Route>
      <Route path="/training/today">{() => <TodayPage />}</Route>
      <Route path="/training/case/:link">{({ link }) => <CaseDrillPage link={link} />}</Route>
      <Route path="/training/pit">{() => <PitList />}</Route>
      <Route path="/training/pit/:id/:seed">{({ id, seed }) => <PitPage id={id} seed={seed} />}</Route>
      <Route path="/training/pit/:id/:seed/:level">{(run) => <PitPage {...run} />}</Route>
      <Route path="/training/test/:link?">{({ link }) => (link ? <ExamPage link={link} /> : <ExamSetup />)}</Route>
      <Route path="/training/test-result/:link">{({ link }) => <ResultLinkPage link={link} />}</Route>
      <Route path="/training/tests/:id?/:result?">{(props) => <ClassPages {...props} />}</Route>
      <Route path="/training/progress">{() => <ProgressPage />}</Route>
      <Route path="/training/glossary">{() => <GlossaryPage />}</Route>
      <Route>
        <DeadEnd
          title="No such training page"
          action={
            <Link href="/training" className="button">
              Go to training
            </Link>
          }
        >
          This link may have been cut short.
        </DeadEnd>
      </Route>
    </Switch>
  );
}
