import { type ReactElement, Suspense, useLayoutEffect } from "react";
import { device } from "../data/device.ts";
import { lazyScreen } from "../data/lazy-screen.ts";
import { useMembership } from "../data/membership.ts";
import { usePreferences } from "../data/preferences.ts";
import { Boundary } from "./boundary.tsx";
import { Shell } from "./shell.tsx";

const JoinedApp = lazyScreen(async () => (await import("./joined-app.tsx")).JoinedApp);

const { person, isAlone } = useMembership.getState();

export function App(): ReactElement {
  const theme = usePreferences((preferences) => preferences.theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  if (!person || isAlone) return <Shell home={device} />;
  return (
    <Boundary path="">
      <Suspense>
        <JoinedApp person={person} />
      </Suspense>
    </Boundary>
  );
}
