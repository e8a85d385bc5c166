import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { EXAMPLE } from "../../../shared/training/course/lessons/example.ts";
import { useTitle } from "../../ui/use-title.ts";
import { Closing } from "./closing.tsx";
import { TaskStep } from "./task-step.tsx";

/** The guided cross that the first visit offers. It stores nothing. */
export function ExamplePage(): ReactElement {
  const [isOver, setOver] = useState(false);
  const [task] = EXAMPLE.steps;
  useTitle(EXAMPLE.title);
  if (!isOver && task?.kind === "task")
    return <TaskStep lesson={EXAMPLE} step={0} task={task} onNext={() => setOver(true)} />;
  return (
    <Closing title="You have crossed 1,000 calls" lesson={EXAMPLE}>
      <p className="text-soft">
        That was practice, so your blotter is as it was. A real ticket is worked in just the same way.
      </p>
      <Link href="/" className="button button-strong h-12 text-base">
        Stage an order of your own
      </Link>
      <div className="flex gap-2 *:flex-1">
        <Link href="/calculator" className="button">
          See it in the calculator
        </Link>
        <Link href="/training" className="button">
          Take the course
        </Link>
      </div>
    </Closing>
  );
}
