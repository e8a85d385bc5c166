import { strToU8, zipSync } from "fflate";

/** Text, a number as a workbook stores it with its format's name or code, or a cell's type and XML. */
export type TestCell = string | { stored: string; format?: string } | { type?: string; xml: string };
export type TestSheet = { name: string; rows?: TestCell[][]; isHidden?: boolean };
/** The ways in which programs differ when they write the same workbook. */
export type Dialect = {
  sharedStrings?: boolean;
  prefix?: string;
  noAddresses?: boolean;
  date1904?: string;
  absolutePaths?: boolean;
  indented?: boolean;
  stored?: boolean;
};

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const BUILT_IN = { date: 14, time: 20, percent: 9 };

const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export function zipOf(files: Record<string, string>, isStored = false): Buffer {
  const parts = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: isStored ? 0 : 1, mtime: "2026-12-14" }));
}

/** A sheet without rows is a chart. */
export function workbookOfSheets(sheets: TestSheet[], dialect: Dialect = {}): Buffer {
  const strings: string[] = [];
  const formats: string[] = [];
  const placeIn = (list: string[], item: string): number =>
    list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
  const address = (text: string): string => (dialect.noAddresses ? "" : ` r="${text}"`);
  function cellXml(cell: TestCell, at: string): string {
    if (cell === "") return dialect.noAddresses ? "<c/>" : "";
    if (typeof cell === "string") {
      return dialect.sharedStrings
        ? `<c${at} t="s"><v>${placeIn(strings, cell)}</v></c>`
        : `<c${at} t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    }
    if ("xml" in cell) return `<c${at}${cell.type ? ` t="${cell.type}"` : ""}>${cell.xml}</c>`;
    return `<c${at} s="${cell.format ? placeIn(formats, cell.format) + 1 : 0}"><v>${cell.stored}</v></c>`;
  }
  const rowXml = (cells: TestCell[], row: number): string =>
    `<row${address(`${row + 1}`)}>${cells.map((cell, column) => cellXml(cell, address(`${String.fromCharCode(65 + column)}${row + 1}`))).join("")}</row>`;
  function part(root: string, body: string): string {
    const { prefix, indented } = dialect;
    const xml = `<${root} xmlns${prefix ? `:${prefix}` : ""}="${MAIN}" xmlns:r="${RELATION}">${body}</${root}>`;
    const named = prefix ? xml.replace(/<(\/?)/g, `<$1${prefix}:`) : xml;
    return `<?xml version="1.0"?>\r\n${indented ? named.replaceAll("><", ">\n  <") : named}`;
  }
  const relation = (id: string, kind: string, path: string): string =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${dialect.absolutePaths ? "/xl/" : ""}${path}"/>`;
  const kinds = sheets.map(({ rows }) => (rows ? "worksheet" : "chartsheet"));
  const bodies = sheets.map(({ rows }, at) => [
    `xl/${kinds[at]}s/sheet${at + 1}.xml`,
    part(kinds[at], rows ? `<sheetData>${rows.map(rowXml).join("")}</sheetData>` : ""),
  ]);
  const tabs = sheets.map(
    ({ name, isHidden }, at) => `<sheet name="${name}" state="${isHidden ? "hidden" : "visible"}" r:id="s${at}"/>`,
  );
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`);
  const styles = [0, ...formats.map((code, at) => BUILT_IN[code] ?? 164 + at)].map((id) => `<xf numFmtId="${id}"/>`);
  const relations = [
    ...kinds.map((kind, at) => relation(`s${at}`, kind, `${kind}s/sheet${at + 1}.xml`)),
    relation("a", "styles", "styles.xml"),
    relation("b", "sharedStrings", "sharedStrings.xml"),
  ];
  const properties = `<workbookPr date1904="${dialect.date1904 ?? "false"}"/>`;
  const files = {
    "xl/workbook.xml": part("workbook", `${properties}<sheets>${tabs.join("")}</sheets>`),
    "xl/_rels/workbook.xml.rels": `<Relationships>${relations.join("")}</Relationships>`,
    "xl/styles.xml": part(
      "styleSheet",
      `<numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs>${styles.join("")}</cellXfs>`,
    ),
    "xl/sharedStrings.xml": part("sst", strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")),
    ...Object.fromEntries(bodies),
  };
  return zipOf(files, dialect.stored);
}

export function workbookOf(rows: TestCell[][], dialect?: Dialect): Buffer {
  return workbookOfSheets([{ name: "Fills", rows }], dialect);
}
