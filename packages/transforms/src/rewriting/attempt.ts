// One rule, tried at one node.

import { asExpr, type Expr, ParameterList } from "@espalier/core";
import { andThen, type Pending, placeOf } from "@espalier/core/internal";
import { checkedMatcher, now, Session, within } from "@espalier/grammar/internal";
import { escapes, holdsLambda, type Opened, openLambdas } from "./binders.js";
import { placeNewParts } from "./new-parts.js";
import { bindRests, type Pattern, type Reject } from "./pattern.js";
import { type Bound, isHidden } from "./slots.js";
import { survey } from "./survey.js";
import { Template } from "./template.js";

export type Make = (captures: Bound, node: Expr) => unknown;

export interface Replacement {
  readonly tree: Expr;
  /** Where a function made it, which may bring in any name: the nodes that the function was given. */
  readonly kept?: ReadonlySet<Expr>;
}

/** A rule as `rewrite` runs it. */
export interface Workings {
  /** The free variables that it is known to match or to bring in. */
  readonly mentions: readonly string[];
  /** One session serves a whole run, so a recursive pattern tests each node once. */
  attempt(node: Expr, session: Session | undefined): Replacement | undefined;
}

export interface RuleParts {
  readonly pattern: Pattern;
  readonly make: Template | Make;
  readonly guard: Make | undefined;
  /** Each `k` for which `.$k` is a capture only if a function reads it, and is otherwise the member called `$k`. */
  readonly unsure: readonly string[];
  readonly reject: Reject;
}

export function fromFunction(made: Expr, node: Expr, given: readonly Expr[]): Replacement {
  const kept = new Set([node, ...given]);
  const span = placeOf(node);
  return { tree: span ? placeNewParts(made, kept, span) : made, kept };
}

function boundCaptures(matched: boolean): Bound | undefined {
  if (!matched) return undefined;
  const bound: Bound = Object.create(null);
  for (let { binding } = now.session; binding; binding = binding.before.binding) bound[binding.name] = binding.node;
  return bound;
}

/** What functions are shown of a match. Reading one of the `unsure` takes it out of `unread`. */
function shown(bound: Bound, unsure: readonly string[], unread: Set<string>): Bound {
  const captures: Bound = Object.create(null);
  for (const name in bound) {
    const get = (): unknown => {
      unread.delete(name);
      return bound[name];
    };
    if (unsure.includes(name)) Object.defineProperty(captures, name, { get });
    else if (!isHidden(name)) captures[name] = bound[name] as Expr;
  }
  return captures;
}

export function workingsFrom({ pattern, make, guard, unsure, reject }: RuleParts): Workings {
  const { test } = checkedMatcher("rule", pattern.grammar);
  const { mentions, entersLambdas } = survey(pattern.grammar);
  if (make instanceof Template) mentions.push(...make.mentions);
  const match = (node: Expr): Pending<Bound | undefined> => andThen(test(node), boundCaptures);

  const replace = (bound: Bound, captures: Bound, node: Expr): Replacement | undefined => {
    if (guard && !guard(captures, node)) return undefined;
    if (make instanceof Template) {
      const tree = make.fill(bound, node);
      return tree && { tree };
    }
    const made = make(captures, node);
    if (made === undefined) reject("gave undefined. To leave a node alone, use a guard");
    return fromFunction(asExpr(made, node.domain), node, Object.values(bound).flat());
  };

  const replaceIfMeant = (bound: Bound, node: Expr): Replacement | undefined => {
    const unread = new Set(unsure.filter((name) => (bound[name] as Expr).value !== `$${name}`));
    try {
      const replacement = replace(bound, shown(bound, unsure, unread), node);
      return unread.size === 0 ? replacement : undefined;
    } catch (error) {
      // The function was written for the member called `$k`, and this is another.
      if (unread.size > 0) return undefined;
      throw error;
    }
  };

  const attemptOpened = (opened: Opened, outer: Session | undefined): Replacement | undefined => {
    let session = outer ?? new Session();
    for (const [name, node] of opened.variables) session = new Session({ name, node, before: session });
    const bound = within(session, match, opened.node);
    if (!bound || !bindRests(pattern, bound)) return undefined;
    const captured = Object.values(bound).flat();
    if (captured.some(({ value }) => value instanceof ParameterList)) return undefined;
    const replacement = replaceIfMeant(bound, opened.node);
    return replacement && !escapes(opened, replacement.tree, mentions) ? replacement : undefined;
  };

  const attempt = (node: Expr, session: Session | undefined): Replacement | undefined => {
    if (entersLambdas && holdsLambda(node)) {
      const opened = openLambdas(pattern, node, mentions);
      return opened && attemptOpened(opened, session);
    }
    const bound = within(session, match, node);
    if (!bound || !bindRests(pattern, bound)) return undefined;
    return unsure.length > 0 ? replaceIfMeant(bound, node) : replace(bound, bound, node);
  };
  return { mentions, attempt };
}
