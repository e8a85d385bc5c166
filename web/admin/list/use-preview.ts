import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { mapResult, type Result } from "../../../shared/base/result.ts";
import type { ListAnswer, ListRequest, Permission } from "../../../shared/floor/people/list.ts";
import { openList, type ReadList, readList } from "../../../shared/floor/people/read-list.ts";
import { api } from "../../data/joined/browser.ts";
import { useClasses } from "../../data/queries.ts";

const TYPING_PAUSE_MILLISECONDS = 300;

/** `problems` are the rows that could not be read. The floor has judged the others. */
export type Preview = ReadList & ListAnswer & { text: string; allow: Permission[] };

async function previewOf(text: string, roots: string[], allow: Permission[]): Promise<Result<Preview>> {
  const rows = await openList(new TextEncoder().encode(text));
  const list = rows.ok ? readList(rows.value, roots) : rows;
  if (!list.ok) return list;
  const request: ListRequest = { people: list.value.people, allow, dryRun: true };
  const answer = await api.call<ListAnswer>("POST", "people", request);
  return mapResult(answer, (planned) => ({ ...list.value, ...planned, text, allow }));
}

/** Asks the floor what a list would do, whenever the typing pauses. The last answer stays until the next has come. */
export function usePreview(typed: string, allow: Permission[]): UseQueryResult<Result<Preview>> {
  const roots = useClasses().data?.map(({ root }) => root) ?? [];
  const [text, setText] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setText(typed), TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [typed]);
  return useQuery({
    // Under the classes' key, so that it is asked again when they change.
    queryKey: ["classes", "list", text, roots, allow],
    queryFn: () => previewOf(text, roots, allow),
    enabled: text.trim() !== "",
    placeholderData: text.trim() === "" ? undefined : keepPreviousData,
    gcTime: 0,
  });
}
