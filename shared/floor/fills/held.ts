import type { Asked, CrowdRequest } from "../request.ts";

const MAX_OTHER_CROSSES = 200;
const OWN_KEPT_MILLISECONDS = 2 * 86_400_000;
/** A lapsed request that the broker has left this long is taken off the screen. */
const LAPSE_SHOWN_MILLISECONDS = 5 * 60_000;

/** What a device keeps, oldest ticket first. Its live requests and recent fills never make way for other crosses. */
export function requestsToKeep(requests: readonly CrowdRequest[], now: number): CrowdRequest[] {
  const isNeeded = ({ asked, trades }: CrowdRequest): boolean =>
    (asked !== undefined && !asked.lapse) ||
    trades.some(({ at, changedAt = at }) => now - changedAt < OWN_KEPT_MILLISECONDS);
  const sorted = requests.toSorted((a, b) => a.number - b.number);
  const dropped = new Set(sorted.filter((request) => !isNeeded(request)).slice(0, -MAX_OTHER_CROSSES));
  return sorted.filter((request) => !dropped.has(request));
}

/** The live requests in ticket order, and then those that have just lapsed. */
export function requestsToShow(
  requests: readonly CrowdRequest[],
  now: number,
): { request: CrowdRequest; asked: Asked }[] {
  const hasLapsed = ({ asked }: { asked: Asked }): number => (asked.lapse ? 1 : 0);
  return requests
    .flatMap((request) => (request.asked ? { request, asked: request.asked } : []))
    .filter(({ asked }) => !asked.lapse || now - asked.at < LAPSE_SHOWN_MILLISECONDS)
    .sort((a, b) => hasLapsed(a) - hasLapsed(b) || a.request.number - b.request.number);
}
