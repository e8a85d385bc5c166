import { encodedText, type Field, group } from "./message.ts";
import type { Capacity, Principal } from "./principals.ts";
import { SIDE } from "./tags.ts";
import { isPlain, originals, plain } from "./text.ts";

const PROPRIETARY_CODE = "D";
const ACTING_AS_MARKET_MAKER = "5";
const PARTY_ROLES = [
  ["firm", "13"],
  ["giveUp", "14"],
  ["trader", "12"],
  ["customer", "3"],
] as const;
const POSITION_EFFECT = { open: "O", close: "C" } as const;
const ACCOUNT_TYPE: Record<Capacity, string> = {
  customer: "1",
  professional: "1",
  "broker-dealer": "2",
  firm: "3",
  "market-maker": "4",
};
const ORDER_CAPACITY: Record<Capacity, string> = {
  customer: "A",
  professional: "A",
  "broker-dealer": "W",
  firm: "P",
  "market-maker": "P",
};

function parties({ names }: Principal): Field[] {
  const entries = PARTY_ROLES.filter(([name]) => plain(names[name] ?? "") !== "").map(([name, role]): Field[] => [
    ["PartyID", names[name]],
    ["PartyIDSource", PROPRIETARY_CODE],
    ["PartyRole", role],
  ]);
  return group("NoPartyIDs", entries);
}

function given(texts: Partial<Record<string, string>> = {}): [label: string, text: string][] {
  return Object.entries(texts).flatMap(([label, text]) => (text ? [[label, text]] : []));
}

/** Accounts and parties have no Encoded field, so a name that ASCII changes is kept in the side's text. */
function textFields({ names, notes }: Principal): Field[] {
  const texts = [...given(names).filter(([, name]) => !isPlain(name)), ...given(notes)];
  const isChanged = texts.some(([, text]) => !isPlain(text));
  return [
    ["Text", texts.map(([label, text]) => `${label}: ${plain(text)}`).join("; ")],
    ...(isChanged ? encodedText(originals(Object.fromEntries(texts))) : []),
  ];
}

export function sideFields(principal: Principal): Field[] {
  const { side, order, names, capacity, position, isSolicited, isInStock } = principal;
  return [
    ["Side", SIDE[side]],
    // Required, though the crowd's interest has no order of ours behind it.
    ["OrderID", order?.id ?? "NONE"],
    ["SecondaryOrderID", order?.ticketNumber],
    ...parties(principal),
    ["Account", names.account],
    ["AccountType", capacity && ACCOUNT_TYPE[capacity]],
    ["SolicitedFlag", isSolicited ? "Y" : undefined],
    ["OrderCapacity", capacity && ORDER_CAPACITY[capacity]],
    ["OrderRestrictions", capacity === "market-maker" && !isInStock ? ACTING_AS_MARKET_MAKER : undefined],
    ["PositionEffect", position && POSITION_EFFECT[position]],
    ...textFields(principal),
  ];
}
