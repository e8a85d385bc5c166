const MAX_TYPED_LENGTH = 1000;
const TOO_LONG = new RegExp(`^(.{${MAX_TYPED_LENGTH}}).+`);

/** Typed text with one kind of space, dash and slash. Anything that is not text reads as empty. */
export function tidy(text: unknown): string {
  if (typeof text !== "string") return "";
  return (
    text
      .trim()
      // NFKC would run "5¼" together as "51⁄4", so fractions are set apart first.
      .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/g, " $&")
      .normalize("NFKC")
      .replace(/[⁄∕]/g, "/")
      .replace(/[\p{Pd}−]/gu, "-")
      .replace(/\p{Cf}/gu, "")
      .replace(/\s+/g, " ")
      .trim()
      // Very long text is cut, and ends in an ellipsis so that what is left can never parse as a valid value.
      .replace(TOO_LONG, "$1…")
  );
}

/** Users' text as a message repeats it. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** "A", "A and B", "A, B and C". */
export function listed(items: readonly string[], joiner: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

export function groupDigits(digits: string): string {
  return digits.replace(/\B(?=(\d{3})+$)/g, ",");
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
