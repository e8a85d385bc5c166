import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { Revoked } from "../../shared/floor/people/list.ts";
import type { Seat, Token } from "../../shared/floor/protocol.ts";
import type { Person } from "../../shared/floor/roles.ts";
import { api } from "../data/joined/browser.ts";
import { changeMembership, useMembership } from "../data/membership.ts";
import { useClasses } from "../data/queries.ts";
import { Notice } from "../ui/notice.tsx";
import { FloorTabs } from "../ui/page/floor-tabs.tsx";
import { Page } from "../ui/page/page.tsx";
import { InviteForm } from "./invite-form.tsx";
import { PeopleList } from "./people-list.tsx";
import { PersonDialog } from "./person-dialog.tsx";
import { type Revocation, RevokeDialog } from "./revoke-dialog.tsx";
import { SecretDialog } from "./secret-dialog.tsx";

const POLL_MILLISECONDS = 3000;

/** The administrator's Floor tab: who has access, with the means to invite and revoke. */
export function PeoplePage(): ReactElement {
  const { person } = useMembership();
  const classes = useClasses().data ?? [];
  const people = useQuery({
    queryKey: ["people"],
    queryFn: () => api.read<Seat[]>("people"),
    staleTime: 0,
    refetchInterval: POLL_MILLISECONDS,
  });
  const revoked = useQuery({
    // It can change only when the people do, so it is not polled.
    queryKey: ["people", "revoked", people.data?.map(({ id }) => id)],
    queryFn: () => api.read<Revoked[]>("revoked"),
    enabled: people.isSuccess,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const [secret, setSecret] = useState<Person & Token>();
  const [revocation, setRevocation] = useState<Revocation>();
  const [edited, setEdited] = useState<Seat>();
  return (
    <Page
      tabs={<FloorTabs of="administrator" current="/" />}
      title="People"
      heading="You run this floor"
      actions={
        <>
          <Link href={`/settings/${classes[0]?.root ?? "floor"}`} className="button">
            Classes and rosters
          </Link>
          <button type="button" className="button" onClick={() => changeMembership({ person, isAlone: true })}>
            Work alone instead
          </button>
        </>
      }
    >
      {people.isError && <Notice tone="bad">{people.error.message} Nobody can be invited or revoked just now.</Notice>}
      <div className="grid items-start gap-2 lg:grid-cols-2">
        <InviteForm
          onInvited={(made) => {
            setSecret(made);
            void people.refetch();
          }}
        />
        <PeopleList
          seats={people.data ?? []}
          revoked={revoked.data ?? []}
          onRevoke={setRevocation}
          onEdit={setEdited}
        />
      </div>
      {edited && (
        <PersonDialog
          person={edited}
          onSaved={() => {
            setEdited(undefined);
            void people.refetch();
          }}
          onClose={() => setEdited(undefined)}
        />
      )}
      {secret && <SecretDialog {...secret} onClose={() => setSecret(undefined)} />}
      {revocation && (
        <RevokeDialog
          {...revocation}
          onRevoked={() => {
            setRevocation(undefined);
            void people.refetch();
          }}
          onClose={() => setRevocation(undefined)}
        />
      )}
    </Page>
  );
}
