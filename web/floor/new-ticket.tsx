import { type ReactElement, useRef, useState } from "react";
import { useLocation } from "wouter";
import { isSame } from "../../shared/cross/canonical.ts";
import { defaultClass } from "../../shared/cross/option-class.ts";
import type { Submission } from "../../shared/cross/submit.ts";
import type { Ticket } from "../../shared/cross/ticket.ts";
import type { Day } from "../../shared/market/calendar.ts";
import type { Increments } from "../../shared/market/increments.ts";
import { rootOf } from "../../shared/market/legs.ts";
import type { Result } from "../../shared/market/result.ts";
import { BLANK_DRAFT, legsIn, nextDraft } from "../cross/ticket/ticket-draft.ts";
import { TicketForm } from "../cross/ticket/ticket-form.tsx";
import { askToKeepStorage } from "../data/device.ts";
import { useHome } from "../data/home-provider.tsx";
import { newId } from "../data/ids.ts";
import { kept } from "../data/kept.ts";
import { useClasses } from "../data/queries.ts";
import { NOT_SAVED, notSaved, send, submissionOf } from "../data/send.ts";
import { Segmented } from "../ui/field.tsx";
import { FormReader } from "../ui/form-errors.ts";

const useDraft = kept("ticket", "device", BLANK_DRAFT);

export function NewTicket({ today }: { today: Day }): ReactElement {
  const home = useHome();
  const [, navigate] = useLocation();
  const draft = useDraft();
  const classes = useClasses().data;
  const unsaved = useRef<Submission>(undefined);
  const [increments, setIncrements] = useState<Increments>("pennies");
  const legs = legsIn(draft, today, new FormReader());
  const root = legs && rootOf(legs);
  const newClass = root && classes?.every((each) => each.root !== root) ? defaultClass(root) : undefined;

  async function stage(ticket: Ticket): Promise<Result<unknown>> {
    const command = { type: "stageTicket", ticket } as const;
    const submission =
      unsaved.current && isSame(unsaved.current.command, command) ? unsaved.current : submissionOf(newId(), command);
    const answer = await send(home, submission);
    unsaved.current = !answer.ok && answer.refusal.code === NOT_SAVED ? submission : undefined;
    if (!answer.ok) return answer;
    if (newClass) await home.saveClass({ ...newClass, settings: { ...newClass.settings, increments } }).catch(notSaved);
    void askToKeepStorage();
    useDraft.setState(nextDraft(draft));
    navigate(`/cross/${answer.value.id}`);
    return answer;
  }

  return (
    <section aria-labelledby="new-ticket" className="panel p-4">
      <h1 id="new-ticket" className="mb-3 font-semibold text-lg">
        New ticket
      </h1>
      <TicketForm
        isNew
        draft={draft}
        today={today}
        submitLabel="Stage the ticket"
        onChange={(next) => useDraft.setState(next)}
        onSubmit={stage}
      >
        {newClass && (
          <Segmented
            label={`${root} is a new class. It trades in`}
            hint="It gets the default rules and a sample crowd. Change them in Settings."
            value={increments}
            options={[
              ["pennies", "Pennies"],
              ["nickels", "Nickels"],
              ["fractions", "Fractions"],
            ]}
            onChange={setIncrements}
          />
        )}
      </TicketForm>
    </section>
  );
}
