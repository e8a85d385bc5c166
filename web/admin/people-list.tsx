import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import type { Revoked } from "../../shared/floor/people/list.ts";
import { rootsInBrief, rootsOf } from "../../shared/floor/people/roster.ts";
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
const MAX_CLASSES_SHOWN = 5;

function nounFor({ badge, role, joinedAt }: Seat): string {
  return isOneOf(PROGRAMS, { badge, role }) ? "token" : joinedAt === undefined ? "invitation" : "device";
}

/** On a phone the line breaks before the date, not inside it. */
function moment(at: number): string {
  return `${formatDay(exchangeDay(at))} ${formatTime(at)}`.replaceAll(" ", "\u00a0");
}

function seatStatus({ badge, role, joinedAt, expiresAt = 0 }: Seat): string {
  const what = isOneOf(PROGRAMS, { badge, role }) ? "Token made" : joinedAt === undefined ? "Invited until" : "Joined";
  return `${what} ${moment(joinedAt ?? expiresAt)}`;
}

function seatRevocation(seat: Seat): Revocation {
  return {
    path: `devices/${seat.id}`,
    title: `Revoke this ${nounFor(seat)} of ${seat.badge}'s?`,
    effect: `${seatStatus(seat)}. It stops working at once, and the rest of ${seat.badge}'s access stays.`,
  };
}

function badgeRevocation({ badge, role }: Person): Revocation {
  return {
    path: `people/${badge}`,
    title: `Revoke ${badge}?`,
    effect: isOneOf(PROGRAMS, { badge, role })
      ? `This ${role} is cut off at once. To let it back in, make it a new token.`
      : "Every device of theirs is cut off at once, and their invitations end. They leave every roster, and their records stay.",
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
      <div className="grid min-h-12 grid-cols-[minmax(4.5rem,auto)_minmax(0,1fr)_auto] items-center gap-x-2">
        <strong className="text-base sm:row-span-2">{badge}</strong>{" "}
        <span className={hasSeveral ? "sm:row-span-2" : "sm:self-end"}>
          {name && <bdi className="block font-medium normal-nums wrap-anywhere">{name} </bdi>}
          {FLOOR_ROLE_NAMES[role]}
          {roots && isOneOf(CROWD, first) && (
            <span className="text-soft"> · {rootsInBrief(roots, MAX_CLASSES_SHOWN) || "on no roster yet"}</span>
          )}{" "}
        </span>
        {!hasSeveral && (
          <span className="col-start-2 row-start-2 self-start text-soft text-xs max-sm:col-end-4">
            {seatStatus(first)}
          </span>
        )}
        <span className="col-start-3 row-start-1 flex items-center gap-2 sm:row-end-3">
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
              onClick={() => onRevoke(badgeRevocation(first))}
            />
          )}
        </span>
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
                  onClick={() => onRevoke(seatRevocation(seat))}
                />
              )}
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}

function RevokedItem({ badge, name, role, endedAt }: Revoked): ReactElement {
  return (
    <li className="flex min-h-14 items-center gap-2 border-t py-1 text-soft">
      <s className="min-w-18 shrink-0 font-bold text-base">{badge}</s>{" "}
      <span className="min-w-0 flex-1">
        {name && <bdi className="block normal-nums wrap-anywhere">{name} </bdi>}
        {FLOOR_ROLE_NAMES[role]} <span className="block text-xs">{moment(endedAt)}</span>
      </span>{" "}
      <span className="w-24 shrink-0 rounded-full border border-bad py-1 text-center font-semibold text-bad text-xs">
        No access
      </span>
    </li>
  );
}

export function PeopleList({ seats, revoked, ...actions }: Props & { revoked: Revoked[] }): ReactElement {
  const classes = useClasses().data ?? [];
  const [search, setSearch] = useState("");
  const people = [...groupBy(seats, ({ badge }) => badge).values()];
  function isFound({ badge, name, role }: Seat | Revoked): boolean {
    const text = [badge, name, FLOOR_ROLE_NAMES[role], ...rootsOf(classes, badge)].join(" ").toLowerCase();
    return search
      .toLowerCase()
      .split(" ")
      .every((word) => text.includes(word));
  }
  const found = people.filter((theirs) => theirs.some(isFound));
  const gone = revoked.filter((each) => isFound(each) && !seats.some(({ badge }) => badge === each.badge));
  return (
    <section aria-labelledby="people" className="panel p-4 pb-2">
      <div className="mb-2 flex items-baseline justify-between">
        <h2 id="people" className="font-semibold text-lg">
          People
        </h2>
        <span className="text-soft text-xs">Chicago time</span>
      </div>
      {(people.length + revoked.length > SHORT_LIST || search) && (
        <TextField
          label="Find someone"
          isLabelHidden
          type="search"
          placeholder={`Find among ${people.length + revoked.length}: a badge, name or class`}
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
      {gone.length > 0 && (
        <>
          <h3 id="revoked" className="caption pt-4 pb-1.5">
            Revoked or left
          </h3>
          <ul aria-labelledby="revoked">
            {gone.map((each) => (
              <RevokedItem key={each.badge} {...each} />
            ))}
          </ul>
        </>
      )}
      {search && found.length + gone.length === 0 && <p className="py-3 text-soft">Nobody matches that.</p>}
    </section>
  );
}
