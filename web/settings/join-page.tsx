import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useEffect } from "react";
import { type Person, ROLE_PHRASES } from "../../shared/floor/roles.ts";
import { api } from "../data/joined/browser.ts";
import { useConnection } from "../data/joined/hooks.ts";
import { changeMembership, useMembership } from "../data/membership.ts";
import { DeadEnd } from "../ui/dead-end.tsx";
import { useTitle } from "../ui/use-title.ts";

/** Opening an invitation joins the floor at once. If someone has already joined on this device, it asks first. */
function Joining({ token }: { token: string }): ReactElement {
  const { person } = useMembership();
  const isRevoked = useConnection((state) => state === "revoked");
  const { mutate, data, isError, isIdle } = useMutation({
    mutationFn: () => api.call<Person>("POST", "join", { token: token.slice(0, 100) }),
    onSuccess: (joined) => joined.ok && changeMembership({ person: joined.value }),
  });
  useTitle("Join the floor");
  useEffect(() => {
    if (!person || isRevoked) mutate();
  }, [person, isRevoked, mutate]);
  const join = (label: string): ReactElement => (
    <button type="button" className="button button-strong" onClick={() => mutate()}>
      {label}
    </button>
  );
  if (data?.ok === false) return <DeadEnd title="Could not join the floor">{data.refusal.message}</DeadEnd>;
  if (isError)
    return (
      <DeadEnd title="The floor did not answer" action={join("Try again")}>
        Check that this device is on the floor's network, and that Outcry's server is running at this address.
      </DeadEnd>
    );
  if (person && isIdle)
    return (
      <DeadEnd title={`This device is ${person.badge}'s`} action={join("Use the invitation here")}>
        It has joined as {ROLE_PHRASES[person.role]}. The invitation would take its place. If it is for someone else,
        open it on their device, or in another browser profile.
      </DeadEnd>
    );
  return (
    <h1 role="status" className="mt-16 text-center text-lg text-soft">
      Joining the floor…
    </h1>
  );
}

export function JoinPage({ token }: { token: string }): ReactElement {
  return <Joining key={token} token={token} />;
}
