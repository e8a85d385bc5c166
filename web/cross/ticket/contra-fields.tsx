import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import { MAX_CONTRA_ORDERS } from "../../../shared/cross/model/ticket.ts";
import { TextField } from "../../ui/form/field.tsx";
import type { Errors } from "../../ui/form/form-reader.ts";
import type { Bind, ContraRow, TicketDraft } from "./ticket-draft.ts";
import { WithMessage } from "./with-message.tsx";

type Props = { draft: TicketDraft; errors: Errors; bind: Bind };

const COLUMNS = "grid grid-cols-[1fr_1fr_1fr_2.75rem] items-end gap-3 max-md:gap-1.5";

/** Each contra order's account, size and limit. They fill from the top down. */
export function ContraFields({ draft, errors, bind }: Props): ReactElement {
  const rows = draft["contra.others"];
  const setRows = bind("contra.others").onChange;
  const error = Object.entries(errors).find(([field, message]) => field.startsWith("contra.") && message)?.[1];
  const blank = { key: Math.max(0, ...rows.map(({ key }) => key + 1)), account: "", quantity: "", limit: "" };

  function field(row: ContraRow, index: number, key: Exclude<keyof ContraRow, "key">, name: string): ReactElement {
    return (
      <TextField
        label={`Contra ${index + 2}'s ${name}`}
        isLabelHidden
        inputMode={key === "quantity" ? "numeric" : undefined}
        inputClassName="max-md:px-2"
        placeholder={{ account: "Account", quantity: "Size", limit: "No limit" }[key]}
        value={row[key]}
        error={errors[`contra.others[${index}].${key}`]}
        onChange={(text) => setRows(rows.with(index, { ...row, [key]: text }))}
      />
    );
  }

  const hint = rows.length > 0 ? "They fill from the top down, each within its limit." : undefined;
  return (
    <WithMessage error={error} hint={hint} room="h-9 md:h-6" className="flex flex-col gap-1.5">
      <div className={COLUMNS}>
        <TextField label="Contra account" inputClassName="max-md:px-2" {...bind("contra.account")} />
        <TextField
          label="Contra size"
          inputMode="numeric"
          placeholder={rows.length > 0 ? "Size" : "All"}
          inputClassName="max-md:px-2"
          {...bind("contra.quantity")}
        />
        <TextField label="Contra limit" placeholder="No limit" inputClassName="max-md:px-2" {...bind("contra.limit")} />
        <button
          type="button"
          className="button px-0"
          aria-label="Add a contra order"
          title="Add a contra order"
          disabled={rows.length + 1 >= MAX_CONTRA_ORDERS}
          onClick={() => setRows([...rows, blank])}
        >
          <Plus size={17} />
        </button>
      </div>
      {rows.map((row, index) => (
        <div key={row.key} className={COLUMNS}>
          {field(row, index, "account", "account")}
          {field(row, index, "quantity", "size")}
          {field(row, index, "limit", "limit")}
          <button
            type="button"
            className="button button-quiet px-0"
            aria-label={`Remove contra ${index + 2}`}
            onClick={() => setRows(rows.toSpliced(index, 1))}
          >
            <X size={17} />
          </button>
        </div>
      ))}
    </WithMessage>
  );
}
