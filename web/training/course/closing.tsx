import { CircleCheck } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Lesson } from "../../../shared/training/course/lesson.ts";
import { Citations } from "../../ui/words/citations.tsx";
import { FloorWords } from "../../ui/words/floor-words.tsx";

/** The last word of a lesson: its main points, and then the ways on. */
export function Closing({
  title,
  lesson,
  children,
}: {
  title: string;
  lesson: Lesson;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="panel mx-auto my-2 flex w-[calc(100%-1rem)] max-w-lg flex-col gap-3 p-6 md:my-12">
      <CircleCheck size={36} className="text-good" />
      <h1 className="page-title">{title}</h1>
      <ul className="flex list-disc flex-col gap-2 pl-5 normal-nums">
        {lesson.summary.map(({ say, rules }) => (
          <li key={say}>
            <p>
              <FloorWords>{say}</FloorWords>
            </p>{" "}
            <Citations rules={rules} className="block" />
          </li>
        ))}
      </ul>
      {children}
    </div>
  );
}
