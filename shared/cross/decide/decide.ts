import { accept, refuse } from "../../base/result.ts";
import type { Command } from "../model/commands.ts";
import type { Cross, Round } from "../model/state.ts";
import { type Decision, type Facts, mayDo, outOfTurn } from "./decision.ts";
import { addStatement, openDispute, openReview } from "./disputing.ts";
import { enterQuote, enterResponse, noteCustomerOrder } from "./quoting.ts";
import { reportTrade, voidTrade } from "./reporting.ts";
import {
  adoptIncrements,
  establishMarket,
  noteAwayMarket,
  noteLegMarket,
  noteUnderlying,
  requestMarket,
} from "./request.ts";
import { judgeMove, reverseRuling, ruleOnDispute } from "./ruling.ts";
import { amendTicket, cancelTicket, reassignTicket, undo } from "./ticketing.ts";
import { execute, priceTradedLegs, proposeCross } from "./trading.ts";

/** The events that a command causes, or why it is refused. `cross` has already been advanced to `facts.now`. */
export function decide(cross: Cross, command: Command, facts: Facts): Decision {
  if (!mayDo(cross, command.type)) return outOfTurn(cross);
  if (
    (command.type === "enterQuote" || command.type === "enterResponse") &&
    command.round &&
    command.round !== cross.round?.number
  )
    return refuse("asked-again", "The broker has asked again since. Answer the new request.");
  const inRound = (act: (round: Round) => Decision): Decision => (cross.round ? act(cross.round) : outOfTurn(cross));
  switch (command.type) {
    case "stageTicket":
      return outOfTurn(cross);
    case "amendTicket":
      return amendTicket(cross, command.ticket);
    case "requestMarket":
      return requestMarket(cross, facts, command.carriesOn);
    case "enterQuote":
      return inRound((round) => enterQuote(cross, round, command));
    case "noteCustomerOrder":
      return inRound((round) => noteCustomerOrder(cross, round, command));
    case "noteUnderlying":
      return noteUnderlying(cross, command.price);
    case "noteAwayMarket":
      return noteAwayMarket(command.market);
    case "noteLegMarket":
      return noteLegMarket(cross, command);
    case "establishMarket":
      return inRound((round) => establishMarket(round, facts.now));
    case "proposeCross":
      return inRound((round) => proposeCross(cross, round, command.price, facts));
    case "enterResponse":
      return inRound((round) => enterResponse(cross, round, command));
    case "setClaim":
      return accept([{ type: "ClaimSet", claim: command.claim }]);
    case "execute":
      return inRound((round) =>
        round.proposal ? execute(cross, round, round.proposal, command, facts.now) : outOfTurn(cross),
      );
    case "priceLegs":
      return priceTradedLegs(cross);
    case "adoptIncrements":
      return inRound((round) => adoptIncrements(cross, round, facts.optionClass.settings.increments));
    case "reportTrade":
      return inRound((round) => reportTrade(cross, round, command, facts.now));
    case "voidTrade":
      return inRound((round) => voidTrade(cross, round, command.reason));
    case "cancelTicket":
      return cancelTicket(cross, command, facts);
    case "reassignTicket":
      return reassignTicket(cross, command, facts);
    case "undo":
      return undo(cross, facts.identity);
    case "openDispute":
      return openDispute(cross, command, facts);
    case "openReview":
      return openReview(cross, command, facts);
    case "addStatement":
      return addStatement(cross, command, facts);
    case "judgeMove":
      return judgeMove(cross, command, facts);
    case "ruleOnDispute":
      return ruleOnDispute(cross, command, facts);
    case "reverseRuling":
      return reverseRuling(cross, command, facts);
    case "checkClock":
      return accept([]);
  }
}
