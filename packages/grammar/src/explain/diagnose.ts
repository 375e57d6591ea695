// Finds the cause of a failed match. It runs only after the failure, so a match that succeeds pays nothing for it.

import type { Expr } from "@espalier/core";
import { andThen, collect, isDeep, isLeafNode, type Pending, pause, settle, sizeOf } from "@espalier/core/internal";
import { choose } from "../matching/choice.js";
import { fitsOf, matcherOf } from "../matching/matcher.js";
import { alternativesIn } from "../matching/same-node.js";
import { now } from "../matching/session.js";
import { showGrammar } from "../show-grammar.js";
import type { Grammar, GrammarDefinition } from "../types/grammar.js";
import { byTags, isCall, type Wording } from "./wording.js";

export interface Cause {
  readonly node: Expr;
  /** The way down to the node, as a linked list. */
  readonly way: { readonly index: number; readonly next: Cause["way"] } | undefined;
  /** How much of the tree was accepted first, in nodes. Of several alternatives, the one that got furthest was meant. */
  readonly progress: number;
  readonly allowed: readonly string[];
  /** The innermost name around the place. */
  readonly owner: string | undefined;
  /** Whether `allowed` says more than the names around it: it is a name itself, or the form that was meant. */
  readonly isSpecific: boolean;
  /** The forms that the node has, but for its number of children. */
  readonly miscounted: readonly NodeDefinition[];
}

type NodeDefinition = Extract<GrammarDefinition, { kind: "node" }>;

/** The state and data of a grammar that was called. */
export interface Given {
  readonly state?: unknown;
  readonly data?: unknown;
}

/** A condition that failed on a node of the right form counts for more than a wrong form. */
const CONDITION = 0.5;
/** The right operator or function with the wrong number of operands counts for more than another one. */
const WRONG_COUNT = 0.75;

/** Every cause has all keys, so that copying one stays fast. */
const causeAt = (node: Expr, allowed: readonly string[], progress = 0): Cause => ({
  node,
  way: undefined,
  progress,
  allowed,
  owner: undefined,
  isSpecific: false,
  miscounted: [],
});

const passes = (grammar: Grammar, node: Expr, given?: Given): boolean =>
  settle(given ? fitsOf(grammar)(node, given.state, given.data) : matcherOf(grammar).test(node));

export const calleeOf = ({ tag, children }: Expr): Expr | undefined => (isCall(tag) ? children[0] : undefined);

function excluded(grammar: Grammar, node: Expr, wording: Wording): string {
  const { definition } = grammar;
  if ("name" in definition && definition.name) return definition.name;
  return wording !== byTags && definition.kind === "leaf" ? wording.allowed(definition, node) : showGrammar(grammar);
}

function furthest(causes: readonly Cause[], node: Expr): Cause {
  let best = causes[0] ?? causeAt(node, []);
  for (const cause of causes) if (cause.progress > best.progress) best = cause;
  if (causes.length === 1) return best;
  if (best.miscounted.length > 0) best = { ...best, isSpecific: true };
  const tied = causes.filter((cause) => cause.progress === best.progress && cause.node === best.node);
  if (tied.length === 1 && best.progress > 0) return best;
  // Among other alternatives, one that has a name is listed by that name.
  const isOneOwner = best.progress > 0 && tied.every((cause) => cause.owner === best.owner);
  const allowed = tied.flatMap((cause) => (isOneOwner ? cause.allowed : (cause.owner ?? cause.allowed)));
  const miscounted = [...new Set(tied.flatMap((cause) => cause.miscounted))];
  return { ...best, allowed: [...new Set(allowed)], miscounted, owner: isOneOwner ? best.owner : undefined };
}

function withName(cause: Cause, name: string | undefined): Cause {
  if (name === undefined || (cause.owner !== undefined && cause.progress > 0)) return cause;
  const isOneForm = !cause.way && cause.allowed.length === 1 && cause.owner === undefined;
  // The name of a failed condition says more than the names around it.
  return isOneForm && !(cause.isSpecific && cause.progress > 0)
    ? { ...cause, allowed: [name], isSpecific: true }
    : { ...cause, owner: name };
}

