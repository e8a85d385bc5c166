/// <reference path="./saxen.d.ts" />
import { decode, Parser } from "saxen";
import { encodingOf } from "../../../../base/decode.ts";
import { damaged, type Part, unpack } from "./zip.ts";

/** Values are as written, with their entities. */
export type Attributes = Record<string, string | undefined>;
/** Elements are named without their namespace prefix. */
export type XmlHooks = {
  open: (name: string, attributes: () => Attributes) => void;
  close?: (name: string) => void;
  text?: (text: string) => void;
};

/** A cell holds at most 32,767 characters, so no workbook goes this far without a tag. */
const MAX_BYTES_WITHOUT_TAG = 2_000_000;

const localName = (name: string): string => (name.includes(":") ? name.slice(name.indexOf(":") + 1) : name);

export function unescaped(text = ""): string {
  return text.includes("&") ? decode(text) : text;
}

/** Parses a part a chunk at a time, and pauses after each so that the caller can take what its hooks have gathered. */
export function* parseInSteps(part: Part, { open, close, text }: XmlHooks): Generator<void> {
  const parser = new Parser();
  let depth = 0;
  let bytesWithoutTag = 0;
  parser.on("openTag", (name, attributes) => {
    depth++;
    bytesWithoutTag = 0;
    open(localName(name), attributes);
  });
  parser.on("closeTag", (name) => {
    depth--;
    close?.(localName(name));
  });
  if (text) {
    parser.on("text", (written) => text(unescaped(written)));
    parser.on("cdata", (written) => text(written));
  }
  parser.on("error", () => {
    throw damaged();
  });
  let decoder: TextDecoder | undefined;
  for (const chunk of unpack(part)) {
    if (chunk.length === 0) continue;
    decoder ??= new TextDecoder(encodingOf(chunk));
    bytesWithoutTag += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    if (bytesWithoutTag > MAX_BYTES_WITHOUT_TAG) throw damaged();
    yield;
  }
  parser.end();
  if (depth !== 0) throw damaged();
}

export function parseWhole(part: Part | undefined, hooks: XmlHooks): void {
  if (part) Array.from(parseInSteps(part, hooks));
}
