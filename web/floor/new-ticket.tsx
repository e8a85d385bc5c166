import { type ReactElement, use } from "react";
import { useLocation } from "wouter";
import type { Result } from "../../shared/base/result.ts";
import { calendarOfClasses } from "../../shared/cross/model/option-class.ts";
import type { Ticket } from "../../shared/cross/model/ticket.ts";
import type { Day } from "../../shared/market/calendar.ts";
import type { Increments } from "../../shared/market/increments.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { BLANK_DRAFT, legsIn, nextDraft, resumedDraft } from "../cross/ticket/ticket-draft.ts";
import { TicketForm } from "../cross/ticket/ticket-form.tsx";
import { askToKeepStorage } from "../data/device/device.ts";
import { useFormSender } from "../data/form-sender.ts";
import { newId } from "../data/ids.ts";
import { persistedStore } from "../data/local/persisted-store.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClasses } from "../data/queries.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import { FormReader } from "../ui/form/form-reader.ts";
import { saveClassChoice } from "./class-choice.ts";
import { IncrementsField } from "./increments-field.tsx";

const useDraft = persistedStore("ticket", "device", BLANK_DRAFT);
useDraft.setState(resumedDraft);

/**
 * The increments chosen for a new class. Like the draft, they survive a reload and are reset once the ticket is staged.
 */
const useNewClass = persistedStore<{ increments: Increments }>("new-class", "device", { increments: "pennies" });

export function NewTicket({ today }: { today: Day }): ReactElement {
  const store = useCrossStore();
  const [, navigate] = useLocation();
  const floor = use(FloorSessionContext);
  const draft = useDraft();
  const classes = useClasses().data;
  const send = useFormSender();
  const { increments } = useNewClass();
  const legs = legsIn(draft, calendarOfClasses(today, classes), new FormReader());

  async function stage(ticket: Ticket): Promise<Result<unknown>> {
    const refused = await saveClassChoice(store, { root: rootOf(ticket.legs), increments, classes });
    if (refused) return refused;
    const answer = await send(newId(), { type: "stageTicket", ticket });
    if (!answer.ok) return answer;
    void askToKeepStorage();
    useDraft.setState(nextDraft(draft));
    useNewClass.setState(useNewClass.getInitialState());
    navigate(`/cross/${answer.value.id}`);
    return answer;
  }

  return (
    <section aria-labelledby="new-ticket" className="panel p-4">
      <div className="mb-1 flex h-7 items-center justify-between">
        <h1 id="new-ticket" className="font-semibold text-lg">
          New ticket
        </h1>
        {floor && <floor.FirmQuestion firm={draft.firm} onChange={(firm) => useDraft.setState({ firm })} />}
      </div>
      <TicketForm
        isNew
        draft={draft}
        today={today}
        submitLabel="Stage the ticket"
        onChange={(next) => useDraft.setState(next)}
        onSubmit={stage}
      >
        <IncrementsField
          root={legs && rootOf(legs)}
          classes={classes}
          value={increments}
          onChange={(next) => useNewClass.setState({ increments: next })}
        />
      </TicketForm>
    </section>
  );
}
