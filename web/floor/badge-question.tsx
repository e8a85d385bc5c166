import { type ReactElement, use, useState } from "react";
import { Link } from "wouter";
import { MAX_NAME_LENGTH } from "../../shared/cross/model/ticket.ts";
import { setBadge, usePreferences } from "../data/local/preferences.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { TextField } from "../ui/form/field.tsx";

/**
 * Asks a lone device for its broker's badge, until that is given or skipped. It holds nothing up, and on a tablet it
 * lies in the new ticket's empty corner. Once answered it keeps its size until the broker leaves the screen.
 */
export function BadgeQuestion(): ReactElement | null {
  const { broker, isBadgeAsked } = usePreferences();
  const [isAsking] = useState(!broker && !isBadgeAsked);
  const [isAnswered, setAnswered] = useState(false);
  if (use(FloorSessionContext) || !isAsking) return null;
  return (
    <div className="grid items-center rounded-xl *:col-start-1 *:row-start-1 max-md:border max-md:bg-panel max-md:px-4 max-md:py-2 md:absolute md:top-3 md:right-4 md:w-88 md:text-right">
      <form
        className={`flex items-center gap-2 ${isAnswered ? "invisible" : ""}`}
        onSubmit={(event) => {
          event.preventDefault();
          setBadge(broker);
          setAnswered(true);
        }}
      >
        <p className="min-w-0 flex-1 leading-snug">
          <span className="block font-semibold">Who is the broker?</span>{" "}
          <span className="block text-soft text-xs">For receipts and cases</span>
        </p>
        {/* The badge is stored as it is typed, so a ticket that is staged without a tap on Save has it too. */}
        <TextField
          isLabelHidden
          label="Your badge"
          placeholder="Badge"
          className="w-24"
          autoCapitalize="characters"
          maxLength={MAX_NAME_LENGTH}
          value={broker}
          onChange={setBadge}
        />
        <button type="submit" className="button w-16 px-0">
          {broker.trim() ? "Save" : "Skip"}
        </button>
      </form>
      <p role="status" className="pointer-events-none text-[13px] text-soft leading-snug wrap-anywhere">
        {isAnswered && (
          <>
            {broker.trim() ? `Your entries now name ${broker}. Change it in ` : "You can give your badge later, in "}
            <Link href="/settings/device" className="pointer-events-auto text-ink underline underline-offset-4">
              Settings
            </Link>
            .
          </>
        )}
      </p>
    </div>
  );
}