/** Why `root` fails to match. It needs a session. */
export function diagnose(rootGrammar: Grammar, root: Expr, rootGiven: Given, wording: Wording): Pending<Cause> {
  const known = new Map<Grammar, Map<Expr, Cause>>();
  const opened = new Map<Grammar, readonly Grammar[]>();

  const inRule = (
    rule: Grammar,
    body: Grammar,
    name: string | undefined,
    node: Expr,
    given?: Given,
  ): Pending<Cause> => {
    const causes = known.get(rule) ?? new Map<Expr, Cause>();
    known.set(rule, causes);
    const remember = (found: Cause): Cause => causes.set(node, withName(found, name)).get(node) as Cause;
    return (
      causes.get(node) ??
      andThen<Cause, Cause>(isDeep(node) ? pause(why, body, node, given) : why(body, node, given), remember)
    );
  };

  const inChild = (form: NodeDefinition, children: readonly Expr[]): Pending<Cause> | undefined => {
    let before = 1;
    for (const [index, child] of children.entries()) {
      const grammar = form.children[index] ?? (form.rest as Grammar);
      if (!passes(grammar, child)) {
        return andThen(why(grammar, child), (cause) => ({
          ...cause,
          way: { index, next: cause.way },
          progress: before + cause.progress,
        }));
      }
      before += sizeOf(child);
    }
    return undefined;
  };

  /** It is the function that says which form of call was meant, whatever the number of arguments. */
  const withWrongCount = (form: NodeDefinition, node: Expr): Pending<Cause> => {
    const cause = causeAt(node, [wording.allowed(form, node)]);
    if (form.tag === undefined) return cause;
    const callee = form.children.length > 0 && calleeOf(node);
    const progress = (callee ? sizeOf(callee) : 0) + WRONG_COUNT;
    return (callee && inChild(form, [callee])) || { ...cause, progress, miscounted: [form] };
  };

  function why(grammar: Grammar, node: Expr, given?: Given): Pending<Cause> {
    const { definition: d } = grammar;
    const here = (allowed: string[], progress = 0): Cause => causeAt(node, allowed, progress);
    // A user's test that changes its answer leaves no cause to find.
    const unstable = here(["what its tests accept"]);
    switch (d.kind) {
      case "any":
        return unstable;
      case "leaf":
        return here([wording.allowed(d, node)]);
      case "node": {
        if (isLeafNode(node) || (d.tag ?? node.tag) !== node.tag) return here([wording.allowed(d, node)]);
        const { length } = node.children;
        const hasCount = d.rest ? length >= d.children.length : length === d.children.length;
        return hasCount ? (inChild(d, node.children) ?? unstable) : withWrongCount(d, node);
      }
      case "or": {
        const start = now.session;
        const alternatives = opened.get(grammar) ?? alternativesIn(d.alternatives);
        opened.set(grammar, alternatives);
        const causes = collect(alternatives.length, (index) => {
          now.session = start;
          return why(alternatives[index] as Grammar, node);
        });
        return andThen(causes, (all) => furthest(all, node));
      }
      case "and": {
        const index = d.parts.findIndex((part) => !passes(part, node, given));
        if (index < 0) return unstable;
        return andThen(why(d.parts[index] as Grammar, node, given), (cause) =>
          index > 0 ? { ...cause, progress: cause.progress + CONDITION } : cause,
        );
      }
      case "not":
        return here([`anything but ${excluded(d.grammar, node, wording)}`]);
      case "if":
      case "switch": {
        const chosen = settle(choose(d, node, given?.state, given?.data));
        if (d.kind === "switch")
          return chosen
            ? why(chosen, node, given)
            : here(
                [...d.cases.keys()].map((key) => (d.key ? `the case ${String(key)}` : wording.operator(String(key)))),
              );
        const isRefusal = chosen?.definition.kind === "not" && chosen.definition.grammar.definition.kind === "any";
        return isRefusal
          ? here([`what the test ${d.test.name || "of if_"} accepts`])
          : why(chosen as Grammar, node, given);
      }
      case "capture":
        return passes(d.grammar, node)
          ? here([`the same subtree as the earlier ${d.name}`], CONDITION)
          : why(d.grammar, node);
      case "when":
        return why(d.grammar, node, d.transform === d.grammar ? given : undefined);
      case "named":
        return andThen(why(d.grammar, node, given), (cause) => withName(cause, d.name));
      case "rule":
        return inRule(grammar, d.grammar, d.name, node, given);
    }
  }

  return why(rootGrammar, root, rootGiven);
}
