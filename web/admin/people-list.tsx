import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import { rootsOf } from "../../shared/floor/people/roster.ts";
import type { Seat } from "../../shared/floor/protocol.ts";
import { CROWD, FLOOR_ROLE_NAMES, isOneOf, type Person, PROGRAMS } from "../../shared/floor/roles.ts";
import { formatDay } from "../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../shared/market/exchange-time.ts";
import { useClasses } from "../data/queries.ts";
import { TextField } from "../ui/form/field.tsx";
import type { Revocation } from "./revoke-dialog.tsx";

type Props = { seats: Seat[]; onRevoke(revocation: Revocation): void; onEdit(seat: Seat): void };

/** A longer list gets a field to search it. */
const SHORT_LIST = 8;

function nounFor({ badge, role, joinedAt }: Seat): string {
  return isOneOf(PROGRAMS, { badge, role }) ? "token" : joinedAt === undefined ? "invitation" : "device";
}

function seatStatus({ badge, role, joinedAt, expiresAt = 0 }: Seat): string {
  const at = joinedAt ?? expiresAt;
  const what = isOneOf(PROGRAMS, { badge, role }) ? "Token made" : joinedAt === undefined ? "Invited until" : "Joined";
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
      "Every device of theirs is cut off at once, and their invitations end. They leave every roster, and their records stay.",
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
function PersonItem({ first, seats, onRevoke, onEdit }: Props & { first: Seat }): ReactElement {
  const { badge, name, role } = first;
  const classes = useClasses().data;
  const roots = classes && rootsOf(classes, badge);
  const hasSeveral = seats.length > 1;
  const isOwn = seats.some(({ isThisDevice }) => isThisDevice);
  return (
    <li className="border-t py-1">
      <div className="flex min-h-12 items-center gap-2">
        <strong className="min-w-18 shrink-0 text-base">{badge}</strong>{" "}
        <span className="min-w-0 flex-1">
          {name && <bdi className="block font-medium normal-nums wrap-anywhere">{name} </bdi>}
          {FLOOR_ROLE_NAMES[role]}
          {roots && isOneOf(CROWD, first) && (
            <span className="text-soft"> · {roots.join(", ") || "on no roster yet"}</span>
          )}{" "}
          {!hasSeveral && <span className="block text-soft text-xs">{seatStatus(first)}</span>}
        </span>
        <button
          type="button"
          className="button shrink-0 px-0"
          aria-label={`Edit ${badge}`}
          onClick={() => onEdit(first)}
        >
          <Pencil size={16} />
        </button>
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

export function PeopleList({ seats, ...actions }: Props): ReactElement {
  const classes = useClasses().data ?? [];
  const [search, setSearch] = useState("");
  const people = [...groupBy(seats, ({ badge }) => badge).values()];
  function isFound({ badge, name, role }: Seat): boolean {
    const text = [badge, name, FLOOR_ROLE_NAMES[role], ...rootsOf(classes, badge)].join(" ").toLowerCase();
    return search
      .toLowerCase()
      .split(" ")
      .every((word) => text.includes(word));
  }
  const found = people.filter((theirs) => theirs.some(isFound));
  return (
    <section aria-labelledby="people" className="panel p-4 pb-2">
      <div className="mb-2 flex items-baseline justify-between">
        <h2 id="people" className="font-semibold text-lg">
          People
        </h2>
        <span className="text-soft text-xs">Chicago time</span>
      </div>
      {(people.length > SHORT_LIST || search) && (
        <TextField
          label="Find someone"
          isLabelHidden
          type="search"
          placeholder={`Find among ${people.length}: a badge, name or class`}
          className="mb-2"
          value={search}
          onChange={setSearch}
        />
      )}
      <ul>
        {found.map(
          (theirs) => theirs[0] && <PersonItem key={theirs[0].badge} first={theirs[0]} seats={theirs} {...actions} />,
        )}
      </ul>
      {search && found.length === 0 && <p className="py-3 text-soft">Nobody matches that.</p>}
    </section>
  );
}
