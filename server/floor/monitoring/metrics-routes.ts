import { LRUCache } from "lru-cache";
import { prometheusContentType } from "prom-client";
import * as z from "zod/mini";
import { accept } from "../../../shared/base/result.ts";
import { badgeSchema } from "../../../shared/cross/model/option-class.ts";
import { tokenSchema } from "../../../shared/floor/protocol.ts";
import { StoreFailure } from "../../store/failure.ts";
import { type Seated, seatOf } from "../../store/seats.ts";
import { type Route, route } from "../http/route.ts";
import { log } from "../log.ts";
import { invite } from "../people.ts";
import { floorMetrics, type MetricSources } from "./metrics.ts";

const MAX_MONITORS = 100;
const REMEMBER_MILLISECONDS = 300_000;

/**
 * Tokens are checked in the database, and the metrics matter most when that is down. So a monitor that was let in a
 * few minutes ago stays in for as long as it keeps asking and the database cannot say otherwise.
 */
function rememberingMonitors({ store, hub }: MetricSources): (token: string) => Promise<Seated | undefined> {
  const known = new LRUCache<string, Seated>({ max: MAX_MONITORS, ttl: REMEMBER_MILLISECONDS, updateAgeOnGet: true });
  return async (token) => {
    const remembered = known.get(token);
    if (remembered && !hub.isStoring) return remembered;
    try {
      const seat = await seatOf(store, token);
      if (seat?.role === "monitor") known.set(token, seat);
      else known.delete(token);
      return seat;
    } catch (error) {
      if (remembered && error instanceof StoreFailure) return remembered;
      throw error;
    }
  };
}

export function metricsRoutes(sources: MetricSources): Route[] {
  const readMetrics = floorMetrics(sources);
  return [
    route(
      ["administrator", "monitor"],
      {
        method: "GET",
        path: "/api/metrics",
        summary: "This process's metrics, in Prometheus's text format",
        output: z.string(),
        textType: prometheusContentType,
        findSeat: rememberingMonitors(sources),
      },
      async () => accept(await readMetrics()),
    ),
    route(
      ["administrator"],
      {
        method: "POST",
        path: "/api/monitors",
        summary: "Make a bearer token that reads the metrics, and can do nothing else",
        input: z.strictObject({ badge: badgeSchema }),
        output: tokenSchema,
      },
      async ({ store }, { badge }) => {
        const made = await invite(store, { badge, role: "monitor" });
        if (made.ok) log(`${badge} (monitor) was given a token`, { badge, role: "monitor" });
        return made;
      },
    ),
  ];
}
