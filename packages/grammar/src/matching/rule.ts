// A rule is the place where a grammar recurses, so it is where verdicts are remembered and where deep trees pause.

import type { Expr } from "@espalier/core";
import { afterwards, fail, isDeep, PAUSED, type Pending, pause } from "@espalier/core/internal";
import { applyUnder } from "../combinators/named.js";
import { checkedMatcher, createGrammar } from "../grammar.js";
import type { Step } from "../transform.js";
import type { Grammar } from "../types/grammar.js";
import type { Fits, Test } from "./matcher.js";
import { capturesIn, sameNodeParts } from "./same-node.js";
import { FAILED, MATCHED, now, type Session, UNKNOWN } from "./session.js";

/** The rules whose bodies are still being made. */
const unfinished = new WeakSet<Grammar>();

/** A rule that can be referred to now, and the function that gives it its body later. */
export function declareRule(name: string | undefined): [rule: Grammar, define: (body: Grammar) => void] {
  const title = name === undefined ? "A recursive grammar" : `The rule ${name}`;
  const tooEarly = (): never => fail("INVALID_GRAMMAR", `${title} is used before it is defined. Use it after that.`);
  let body: Grammar | undefined;
  let testBody: Test = tooEarly;
  let fitsBody: Fits | undefined;
  let applyBody: Step = tooEarly;
  // The slot in the last session, which saves looking it up for each node.
  let lastSession = 0;
  let lastSlot = 0;
  let isFreeOfCaptures: boolean | undefined;

  const remember = (matched: boolean, node: Expr, session: Session, slot: number): boolean => {
    // A match that bound a name has to run again to bind it.
    if (now.session === session || isFreeOfCaptures) session.remember(node, slot, matched ? MATCHED : FAILED);
    return matched;
  };
  const test: Test = (node) => {
    let { session } = now;
    if (session.binding) {
      // What is bound cannot change the verdict of a rule with no capture, so all bindings share it.
      isFreeOfCaptures ??= capturesIn(rule, true).size === 0;
      if (isFreeOfCaptures) session = session.root;
    }
    if (session.id !== lastSession) {
      lastSession = session.id;
      lastSlot = session.slotOf(rule);
    }
    const slot = lastSlot;
    const known = session.recall(node, slot);
    if (known !== UNKNOWN) return known === MATCHED;
    const matched = isDeep(node) ? pause(testBody, node) : testBody(node);
    return matched === PAUSED ? afterwards(remember, node, session, slot) : remember(matched, node, session, slot);
  };
  const fits: Fits = (node, state, data) =>
    fitsBody && (state !== undefined || data !== undefined) ? fitsBody(node, state, data) : test(node);
  const apply = (node: Expr, state: unknown, data: unknown): Pending<unknown> =>
    isDeep(node) ? pause(applyBody, node, state, data) : applyBody(node, state, data);

  const definition = {
    kind: "rule" as const,
    name,
    get grammar(): Grammar {
      return body ?? tooEarly();
    },
  };
  const rule: Grammar = createGrammar(definition, { test, fits, apply });
  unfinished.add(rule);

  const define = (given: Grammar): void => {
    const matcher = checkedMatcher(title, given);
    if (reaches(given, rule)) {
      fail(
        "INVALID_GRAMMAR",
        `${title} comes back to itself without consuming a node. Recurse only within an operator's children.`,
      );
    }
    body = given;
    testBody = matcher.test;
    fitsBody = matcher.fits;
    applyBody = applyUnder(name, given);
    unfinished.delete(rule);
  };
  return [rule, define];
}

function reaches(start: Grammar, target: Grammar): boolean {
  const reached = new Set([start]);
  for (const grammar of reached) {
    if (!unfinished.has(grammar)) for (const part of sameNodeParts(grammar.definition)) reached.add(part);
  }
  return reached.has(target);
}
