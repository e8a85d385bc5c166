import * as z from "zod/mini";
import { accept, mapResult, type Result, refuse } from "../../../shared/base/result.ts";
import { shortText } from "../../../shared/base/schema.ts";
import { HISTORY_HEADER, historyLines } from "../../../shared/floor/history/csv.ts";
import { historyIdSchema, historyPageSchema, TOPICS, topicsFor } from "../../../shared/floor/history/entry.ts";
import {
  listAnswerSchema,
  listRequestSchema,
  personChangeSchema,
  revokedSchema,
} from "../../../shared/floor/people/list.ts";
import { FORBIDDEN, type Person } from "../../../shared/floor/roles.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { type HistorySearch, readHistory, readWholeActs } from "../../store/admin/history.ts";
import { listRevoked } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { inviteList, previewList } from "../invite-list.ts";
import { log } from "../log.ts";
import { changePerson } from "../people.ts";
import type { Download } from "./download.ts";
import { answerForError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { type Route, route } from "./route.ts";

const PAGE = 50;
const CSV_PAGE = 500;
const CSV = "text/csv; charset=utf-8";
const HISTORY_READERS = ["administrator", "official"] as const;

const filterSchema = z.object({ topic: z.optional(z.enum(TOPICS)), words: z.optional(shortText(100)) });

function searchBy(person: Person, { topic, words }: z.infer<typeof filterSchema>): Result<HistorySearch> {
  const topics = topicsFor(person).filter((each) => each === (topic ?? each));
  return topics.length > 0 ? accept({ topics, words }) : FORBIDDEN;
}

async function* historyCsv(store: Store, search: HistorySearch): Download["parts"] {
  yield HISTORY_HEADER;
  let unreadable = 0;
  let before: string | undefined;
  do {
    const page = await readHistory(store, { ...search, before }, CSV_PAGE).catch((error) =>
      answerForError("GET /api/history.csv", error),
    );
    if ("refusal" in page) return page;
    yield page.entries.map(historyLines).join("");
    unreadable += page.unreadable;
    before = page.next;
  } while (before);
  return unreadable > 0 ? refuse("damaged", `Damaged entries were left out: ${unreadable}.`) : undefined;
}

export const ADMIN_ROUTES: Route[] = [
  route(
    ["administrator"],
    {
      method: "POST",
      path: "/api/people",
      summary:
        "Invite a list of people and put them on rosters, all or nothing. With dryRun, only say what it would do.",
      input: listRequestSchema,
      output: listAnswerSchema,
      bodyBytes: LIMITS.listBytes,
    },
    async ({ store, address }, request) => {
      if (request.dryRun) return accept({ ...(await previewList(store, request, store.now())), address });
      const made = await store.write((writing) => inviteList(writing, request));
      for (const { badge, role } of made.ok ? made.value.invitations : [])
        log(`${badge} (${role}) was invited from a list`, { badge, role });
      return mapResult(made, (answer) => ({ ...answer, address }));
    },
  ),
  route(
    ["administrator"],
    {
      method: "GET",
      path: "/api/revoked",
      summary: "List the badges that were revoked or left, and have no device or invitation now",
      output: z.array(revokedSchema),
    },
    async ({ store }) => accept(await listRevoked(store, store.now())),
  ),
  route(
    ["administrator"],
    {
      method: "PUT",
      path: "/api/people",
      summary: "Name someone, and put them on or take them off many rosters at once",
      input: personChangeSchema,
      output: z.object({}),
    },
    ({ store }, change) => changePerson(store, change),
  ),
  route(
    HISTORY_READERS,
    {
      method: "GET",
      path: "/api/history",
      summary: "Give a page of the changes to classes, rule sets, rosters and, for the administrator, access",
      input: z.extend(filterSchema, { before: z.optional(historyIdSchema) }),
      output: historyPageSchema,
    },
    async ({ store, seat }, { before, ...filter }) => {
      const search = searchBy(seat, filter);
      return search.ok ? accept(await readWholeActs(store, { ...search.value, before }, PAGE)) : search;
    },
  ),
  route(
    HISTORY_READERS,
    {
      method: "GET",
      path: "/api/history.csv",
      summary: "Stream the same history whole, with a line for each figure that changed",
      input: filterSchema,
      output: z.custom<Download>(),
      mediaTypes: [CSV],
      perMinute: LIMITS.exportsPerMinute,
    },
    async ({ store, seat }, filter) =>
      mapResult(searchBy(seat, filter), (search) => ({
        name: `outcry-history-${exchangeDay(store.now())}.csv`,
        mediaType: CSV,
        parts: historyCsv(store, search),
      })),
  ),
];
