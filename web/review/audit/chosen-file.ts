import { useMemo } from "react";
import { create } from "zustand";
import { classesOf } from "../../../shared/review/audit/settings.ts";
import { useClasses, useRuleSets } from "../../data/queries.ts";
import type { ColumnChoices } from "./column-form.tsx";
import type { Job } from "./messages.ts";

type Request = { file: File; reading: ColumnChoices };

/** The audit and Patterns share one file. It is held in memory only, until the page closes. */
const useRequest = create<{ request?: Request }>(() => ({}));

export function chooseFile(request: Request | undefined): void {
  useRequest.setState({ request });
}

/** `job` is the chosen file with the settings that it is judged under, once those have been read. */
export function useChosenFile(): { request?: Request; job?: Job; lacksSettings: boolean } {
  const { data: classes, error: classesError } = useClasses();
  const { data: rules, error: rulesError } = useRuleSets();
  const { request } = useRequest();
  const job = useMemo(
    (): Job | undefined =>
      request &&
      classes &&
      rules && { file: request.file, options: { ...request.reading, classes: classesOf(classes, rules) } },
    [request, classes, rules],
  );
  return { request, job, lacksSettings: Boolean(classesError || rulesError) };
}
