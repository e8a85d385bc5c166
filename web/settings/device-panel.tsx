import { type ReactElement, use } from "react";
import { MAX_NAME_LENGTH } from "../../shared/cross/model/ticket.ts";
import { setBadge, usePreferences } from "../data/local/preferences.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { Segmented, TextField } from "../ui/form/field.tsx";

export function DevicePanel(): ReactElement {
  const { theme, broker } = usePreferences();
  const isJoined = use(FloorSessionContext) !== undefined;
  return (
    <section className="panel grid gap-4 p-4 md:grid-cols-2">
      {!isJoined && (
        <TextField
          label="Your badge"
          hint="Recorded with each entry that you make. Nothing checks it."
          autoCapitalize="characters"
          maxLength={MAX_NAME_LENGTH}
          value={broker}
          onChange={setBadge}
        />
      )}
      <Segmented
        label="Theme"
        value={theme}
        options={[
          ["system", "As the device"],
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
        onChange={(next) => usePreferences.setState({ theme: next })}
      />
    </section>
  );
}
