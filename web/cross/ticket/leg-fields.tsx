import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { type Day, monthlyExpiry } from "../../../shared/market/calendar.ts";
import { decimal } from "../../../shared/market/decimal.ts";
import { formatSymbol, isStock, type Leg, MAX_LEGS, optionsIn } from "../../../shared/market/legs.ts";
import { opposite } from "../../../shared/market/side.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import type { Calendar } from "../../../shared/notation/instrument.ts";
import { expiriesIn, legsOfShape, SHAPES, strikesIn } from "../../../shared/notation/packages.ts";
import { parseLegSymbol } from "../../../shared/notation/parse-order.ts";
import { SelectField, TextField } from "../../ui/form/field.tsx";
import { type Errors, FormReader } from "../../ui/form/form-reader.ts";
import { LegRowFields } from "./leg-row-fields.tsx";
import { type LegRow, legRowsOf } from "./leg-rows.ts";
import { legsIn, type TicketDraft } from "./ticket-draft.ts";
import { WithMessage } from "./with-message.tsx";

const STRIKE_GAP = 5;

type Props = {
  draft: TicketDraft;
  calendar: Calendar;
  errors: Errors;
  onChange: (changes: Pick<TicketDraft, "legs" | "legRows">) => void;
};

/** A strategy template's legs, built on the series already typed or else on a sample one. */
function fromTemplate(name: string, legs: Leg[], { today, calendarOf }: Calendar): Leg[] {
  const shape = SHAPES.find((each) => each.name === name);
  if (!shape)
    return optionsIn(legs)
      .slice(0, 1)
      .map(({ symbol }) => ({ symbol, side: "buy", ratio: 1 }));
  const [lowest] = optionsIn(legs).sort((a, b) => a.strike.cmp(b.strike));
  const root = lowest?.root ?? "XYZ";
  const monthAfter = (day: Day): Day =>
    monthlyExpiry(Number(day.slice(0, 4)), Number(day.slice(5, 7)) + 1, calendarOf(root));
  const near = lowest?.expiry ?? monthAfter(today);
  const strikes = Array.from({ length: strikesIn(shape) }, (_, step) =>
    (lowest?.strike ?? decimal(80)).plus(step * STRIKE_GAP),
  );
  const expiries = [near, monthAfter(near)].slice(0, expiriesIn(shape));
  const made = legsOfShape(shape, { root, expiries, strikes, rights: [] });
  return made.ok ? made.value : legs;
}

/** One series, or a row for each leg. A row shows the customer's side, so changing the order's side flips every row. */
export function LegFields({ draft, calendar, errors, onChange }: Props): ReactElement {
  const legs = legsIn(draft, calendar, new FormReader());
  const rows = draft.legRows;
  const setRows = (next: LegRow[]): void =>
    onChange(next.length > 1 ? { legs: "", legRows: next } : { legs: next[0]?.symbol ?? "", legRows: [] });
  const hasStock = legs?.some(isStock) ?? rows.some(({ delta }) => delta !== "");

  function isOption({ symbol }: LegRow): boolean {
    const read = parseLegSymbol(symbol, calendar);
    return read.ok && !isStock({ symbol: read.value });
  }

  function addLeg(): void {
    const unparsed: LegRow = { key: 0, side: "buy", ratio: "1", symbol: draft.legs, delta: "" };
    const typedAsRows = legs ? legRowsOf(legs) : [unparsed];
    const before = rows.length > 0 ? rows : typedAsRows;
    const side = opposite(before.at(-1)?.side ?? "buy");
    setRows([
      ...before,
      { key: Math.max(...before.map(({ key }) => key)) + 1, side, ratio: "1", symbol: "", delta: "" },
    ]);
  }

  const [only] = legs?.length === 1 ? legs : [];
  const understood = legs && (only ? formatSymbol(only) : formatLegs(legs));
  const firstError = Object.entries(errors).find(([field, message]) => field.startsWith("legs") && message)?.[1];
  const hint = understood === draft.legs ? undefined : understood;
  return (
    <div>
      {rows.length === 0 ? (
        <WithMessage error={errors.legs} hint={hint}>
          <TextField
            label="Series"
            autoCapitalize="characters"
            placeholder="Like XYZ SEP 80 C"
            value={draft.legs}
            error={errors.legs}
            hint={hint}
            onChange={(text) => onChange({ legs: text, legRows: [] })}
          />
        </WithMessage>
      ) : (
        <>
          <p role="status" className="mb-1 truncate font-medium text-soft text-xs">
            Legs of one package
            {understood && (
              <>
                : <span className="font-semibold text-ink">{understood}</span>
              </>
            )}
          </p>
          <WithMessage error={firstError} className="flex flex-col gap-1.5">
            {rows.map((row, index) => (
              <LegRowFields
                key={row.key}
                row={row}
                index={index}
                side={draft.side || "buy"}
                hasDelta={hasStock && isOption(row)}
                errors={errors}
                onChange={(next) => setRows(rows.toSpliced(index, 1, ...(next ? [next] : [])))}
              />
            ))}
            {errors.legs && <p role="alert">{errors.legs}</p>}
          </WithMessage>
        </>
      )}
      <div className="grid grid-cols-2 mt-1 gap-3">
        <SelectField
          label="Strategy template"
          isLabelHidden
          value=""
          options={[
            ["", "Use a strategy…"],
            ["single", "Single option"],
            ...SHAPES.map(({ name }) => [name, name] as const),
          ]}
          onChange={(name) => setRows(legRowsOf(fromTemplate(name, legs ?? [], calendar)))}
        />
        <button type="button" className="button" disabled={rows.length >= MAX_LEGS} onClick={addLeg}>
          <Plus size={16} /> Add a leg
        </button>
      </div>
    </div>
  );
}
