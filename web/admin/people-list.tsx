import type { ReactElement } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import type { Seat } from "../../shared/floor/protocol.ts";
import { CROWD, FLOOR_ROLE_NAMES, isOneOf, type Person } from "../../shared/floor/roles.ts";
import { formatDay } from "../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../shared/market/exchange-time.ts";
import { useClasses } from "../data/queries.ts";
import type { Revocation } from "./revoke-dialog.tsx";

type Props = { seats: Seat[]; onRevoke(revocation: Revocation): void };

function nounFor({ role, joinedAt }: Seat): string {
  return role === "feed" ? "token" : joinedAt === undefined ? "invitation" : "device";
}

function seatStatus({ role, joinedAt, expiresAt = 0 }: Seat): string {
  const at = joinedAt ?? expiresAt;
  const what = role === "feed" ? "Token made" : joinedAt === undefined ? "Invited until" : "Joined";
  // On a phone the line breaks before the date, not inside it.
  const when = `${formatDay(exchangeDay(at))} ${formatTime(at)}`.replaceAll(" ", "\u00a0");
  return `${what} ${when}`;
}

function ofSeat(seat: Seat): Revocation {
  return {
    path: `devices/${seat.id}`,
    title: `Revoke this ${nounFor(seat)} of ${seat.badge}'s?`,
    effect: `${seatStatus(seat)}. It stops working at once, and the rest of ${seat.badge}'s access stays.`,
  };
}

function ofBadge({ badge }: Person): Revocation {
  return {
    path: `people/${badge}`,
    title: `Revoke ${badge}?`,
    effect:
      "Every device of theirs is cut off at once, and their invitations end. Their records and their place on rosters stay.",
  };
}

function RevokeButton({ name, text, onClick }: { name: string; text: string; onClick(): void }): ReactElement {
  return (
    <button type="button" className="button w-24 shrink-0 px-0" aria-label={name} onClick={onClick}>
      {text}
    </button>
  );
}

function ThisDevice(): ReactElement {
  return <span className="w-24 shrink-0 text-center font-semibold text-good text-xs">This device</span>;
}

/** One badge. With several devices or invitations, each has a row of its own. */
function PersonItem({ first, seats, onRevoke }: Props & { first: Seat }): ReactElement {
  const { badge, role } = first;
  const roots = useClasses().data?.flatMap(({ root, roster }) =>
    roster.some((member) => member.badge === badge) ? root : [],
  );
  const hasSeveral = seats.length > 1;
  const isOwn = seats.some(({ isThisDevice }) => isThisDevice);
  return (
    <li className="border-t py-1">
      <div className="flex min-h-12 items-center gap-2">
        <strong className="min-w-18 shrink-0 text-base">{badge}</strong>{" "}
        <span className="min-w-0 flex-1">
          {FLOOR_ROLE_NAMES[role]}
          {roots && isOneOf(CROWD, first) && (
            <span className="text-soft"> · {roots.join(", ") || "on no roster yet"}</span>
          )}{" "}
          {!hasSeveral && <span className="block text-soft text-xs">{seatStatus(first)}</span>}
        </span>
        {isOwn && !hasSeveral && <ThisDevice />}
        {!isOwn && (
          <RevokeButton
            name={hasSeveral ? `Revoke all of ${badge}` : `Revoke ${badge}`}
            text={hasSeveral ? "Revoke all" : "Revoke"}
            onClick={() => onRevoke(ofBadge(first))}
          />
        )}
      </div>
      {hasSeveral && (
        <ul aria-label={`${badge}'s devices`} className="ml-20">
          {seats.map((seat) => (
            <li key={seat.id} className="flex min-h-13 items-center gap-2 border-t border-dashed">
              <span className="flex-1 text-soft text-xs">{seatStatus(seat)}</span>{" "}
              {seat.isThisDevice ? (
                <ThisDevice />
              ) : (
                <RevokeButton
                  name={`Revoke ${badge}'s ${nounFor(seat)}: ${seatStatus(seat)}`}
                  text="Revoke"
                  onClick={() => onRevoke(ofSeat(seat))}
                />
              )}
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}

export function PeopleList({ seats, onRevoke }: Props): ReactElement {
  return (
    <section aria-labelledby="people" className="panel p-4 pb-2">
      <div className="mb-2 flex items-baseline justify-between">
        <h2 id="people" className="font-semibold text-lg">
          People
        </h2>
        <span className="text-soft text-xs">Chicago time</span>
      </div>
      <ul>
        {[...groupBy(seats, ({ badge }) => badge)].map(
          ([badge, theirs]) =>
            theirs[0] && <PersonItem key={badge} first={theirs[0]} seats={theirs} onRevoke={onRevoke} />,
        )}
      </ul>
    </section>
  );
}
