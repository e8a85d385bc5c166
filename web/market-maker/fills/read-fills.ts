import { sum } from "../../../shared/base/lists.ts";
import type { FillsPage, FillsQuery } from "../../../shared/floor/fills/day.ts";
import type { Api } from "../../data/joined/api.ts";

/** Every page of a member's trades. */
export async function readFills(api: Api, query: FillsQuery): Promise<Omit<FillsPage, "next">> {
  const path = "day" in query ? `fills?day=${query.day}` : `fills?since=${query.since}`;
  const pages = [await api.read<FillsPage>(path)];
  for (let next = pages[0]?.next; next !== undefined; next = pages.at(-1)?.next)
    pages.push(await api.read<FillsPage>(`${path}&before=${next}`));
  return { crosses: pages.flatMap(({ crosses }) => crosses), unreadable: sum(pages, ({ unreadable }) => unreadable) };
}
