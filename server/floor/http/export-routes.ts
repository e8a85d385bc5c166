import * as z from "zod/mini";
import { accept, refuse } from "../../../shared/base/result.ts";
import { ownBroker, READERS } from "../../../shared/floor/roles.ts";
import { validateDates } from "../../../shared/review/export/dates.ts";
import { exportParts } from "../../../shared/review/export/export-file.ts";
import { EXPORT_FORMATS } from "../../../shared/review/export/formats.ts";
import {
  type ExportTally,
  emptyTally,
  endLine,
  exportName,
  leftOutInWords,
  MEDIA_TYPES,
} from "../../../shared/review/export/tally.ts";
import { compIdsSchema, DEFAULT_COMP_IDS } from "../../../shared/review/fix/comp-ids.ts";
import { EMPTY_SEARCH, searchSchema } from "../../../shared/review/search.ts";
import { readCompIds, saveCompIds } from "../../store/export/comp-ids.ts";
import { recordsToExport } from "../../store/export/records-to-export.ts";
import { AccessEnded, requireAccess } from "../seated-store.ts";
import type { Download } from "./download.ts";
import { answerForError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { type Route, route, STRANGER } from "./route.ts";

const exportSchema = z.extend(z.partial(searchSchema), {
  format: z.enum(EXPORT_FORMATS),
  end: z.optional(z.literal("line")),
});

/** Without an end line to name the records that were left out, a file that lacks any must not pass for whole. */
async function* ended(parts: AsyncGenerator<string>, tally: ExportTally, hasEndLine: boolean): Download["parts"] {
  try {
    yield* parts;
  } catch (error) {
    return error instanceof AccessEnded ? STRANGER : answerForError("GET /api/export", error);
  }
  if (hasEndLine) yield endLine(tally);
  return hasEndLine || tally.unreadable === 0 ? undefined : refuse("damaged", leftOutInWords(tally));
}

export const EXPORT_ROUTES: Route[] = [
  route(
    READERS,
    {
      method: "GET",
      path: "/api/export",
      summary:
        "Stream the trades of each ticket that was received or changed on the dates. A broker gets only their own. With end=line, a last line counts them.",
      input: exportSchema,
      output: z.custom<Download>(),
      mediaTypes: Object.values(MEDIA_TYPES),
      perMinute: LIMITS.exportsPerMinute,
    },
    async ({ store, seat }, { format, end, ...filters }) => {
      const search = { ...EMPTY_SEARCH, ...filters };
      const badDates = validateDates(search);
      if (badDates) return badDates;
      const compIds = format === "fix" ? await readCompIds(store) : accept(DEFAULT_COMP_IDS);
      if (!compIds.ok) return compIds;
      const records = recordsToExport(store, search, {
        broker: ownBroker(seat),
        beforePage: () => requireAccess(store, seat),
      });
      const [tally, now] = [emptyTally(), store.now()];
      const parts = exportParts(records, { format, dates: search, compIds: compIds.value, now }, tally);
      return accept({
        name: exportName(format, now),
        mediaType: MEDIA_TYPES[format],
        parts: ended(parts, tally, end !== undefined),
      });
    },
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/fix-ids",
      summary: "Give the sender and target ids of FIX exports",
      output: compIdsSchema,
    },
    ({ store }) => readCompIds(store),
  ),
  route(
    ["administrator"],
    {
      method: "PUT",
      path: "/api/fix-ids",
      summary: "Set the sender and target ids of FIX exports",
      input: compIdsSchema,
      output: compIdsSchema,
    },
    ({ store }, ids) => store.write((writing) => saveCompIds(writing, ids)),
  ),
];
