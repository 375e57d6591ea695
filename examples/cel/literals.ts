// CEL's literals. Each has a pattern, a way to read it and a way to write it.

import { type LiteralSyntax, Placeholder, variable } from "espalier";
import { fail } from "./values/errors.js";
import { toInt, Uint } from "./values/values.js";

const RAW = /[rR](?:"""[\s\S]*?"""|'''[\s\S]*?'''|"[^"\r\n]*"|'[^'\r\n]*')/;
const ESCAPED = /("""|''')(?:[^\\]|\\[\s\S])*?\1|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/;
const STRING = `(?:${RAW.source}|${ESCAPED.source})`;

/** An escape, or a run of characters with none. A backslash that starts no escape is matched with what follows. */
const PIECE = /\\(?:[xX][\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-3][0-7]{2}|[\s\S])|[^\\]+/g;
const SHORT_ESCAPES = "abfnrtv\\\"?'`";
const THEIR_MEANINGS = "\x07\b\f\n\r\t\v\\\"?'`";

const utf8 = new TextEncoder();

/** What stands between the quotes: runs of text, and the number of each escape that gives one. */
function piecesOf(literal: string, areBytes: boolean): (string | number)[] {
  const isRaw = /^[rR]/.test(literal);
  const quoted = literal.slice(isRaw ? 1 : 0);
  const quotes = /^("""|''')/.test(quoted) ? 3 : 1;
  const body = quoted.slice(quotes, -quotes);
  if (/\p{Surrogate}/u.test(body)) fail("This holds half of a surrogate pair, which is no character.");
  if (isRaw) return [body];
  return (body.match(PIECE) ?? []).map((piece) => {
    if (!piece.startsWith("\\")) return piece;
    const kind = piece.charAt(1);
    if (piece.length === 2) return THEIR_MEANINGS[SHORT_ESCAPES.indexOf(kind)] ?? fail(`${piece} is no escape.`);
    if (areBytes && /u/i.test(kind)) fail(`Bytes cannot hold ${piece}. Write each byte with \\x.`);
    const code = /\d/.test(kind) ? Number.parseInt(piece.slice(1), 8) : Number.parseInt(piece.slice(2), 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? fail(`${piece} is no character.`) : code;
  });
}

const readString = (literal: string): string =>
  piecesOf(literal, false)
    .map((piece) => (typeof piece === "string" ? piece : String.fromCodePoint(piece)))
    .join("");

const readBytes = (literal: string): Uint8Array =>
  Uint8Array.from(
    piecesOf(literal.slice(1), true).flatMap((piece) => (typeof piece === "string" ? [...utf8.encode(piece)] : piece)),
  );

function escapeOf(character: string): string {
  const short = SHORT_ESCAPES[THEIR_MEANINGS.indexOf(character)];
  return `\\${short ?? `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
}

const writeString = (text: string): string => `"${text.replace(/["\\\p{Cc}]/gu, escapeOf)}"`;

function writeBytes(bytes: Uint8Array): string {
  const characters = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return `b"${characters.replace(/["\\]|[^ -~]/g, escapeOf)}"`;
}

function readDouble(text: string): number {
  return Number.isFinite(Number(text)) ? Number(text) : fail("This overflows a double.");
}

export const doubleToString = (value: number): string => (Object.is(value, -0) ? "-0" : String(value));

const CONSTANTS = new Map<unknown, string>([true, false, null].map((value) => [value, String(value)]));
const QUOTABLE = /^[\w./ -]+$/;

export const literals: readonly LiteralSyntax[] = [
  {
    kind: "number",
    pattern: /-?(?:0x[\da-fA-F]+|\d+)\b/,
    read: (text) => toInt(text.startsWith("-") ? -BigInt(text.slice(1)) : BigInt(text)),
    write: (value) => (typeof value === "bigint" ? String(value) : undefined),
  },
  {
    kind: "number",
    pattern: /(?:0x[\da-fA-F]+|\d+)[uU]/,
    read: (text) => new Uint(BigInt(text.slice(0, -1))),
    write: (value) => (value instanceof Uint ? `${value}u` : undefined),
  },
  {
    kind: "number",
    pattern: /-?(?:\d*\.\d+(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)/,
    read: readDouble,
    write: (value) =>
      typeof value === "number" && Number.isFinite(value)
        ? doubleToString(value).replace(/^-?\d+$/, "$&.0")
        : undefined,
  },
  {
    kind: "string",
    pattern: new RegExp(STRING),
    read: readString,
    write: (value) => (typeof value === "string" ? writeString(value) : undefined),
  },
  {
    kind: "string",
    pattern: new RegExp(`[bB]${STRING}`),
    read: readBytes,
    write: (value) => (value instanceof Uint8Array ? writeBytes(value) : undefined),
  },
  { pattern: /true|false|null/, read: JSON.parse, write: (value) => CONSTANTS.get(value) },
  {
    // For fields such as headers.`content-type`.
    pattern: /`[\w./ -]+`/,
    read: (text) => variable(text.slice(1, -1)),
    write: (value) =>
      value instanceof Placeholder && QUOTABLE.test(value.name ?? "") ? `\`${value.name}\`` : undefined,
  },
];

/** For comparing trees: the literals that are objects are the same where they are written alike. */
export function sameLiteral(a: unknown, b: unknown): boolean | undefined {
  if (a instanceof Uint && b instanceof Uint) return a.value === b.value;
  return a instanceof Uint8Array && b instanceof Uint8Array ? writeBytes(a) === writeBytes(b) : undefined;
}
