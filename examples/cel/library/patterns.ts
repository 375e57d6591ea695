// `matches`. RE2 takes time in the text's length times the pattern's size, so both can be paid for in advance.
// Every call pays for compiling too, so that what a run costs does not depend on what ran before.

import { charge } from "espalier";
import { RE2JS, RE2JSException } from "re2js";
import { fail } from "../values/errors.js";

const MOST_KEPT = 32;
/** RE2 refuses repeats that multiply to more. */
const MOST_REPEATS = 1000;
/** re2js takes cubic time to optimise a pattern that starts with `^`. A first branch that never matches prevents it. */
const LARGEST_OPTIMISED = 64;
const NEVER = "(\\b\\B)|";

interface Compiled {
  readonly regex: RE2JS;
  readonly size: number;
  readonly steps: number;
}

const kept = new Map<string, Compiled>();

/** The pattern's length with its repeats written out, or more. A repeated group is taken to start the pattern. */
function expandedLength(pattern: string): number {
  let added = 0;
  for (const { 1: least, 2: most, index } of pattern.matchAll(/\{(\d{1,4})(?:,(\d{0,4}))?\}/g)) {
    const times = Math.max(Number(most || least), 1);
    const mayBeGroup = pattern[index - 1] === ")" || pattern[index - 1] === "E";
    added = Math.min(added + (mayBeGroup ? index + added : 1) * times, index * MOST_REPEATS);
  }
  return pattern.length + added;
}

/** Unicode's classes are large, and ignoring case goes through each character of a range. */
function stepsForClasses(pattern: string): number {
  const count = (sign: RegExp): number => pattern.match(sign)?.length ?? 0;
  return /\(\?[a-zU]*i/.test(pattern)
    ? 1000 * count(/\\p/gi) + 5000 * count(/-(?:\\x\{|[^\0-\xff])/g)
    : 200 * count(/\\p/gi);
}

function compile(pattern: string): Compiled {
  charge({ steps: 20 + 4 * pattern.length });
  const length = expandedLength(pattern);
  const further = 4 * (length - pattern.length) + stepsForClasses(pattern);
  charge({ steps: further });
  try {
    const regex = RE2JS.compile(length > LARGEST_OPTIMISED ? NEVER + pattern : pattern);
    return { regex, size: regex.programSize(), steps: 20 + 4 * pattern.length + further };
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    return fail(`This is no RE2 pattern: ${error.message.replace(NEVER, "").replace(/^error parsing regexp: /, "")}`);
  }
}

export function matches(text: string, pattern: string): boolean {
  let compiled = kept.get(pattern);
  if (compiled) charge({ steps: compiled.steps });
  else {
    compiled = compile(pattern);
    if (kept.size === MOST_KEPT) kept.clear();
    kept.set(pattern, compiled);
  }
  charge({ steps: Math.ceil((text.length * (compiled.size + 8)) / 24) });
  return compiled.regex.test(text);
}
