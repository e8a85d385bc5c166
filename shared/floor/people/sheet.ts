import { encode } from "uqr";
import { formatMoment } from "../history/describe.ts";
import { FLOOR_ROLE_NAMES } from "../roles.ts";
import type { Card } from "./list.ts";
import { rootsInBrief } from "./roster.ts";

/** Four rows of 58 mm and a heading fit inside the margins of both Letter and A4. */
const CARDS_PER_PAGE = 8;

/** Black on white in either theme, as cameras and printers expect. */
export const SHEET_CSS = `
.page { box-sizing: border-box; max-width: 200mm; margin: 0 auto 4mm; padding: 7mm; border-radius: 3mm; background: #fff;
  color: #000; font: 9.5pt/1.3 "Inter Variable", system-ui, sans-serif; }
.page * { box-sizing: border-box; margin: 0; padding: 0; }
.page header { display: flex; justify-content: space-between; gap: 4mm; margin-bottom: 3mm; color: #444; font-size: 8.5pt; }
.page ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(86mm, 100%), 1fr)); list-style: none; }
.page li { display: grid; grid-template: auto 1fr auto auto / 38mm minmax(0, 1fr); column-gap: 2mm; min-height: 58mm;
  margin: 0 -1px -1px 0; padding: 2mm 2mm 3mm; border: 1px dashed #888; break-inside: avoid; overflow-wrap: anywhere; }
.page svg { width: 38mm; height: 38mm; }
.page h2 { grid-column: 1 / -1; padding: 1mm 3mm 0; font-size: 9.5pt; font-weight: 700; }
.page .who { display: flex; flex-direction: column; padding: 2.5mm 0; }
.page .badge { font-size: 19pt; font-weight: 700; line-height: 1.1; }
.page .name { font-size: 10.5pt; font-weight: 600; line-height: 1.2; }
.page .name.long { font-size: 7.5pt; }
.page .small { color: #333; font-size: 7.5pt; }
.page .until { margin-top: auto; }
.page .until b { display: block; color: #000; font-size: 8.5pt; }
.page .how, .page .link { grid-column: 1 / -1; padding: 0 3mm; }
.page .link { color: #333; font: 6.5pt/1.3 ui-monospace, monospace;
  word-break: break-all; }
@media print {
  .page { max-width: none; margin: 0; padding: 0 1px; break-inside: avoid; }
  .page + .page { break-before: page; }
  .page ul { grid-template-columns: 1fr 1fr; }
}`;

export function joinLink(address: string, token: string): string {
  return new URL(`#/join/${token}`, address).href;
}

export function isLoopback(address: string): boolean {
  return /^(localhost$|127\.|\[::1\])/.test(new URL(address).hostname);
}

/** A QR code, with its quiet zone, as an SVG path of one unit to a square. */
export function qrPath(text: string): { size: number; path: string } {
  const { size, data } = encode(text, { border: 4, ecc: "M" });
  const runs = data.flatMap((squares, y) =>
    [...squares.map(Number).join("").matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`,
    ),
  );
  return { size, path: runs.join("") };
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cardHtml({ badge, name = "", role, classes, token, expiresAt }: Card, address: string): string {
  const link = joinLink(address, token);
  const { size, path } = qrPath(link);
  return `<li><h2>Your invitation to the Outcry floor</h2>
<svg role="img" aria-label="${escaped(badge)}'s invitation as a QR code" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges"><path d="${path}"/></svg>
<div class="who"><p class="badge">${escaped(badge)}</p><p class="name${name.length > 34 ? " long" : ""}"><bdi>${escaped(name)}</bdi></p>
<p>${FLOOR_ROLE_NAMES[role]}</p><p class="small">${escaped(rootsInBrief(classes))}</p>
<p class="small until">Works once, until <b>${formatMoment(expiresAt)}</b></p></div>
<p class="small how">Scan with your own device. The time is Chicago's.</p>
<p class="link">${escaped(link)}</p></li>`;
}

/** The pages, for `SHEET_CSS`. Everything that a user typed is escaped. */
export function sheetPages(cards: readonly Card[], address: string): string {
  const count = Math.ceil(cards.length / CARDS_PER_PAGE);
  return Array.from({ length: count }, (_, page) => {
    const items = cards
      .slice(page * CARDS_PER_PAGE, (page + 1) * CARDS_PER_PAGE)
      .map((card) => cardHtml(card, address));
    return `<div class="page"><header><p><b>Outcry invitations.</b> Whoever scans a card gets its badge. Cut them apart, and hand each to its owner.</p>
<p>${page + 1}&nbsp;of&nbsp;${count}</p></header><ul>${items.join("\n")}</ul></div>`;
  }).join("\n");
}

/** A file that needs nothing else to open or print. */
export function sheetHtml(cards: readonly Card[], address: string): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Outcry invitations</title>
<style>@page { margin: 12mm; } body { margin: 0; }${SHEET_CSS}</style>
${sheetPages(cards, address)}
</html>
`;
}
