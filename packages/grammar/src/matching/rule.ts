// A rule is the place where a grammar recurses, so it is where verdicts are remembered and where deep trees pause.

import type { Expr } from "@espalier/core";
import { afterwards, fail, isDeep, isLeafNode, isObject, PAUSED, type Pending, pause } from "@espalier/core/internal";
import { applyUnder } from "../combinators/named.js";
import { checkedMatcher, createGrammar } from "../grammar.js";
import type { Grammar } from "../types/grammar.js";
import type { Matcher } from "./matcher.js";
import { capturesIn, sameNodeParts } from "./same-node.js";
import { FAILED, MATCHED, now, type Session, UNKNOWN } from "./session.js";

/** The rules whose bodies are still being made. */
const unfinished = new WeakSet<Grammar>();

/** A rule's matcher. The engine compiles a method better than a closure that every rule has a copy of. */
class Rule {
  /** Half of a tree's nodes are leaves, and most rules test one sooner than a verdict is looked up. */
  isQuickOnLeaves = false;
  // The slot in the last session, which saves looking it up for each node.
  #lastSession = 0;
  #lastSlot = 0;
  #isFreeOfCaptures: boolean | undefined;

  constructor(
    readonly grammar: () => Grammar,
    public body: Matcher,
  ) {}

  test(node: Expr): Pending<boolean> {
    return isLeafNode(node) && this.isQuickOnLeaves ? this.body.test(node) : this.#testOnce(node);
  }

  #testOnce(node: Expr): Pending<boolean> {
    const session = now.session.binding === undefined ? now.session : this.#sessionUnderBinding();
    if (session.id !== this.#lastSession) {
      this.#lastSession = session.id;
      this.#lastSlot = session.slotOf(this);
    }
    const slot = this.#lastSlot;
    const known = session.recall(node, slot);
    return known === UNKNOWN ? this.#findOut(node, session, slot) : known === MATCHED;
  }

  #findOut(node: Expr, session: Session, slot: number): Pending<boolean> {
    const matched = isDeep(node) ? pause(this.body.test, node) : this.body.test(node);
    return matched === PAUSED ? this.#rememberLater(node, session, slot) : this.#remember(matched, node, session, slot);
  }

  apply(node: Expr, state: unknown, data: unknown): Pending<unknown> {
    return isDeep(node) ? pause(this.body.apply, node, state, data) : this.body.apply(node, state, data);
  }

  /** What is bound cannot change the verdict of a rule with no capture, so all bindings share it. */
  #sessionUnderBinding(): Session {
    this.#isFreeOfCaptures ??= capturesIn(this.grammar(), true).size === 0;
    return this.#isFreeOfCaptures ? now.session.root : now.session;
  }

  #remember(matched: boolean, node: Expr, session: Session, slot: number): boolean {
    // A match that bound a name has to run again to bind it.
    if (now.session === session || this.#isFreeOfCaptures)
      session.remember(node, slot, matched === true ? MATCHED : FAILED);
    return matched;
  }

  #rememberLater(node: Expr, session: Session, slot: number): Pending<boolean> {
    return afterwards((matched: boolean) => this.#remember(matched, node, session, slot));
  }
}

/** A rule that can be referred to now, and the function that gives it its body later. */
export function declareRule(name: string | undefined): [rule: Grammar, define: (body: Grammar) => void] {
  const title = name === undefined ? "A recursive grammar" : `The rule ${name}`;
  const tooEarly = (): never => fail("INVALID_GRAMMAR", `${title} is used before it is defined. Use it after that.`);
  let body: Grammar | undefined;
  const definition = {
    kind: "rule" as const,
    name,
    get grammar(): Grammar {
      return body ?? tooEarly();
    },
  };
  const matcher = new Rule(() => rule, { test: tooEarly, fits: undefined, apply: tooEarly });
  const rule: Grammar = createGrammar(definition, {
    test: (node) => matcher.test(node),
    fits: (node, state, data) => matcher.body.fits?.(node, state, data) ?? matcher.test(node),
    apply: (node, state, data) => matcher.apply(node, state, data),
  });
  unfinished.add(rule);

  const define = (given: Grammar): void => {
    const { test, fits } = checkedMatcher(title, given);
    const parts = triedOnSameNode(given);
    if (parts.has(rule)) {
      fail(
        "INVALID_GRAMMAR",
        `${title} comes back to itself without consuming a node. Recurse only within an operator's children.`,
      );
    }
    body = given;
    matcher.body = { test, fits, apply: applyUnder(name, given) };
    matcher.isQuickOnLeaves = [...parts].every(isQuick);
    unfinished.delete(rule);
  };
  return [rule, define];
}

/** Whether a grammar's own test is sure to run no code of the user's, and no other rule. */
const isQuick = ({ definition }: Grammar): boolean =>
  definition.kind === "leaf"
    ? !isObject(definition.pattern)
    : !["if", "switch", "capture", "rule"].includes(definition.kind);

function triedOnSameNode(start: Grammar): Set<Grammar> {
  const reached = new Set([start]);
  for (const grammar of reached) {
    if (!unfinished.has(grammar)) for (const part of sameNodeParts(grammar.definition)) reached.add(part);
  }
  return reached;
}
