import type { Syntax } from "../syntax/syntax.js";
import type { Fault } from "../tokens/fault.js";
import type { Listener } from "../tokens/lexer.js";
import { ParseError } from "./parse-error.js";

/** How far from a fault a hint's pattern is tried, so that a slow pattern meets little text. */
const REACH = 200;

/** The fault as the first of the domain's hints that matches there would put it. */
function hinted(fault: Fault, source: string, { vocabulary }: Syntax): Fault | undefined {
  const text = source.slice(0, fault.start + REACH);
  for (const { pattern, message, suggest } of vocabulary.hints) {
    pattern.lastIndex = Math.max(0, fault.start - REACH);
    for (const found of text.matchAll(pattern)) {
      const [match = "", ...groups] = Array.from(found, (part) => part ?? "");
      const start = found.index;
      const end = start + match.length;
      const isThere = fault.end > fault.start ? start <= fault.start && fault.start < end : end === fault.start;
      if (!isThere) continue;
      const reason = typeof message === "string" ? message : message(match, ...groups);
      if (reason !== undefined)
        return { ...fault, reason, start, end, suggestions: [suggest?.(match, ...groups) ?? []].flat() };
    }
  }
  return undefined;
}

export function toError(fault: Fault, source: string, syntax: Syntax): ParseError {
  const better = fault.code === "LIMIT_EXCEEDED" ? undefined : hinted(fault, source, syntax);
  const { code = "SYNTAX_ERROR", reason, start, end, suggestions, cause } = better ?? fault;
  return new ParseError(code, reason, { source, start, end }, { suggestions, cause });
}

/** A listener that ends the parse at its first fault. */
export const strictly = (source: string, syntax: Syntax): Listener => ({
  report(fault) {
    throw toError(fault, source, syntax);
  },
});
