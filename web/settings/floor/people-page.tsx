import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { groupBy } from "../../../shared/allocation/case.ts";
import type { Seat, Token } from "../../../shared/floor/protocol.ts";
import { CROWD, isOneOf, type Person, ROLE_NAMES } from "../../../shared/floor/roles.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../../shared/market/exchange-time.ts";
import { api } from "../../data/joined/browser.ts";
import { changeMembership, useMembership } from "../../data/membership.ts";
import { useClasses } from "../../data/queries.ts";
import { notSaved } from "../../data/send.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { InviteForm } from "./invite-form.tsx";
import { SecretDialog } from "./secret-dialog.tsx";

const LOOK_EVERY_MILLISECONDS = 3000;

function standing(seats: Seat[]): string {
  const devices = seats.filter(({ joinedAt }) => joinedAt).length;
  const until = Math.max(...seats.map(({ expiresAt = 0 }) => expiresAt));
  if (devices === 0) return `Invited until ${formatDay(exchangeDay(until))} ${formatTime(until)}`;
  return `${seats[0]?.role === "feed" ? "Has a token" : devices > 1 ? `${devices} devices` : "Joined"}${devices < seats.length ? ", invited again" : ""}`;
}

/** The administrator's floor: who is on it, and the way in and out. */
export function PeoplePage(): ReactElement {
  const { person } = useMembership();
  const classes = useClasses().data ?? [];
  const people = useQuery({
    queryKey: ["people"],
    queryFn: () => api.read<Seat[]>("people"),
    refetchInterval: LOOK_EVERY_MILLISECONDS,
  });
  const [secret, setSecret] = useState<Person & Token>();
  const [doomed, setDoomed] = useState<string>();
  const revoking = useMutation({
    mutationFn: (badge: string) => api.call("DELETE", `people/${badge}`).catch(notSaved),
    onSuccess(answer) {
      if (!answer.ok) return;
      setDoomed(undefined);
      void people.refetch();
    },
  });
  const classesOf = ({ badge }: Person): string =>
    classes.flatMap(({ root, roster }) => (roster.some((member) => member.badge === badge) ? root : [])).join(", ") ||
    "On no roster yet";
  useTitle("People");
  return (
    <div className="page grid max-w-6xl flex-none items-start gap-2 lg:grid-cols-2">
      <div className="col-span-full flex flex-wrap items-center gap-1.5">
        <h1 className="flex-auto max-md:w-full p-1 font-semibold text-xl tracking-tight">You run this floor</h1>
        <Link href={`/settings/${classes[0]?.root ?? "floor"}`} className="button bg-panel">
          Classes and rosters
        </Link>
        <button type="button" className="button bg-panel" onClick={() => changeMembership({ person, isAlone: true })}>
          Work alone instead
        </button>
      </div>
      {people.isError && (
        <Notice tone="bad" className="col-span-full">
          {people.error.message} Nobody can be invited or revoked just now.
        </Notice>
      )}
      <InviteForm
        onInvited={(made) => {
          setSecret(made);
          void people.refetch();
        }}
      />
      <section aria-labelledby="people" className="panel p-4 pb-2">
        <h2 id="people" className="mb-2 font-semibold text-lg">
          People
        </h2>
        <ul>
          {[...groupBy(people.data ?? [], ({ badge }) => badge)].map(([badge, seats]) => (
            <li
              key={badge}
              className="grid min-h-14 grid-cols-[minmax(4.5rem,auto)_1fr_auto] items-center gap-2 border-t py-1"
            >
              <strong className="text-base">{badge}</strong>{" "}
              <span className="min-w-0">
                {seats[0] && ROLE_NAMES[seats[0].role]}{" "}
                <span className="block text-soft text-xs">
                  {standing(seats)}
                  {seats[0] && isOneOf(CROWD, seats[0]) && ` · ${classesOf(seats[0])}`}
                </span>
              </span>
              {badge !== person?.badge && (
                <button
                  type="button"
                  className="button"
                  aria-label={`Revoke ${badge}`}
                  onClick={() => {
                    revoking.reset();
                    setDoomed(badge);
                  }}
                >
                  Revoke
                </button>
              )}
            </li>
          ))}
        </ul>
      </section>
      {secret && <SecretDialog {...secret} onClose={() => setSecret(undefined)} />}
      {doomed && (
        <Dialog title={`Revoke ${doomed}?`} onClose={() => setDoomed(undefined)}>
          <p className="mb-3 text-soft">
            Every device of theirs is cut off at once, and their invitations end. Their records and their place on
            rosters stay.
          </p>
          {revoking.data?.ok === false && (
            <Notice tone="bad" className="mb-3">
              {revoking.data.refusal.message}
            </Notice>
          )}
          <button type="button" className="button button-strong w-full" onClick={() => revoking.mutate(doomed)}>
            Revoke
          </button>
        </Dialog>
      )}
    </div>
  );
}
