import * as z from "zod/mini";
import { accept } from "../../../shared/base/result.ts";
import { floorFactsPageSchema } from "../../../shared/review/patterns/facts.ts";
import { searchSchema } from "../../../shared/review/search.ts";
import { readFactsPage } from "../../store/patterns/facts-page.ts";
import { type Route, route } from "./route.ts";

const { from, to } = searchSchema.shape;
const before = z.string().check(z.regex(/^[1-9]\d{0,8}$/, { error: "must be a ticket's number" }));

export const PATTERNS_ROUTE: Route = route(
  ["official", "administrator"],
  {
    method: "GET",
    path: "/api/patterns",
    summary: "Read a page of each trade's figures, findings and rulings. While it has a next, ask again with before.",
    input: z.partial(z.strictObject({ from, to, before })),
    output: floorFactsPageSchema,
  },
  async ({ store }, { from = "", to = "", before }) =>
    accept(await readFactsPage(store, { from, to }, before === undefined ? undefined : Number(before))),
);
