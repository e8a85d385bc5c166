import { Fragment, type ReactElement, type ReactNode, use } from "react";
import { sum } from "../../../shared/base/lists.ts";
import { capitalized } from "../../../shared/base/text.ts";
import { mayDo } from "../../../shared/cross/decide/decision.ts";
import { voidableTrade } from "../../../shared/cross/decide/reporting.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { filled, isLive } from "../../../shared/cross/model/state.ts";
import { contraOrdersOf, isNet, type Ticket } from "../../../shared/cross/model/ticket.ts";
import { formatTie } from "../../../shared/cross/model/tie.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatPrice, type PriceStyle, payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { Figure } from "../../ui/figure.tsx";
import { Term } from "../../ui/words/term.tsx";
import { CONTRA_NAMES, ticketName } from "../labels.ts";
import { Practice } from "../practice.ts";
import { useModel, useScreen } from "../screen-context.ts";
import type { DialogName } from "./ticket-dialog.tsx";

type TicketModel = {
  name: string;
  receivedAt: number;
  ticket: Ticket;
  style: PriceStyle;
  done: number;
  mayAmend: boolean;
  mayReport: boolean;
  mayCancel: boolean;
  mayVoid: boolean;
};

function ticketOf({ view: { cross, style } }: Screen): TicketModel {
  return {
    name: ticketName(cross),
    receivedAt: cross.receivedAt,
    ticket: cross.ticket,
    style,
    done: filled(cross),
    mayAmend: mayDo(cross, "amendTicket"),
    mayReport: mayDo(cross, "reportTrade"),
    mayCancel: isLive(cross),
    mayVoid: voidableTrade(cross) !== undefined,
  };
}

/** Each phrase with its glossary entry. Only three lines show, so what limits the trade comes before the free text. */
function termPhrases(ticket: Ticket, style: PriceStyle): [text: string, term?: string][] {
  const { contra, allOrNone, firm, contingencies, related, tie } = ticket;
  const size = sum(contraOrdersOf(ticket), ({ quantity }) => quantity);
  const orders = `${CONTRA_NAMES[contra.kind]}${contra.others ? `, ${contra.others.length + 1} orders` : ""}`;
  const terms: [string | false | undefined, string?][] = [
    [tie && capitalized(formatTie(tie)), "Tied order"],
    [
      contra.kind === "none" ? "No contra order" : `${orders}${contra.quantity ? ` for ${formatQuantity(size)}` : ""}`,
      contra.kind === "facilitation" ? "Facilitation" : "Contra order",
    ],
    [allOrNone && "all or none", "All or none"],
    [contra.firmIsDpm && "firm is the DPM", "DPM"],
    [contra.limit !== undefined && !contra.others && `contra limit ${formatPrice(contra.limit, style)}`, "Limit"],
    [firm, "Firm"],
    [[contingencies, related].filter(Boolean).join(" · ")],
  ];
  return terms.flatMap(([text, term]) => (text ? [[text, term]] : []));
}

function limitOf(ticket: Ticket, style: PriceStyle): string | undefined {
  const { limit, side } = ticket;
  if (limit === undefined) return undefined;
  const way = isNet(ticket) ? ` (${payOrReceive(side, limit).replace(/ [\d.]+$/, "")})` : "";
  return `limit ${formatPrice(limit, style)}${way}`;
}

type Props = { recordLink: ReactNode; onOpen: (dialog: DialogName) => void };

export function TicketPanel({ recordLink, onOpen }: Props): ReactElement {
  const { tap } = useScreen();
  const { name, receivedAt, ticket, style, done, mayAmend, mayReport, mayCancel, mayVoid } = useModel(ticketOf);
  const limit = limitOf(ticket, style);
  const left = ticket.quantity - done;
  // A replay is shown inside a page that has its own main heading.
  const Heading = use(Practice)?.isReplay ? "h2" : "h1";
  return (
    <section aria-label="Ticket" className="panel shrink-0 p-3 short:pb-2 pt-0">
      <div className="flex h-11 short:h-9 items-center justify-between">
        <h2 className="caption">{name}</h2>
        {done > 0 && left > 0 ? (
          <p className="font-medium text-warn text-xs">
            {formatQuantity(done)} filled, {formatQuantity(left)} left
          </p>
        ) : (
          <p className="text-soft text-xs">{formatTime(receivedAt)} CT</p>
        )}
      </div>
      <Heading>
        <span className="flex flex-wrap items-baseline gap-x-2 font-bold text-[26px] leading-7 tracking-tight">
          <span className={`uppercase ${ticket.side === "buy" ? "text-good" : "text-bad"}`}>{ticket.side}</span>{" "}
          {formatQuantity(ticket.quantity)}{" "}
          {limit && (
            <span className="font-medium text-base text-soft tracking-normal">
              <Figure>{limit}</Figure>
            </span>
          )}
        </span>{" "}
        <span className="mt-1 line-clamp-3 font-semibold text-base leading-snug">{formatLegs(ticket.legs)}</span>
      </Heading>
      <p className="mt-0.5 line-clamp-3 text-[13px] text-soft wrap-anywhere">
        {termPhrases(ticket, style).map(([text, term], index) => (
          <Fragment key={`${term} ${text}`}>
            {index > 0 && " · "}
            {term ? (
              <Term of={term}>
                <Figure>{text}</Figure>
              </Term>
            ) : (
              text
            )}
          </Fragment>
        ))}
      </p>
      <div className="mt-3 short:mt-2 grid grid-cols-2 gap-1.5 text-[13px] *:px-1 max-md:grid-cols-4 max-md:text-xs">
        <button
          type="button"
          data-control="change-ticket"
          className="button"
          disabled={!mayAmend}
          onClick={() => onOpen("amend")}
        >
          Change ticket
        </button>
        {recordLink ?? (
          <button type="button" className="button" disabled>
            Record
          </button>
        )}
        <button type="button" className="button" disabled={!mayReport} onClick={() => onOpen("report")}>
          Traded otherwise
        </button>
        {mayVoid && !mayCancel ? (
          <button type="button" className="button" onClick={() => onOpen("void")}>
            Did not trade
          </button>
        ) : (
          <button
            type="button"
            className="button"
            disabled={!mayCancel}
            onClick={() => tap({ place: "cancel-ticket" })}
          >
            {done > 0 && mayCancel ? "Cancel the rest" : "Cancel ticket"}
          </button>
        )}
      </div>
    </section>
  );
}
