import type { ReactElement } from "react";
import { GLOSSARY } from "../../shared/glossary.ts";
import { Citations } from "../ui/words/citations.tsx";
import { TrainingPage } from "./training-page.tsx";

export function GlossaryPage(): ReactElement {
  return (
    <TrainingPage title="Glossary" lead="The floor's words. In lessons and drills, tap any that is underlined.">
      <dl className="panel gap-8 p-4 md:columns-2">
        {GLOSSARY.map(({ term, meaning, rules }) => (
          <div key={term} className="break-inside-avoid pb-3 normal-nums">
            <dt className="font-semibold">{term}</dt>
            <dd className="text-soft">
              {meaning} <Citations rules={rules} className="block" />
            </dd>
          </div>
        ))}
      </dl>
    </TrainingPage>
  );
}
