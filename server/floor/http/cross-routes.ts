import * as z from "zod/mini";
import { accept, mapResult, type Result, refuse } from "../../../shared/base/result.ts";
import { idSchema } from "../../../shared/base/schema.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { summarySchema } from "../../../shared/cross/record/summary.ts";
import { applyTime } from "../../../shared/cross/store/apply.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import { fillsPageSchema } from "../../../shared/floor/fills/day.ts";
import { proposedSplit, proposedSplitSchema } from "../../../shared/floor/proposed-split.ts";
import {
  acknowledgementSchema,
  brokersSchema,
  commandRequestSchema,
  recordSchema,
} from "../../../shared/floor/protocol.ts";
import { requestSchema } from "../../../shared/floor/request.ts";
import {
  CROWD,
  INVITED,
  mayRead,
  ownBroker,
  type Person,
  READERS,
  refusalAsReassigned,
} from "../../../shared/floor/roles.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { daySchema } from "../../../shared/market/schemas.ts";
import { EMPTY_SEARCH, MAX_RESULTS, searchSchema } from "../../../shared/review/search.ts";
import { listBrokers } from "../../store/crowd/attendance.ts";
import { findCrosses, listCrosses, neighbourDays } from "../../store/lists.ts";
import { readRecord } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import { fillsPage, requestsOf } from "../requests.ts";
import { runCommand, takeHandover } from "../run-command.ts";
import { LIMITS } from "./limits.ts";
import { type Route, route } from "./route.ts";

const DEFAULT_RESULTS = 200;

const summaries = z.array(summarySchema);
const most = z.string().check(z.regex(/^[1-9]\d{0,5}$/, { error: "must be a whole number above zero" }));
const digits = z.string().check(z.regex(/^\d{1,15}$/, { error: "must be a whole number" }));

async function recordFor(store: Store, person: Person, id: string): Promise<Result<CrossRecord>> {
  const record = await readRecord(store, id);
  if (!record.ok || mayRead(person, record.value.cross)) return record;
  return refusalAsReassigned(person, record.value.cross) ?? NOT_FOUND;
}

export const CROSS_ROUTES: Route[] = [
  route(
    INVITED,
    {
      method: "POST",
      path: "/api/commands",
      summary: "Send a command. The same id gets the same answer.",
      input: commandRequestSchema,
      output: acknowledgementSchema,
    },
    ({ store, seat }, sent) => runCommand(store, seat, sent),
  ),
  route(
    INVITED,
    {
      method: "POST",
      path: "/api/withdrawals",
      summary: "Learn what became of a command. If it never arrived, it now never will.",
      input: commandRequestSchema,
      output: acknowledgementSchema,
    },
    ({ store, seat }, sent) => runCommand(store, seat, sent, true),
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/crosses",
      summary: "List one day's tickets or, with no day, the live ones. A broker gets only their own.",
      input: z.strictObject({ day: z.optional(daySchema) }),
      output: summaries,
    },
    async ({ store, seat }, { day }) =>
      accept(await listCrosses(store, day ? { day } : { live: true }, ownBroker(seat))),
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/crosses/{id}",
      summary: "Read a record",
      input: z.object({ id: idSchema }),
      output: recordSchema,
    },
    async ({ store, seat }, { id }) => mapResult(await recordFor(store, seat, id), ({ entries }) => ({ id, entries })),
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/crosses/{id}/split",
      summary: "Read the proposed split, and the `seen` that executes it",
      input: z.object({ id: idSchema }),
      output: proposedSplitSchema,
    },
    async ({ store, seat }, { id }) => {
      const record = await recordFor(store, seat, id);
      const now = store.now();
      return record.ok ? proposedSplit(applyTime(record.value, now).cross, now) : record;
    },
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/days/{day}",
      summary: "Find the nearest days that have tickets",
      input: z.object({ day: daySchema }),
      output: z.object({ earlier: z.optional(daySchema), later: z.optional(daySchema), isEmpty: z.boolean() }),
    },
    async ({ store, seat }, { day }) => accept(await neighbourDays(store, day, ownBroker(seat))),
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/search",
      summary: `Find crosses in review order: the first ${DEFAULT_RESULTS}, or up to ${MAX_RESULTS} with most`,
      input: z.partial(z.extend(searchSchema, { most })),
      output: z.object({ summaries, total: z.int(), outdated: z.optional(z.int()) }),
    },
    async ({ store, seat }, { most = DEFAULT_RESULTS, ...search }) =>
      accept({
        ...(await findCrosses(
          store,
          { ...EMPTY_SEARCH, ...search },
          Math.min(Number(most), MAX_RESULTS),
          ownBroker(seat),
        )),
        outdated: store.outdated || undefined,
      }),
  ),
  route(
    CROWD,
    {
      method: "GET",
      path: "/api/requests",
      summary: "List a crowd member's open requests and recent trades",
      output: z.array(requestSchema),
    },
    async ({ store, seat }) => accept((await requestsOf(store, seat.badge)).map(({ request }) => request)),
  ),
  route(
    CROWD,
    {
      method: "GET",
      path: "/api/fills",
      summary: "Read a page of a member's trades: a day's, or those changed since a time. Pass its next as before.",
      input: z.partial(z.strictObject({ day: daySchema, since: digits, before: digits })),
      output: fillsPageSchema,
    },
    async ({ store, seat }, { day, since, before }) => {
      if (day && since) return refuse("invalid", "Give a day or since, and not both.", "since");
      const query = since ? { since: Number(since) } : { day: day ?? exchangeDay(store.now()) };
      return accept(await fillsPage(store, seat.badge, query, before ? Number(before) : undefined));
    },
  ),
  route(
    ["official", "administrator"],
    {
      method: "GET",
      path: "/api/brokers",
      summary: "List the brokers who can be given a ticket, and those who have been revoked",
      output: brokersSchema,
    },
    async ({ store }) => accept(await listBrokers(store)),
  ),
  route(
    ["broker"],
    {
      method: "POST",
      path: "/api/handovers",
      summary: "Hand in a ticket that was finished on a device",
      input: z.strictObject({ id: idSchema, entries: z.array(z.unknown()) }),
      output: recordSchema,
      bodyBytes: LIMITS.handoverBytes,
    },
    async ({ store, seat }, record) =>
      mapResult(await takeHandover(store, seat, record), ({ id, entries }) => ({ id, entries })),
  ),
];
