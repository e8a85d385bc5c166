import { type ReactElement, Suspense, useLayoutEffect } from "react";
import { create } from "zustand";
import type { Person } from "../../shared/floor/roles.ts";
import { device } from "../data/device/device.ts";
import { api } from "../data/joined/browser.ts";
import { recoverMembership } from "../data/joined/recover-membership.ts";
import { lazyScreen } from "../data/lazy-screen.ts";
import { usePreferences } from "../data/local/preferences.ts";
import { useMembership } from "../data/membership.ts";
import { Boundary } from "./boundary.tsx";
import { Shell } from "./shell.tsx";

/** A lone device never needs the floor's client. */
const JoinedApp = lazyScreen(async () => (await import("./joined-app.tsx")).JoinedApp);

const remembered = useMembership.getState();

/** Who the page is joined as. Only a recovered membership changes this without a reload. */
const useFloorPerson = create<{ person?: Person }>(() => (remembered.isAlone ? {} : remembered));

function restoreMembership(found: { person: Person; isAlone: boolean }): void {
  // An invitation that was accepted while the server was being asked takes precedence.
  if (useMembership.getState().person) return;
  useMembership.setState(found);
  if (!found.isAlone) useFloorPerson.setState({ person: found.person });
}

const loneStore = remembered.person ? device : recoverMembership(device, api, restoreMembership);

export function App(): ReactElement {
  const theme = usePreferences((preferences) => preferences.theme);
  const { person } = useFloorPerson();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  if (!person) return <Shell store={loneStore} />;
  return (
    <Boundary path="">
      <Suspense>
        <JoinedApp person={person} />
      </Suspense>
    </Boundary>
  );
}
