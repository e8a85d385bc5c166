import type { Party } from "../../allocation/outcome.ts";
import type { TradeFacts } from "./facts.ts";
import { Figures, Ledger, volumeOf } from "./figures.ts";
import {
  BANDS,
  bandOf,
  type Dimension,
  keyOfName,
  keyOfStake,
  nameOrNone,
  PERIOD_LENGTHS,
  type PeriodUnit,
  periodNames,
  periodUnitFor,
  stampOf,
} from "./groups.ts";
import { type RegisterLine, registerIn } from "./register.ts";
import { isMember } from "./stakes.ts";

export type Group = { key: string; name: string; figures: Figures };
export type Account = { key: string; name: string; party: Party; ledger: Ledger };

/** Groups are listed with the most volume first, periods and bands in order, and accounts from most gained to most lost. */
export type Patterns = {
  trades: readonly TradeFacts[];
  total: Figures;
  by: Record<Dimension, Group[]>;
  unit: PeriodUnit;
  periods: Group[];
  bands: Group[];
  accounts: Account[];
  register: RegisterLine[];
};

const TRADES_PER_STEP = 1000;

class Groups {
  private readonly all = new Map<string, Group>();

  of(name: string, key: string = keyOfName(name)): Figures {
    const group = this.all.get(key) ?? { key, name: nameOrNone(name), figures: new Figures() };
    this.all.set(key, group);
    return group.figures;
  }

  byKey(): Group[] {
    return [...this.all.values()].sort((one, other) => (one.key < other.key ? -1 : 1));
  }

  byVolume(): Group[] {
    return this.byKey().sort((one, other) => volumeOf(other.figures) - volumeOf(one.figures));
  }
}

function netOf({ ledger: { off } }: Account): number {
  return off.gained.contracts - off.lost.contracts;
}

/** Adds up the trades. It awaits `pause` now and then, so that a screen can stay alive meanwhile. */
export async function patternsIn(trades: readonly TradeFacts[], pause?: () => Promise<void>): Promise<Patterns> {
  const total = new Figures();
  const by = { broker: new Groups(), firm: new Groups(), member: new Groups(), class: new Groups() };
  const unit = periodUnitFor(trades);
  const periods = new Groups();
  const bands = BANDS.map(({ key, name }) => ({ key, name, figures: new Figures() }));
  const accounts = new Map<string, Account>();
  for (const [index, trade] of trades.entries()) {
    if (index % TRADES_PER_STEP === TRADES_PER_STEP - 1) await pause?.();
    total.add(trade);
    if (trade.broker !== undefined) by.broker.of(trade.broker).add(trade);
    by.firm.of(trade.firm).add(trade);
    by.class.of(trade.class).add(trade);
    periods.of(stampOf(trade).slice(0, PERIOD_LENGTHS[unit])).add(trade);
    const band = bandOf(trade);
    bands.find(({ key }) => key === band?.key)?.figures.add(trade);
    for (const stake of trade.stakes) {
      if (isMember(stake)) by.member.of(stake.name).add(trade, [stake]);
      if (!stake.off && !stake.moved) continue;
      const key = keyOfStake(stake);
      const account = accounts.get(key) ?? { key, name: stake.name, party: stake.party, ledger: new Ledger() };
      accounts.set(key, account);
      account.ledger.add([stake]);
    }
  }
  return {
    trades,
    total,
    by: {
      broker: by.broker.byVolume(),
      firm: by.firm.byVolume(),
      member: by.member.byVolume(),
      class: by.class.byVolume(),
    },
    unit,
    periods: periods.byKey().map((period) => ({ ...period, name: periodNames(period.key).name })),
    bands,
    accounts: [...accounts.values()].sort((one, other) => netOf(other) - netOf(one) || (one.key < other.key ? -1 : 1)),
    register: registerIn(trades),
  };
}
