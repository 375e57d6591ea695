import { type Expr, equals } from "@espalier/core";
import {
  andThen,
  codeOf,
  collect,
  foldUp,
  isLeafNode,
  isSpelledOut,
  operators,
  type Pending,
  pause,
  sizeOf,
  withChildren,
} from "@espalier/core/internal";
import { admits, Session } from "@espalier/grammar/internal";
import type { Budget } from "./budget.js";
import type { Rule, RuleInSession } from "./rule.js";

/** The way from a node up to the root. */
export type Place = { readonly index: number; readonly parent: Place; readonly depth: number } | undefined;

/** Rules can make a tree deeper as they go, so pauses are counted in levels, not read from the tree. */
const LEVELS_PER_PAUSE = 32;
/** Past this, sizes stop being exact, and no longer tell most trees apart at once. */
const COMPARABLE = 2 ** 29;

const isSame = (a: Expr, b: Expr): boolean =>
  a === b || (sizeOf(a) === sizeOf(b) && sizeOf(a) < COMPARABLE && a.domain === b.domain && equals(a, b));

/** One run of `rewrite`. Each distinct node is rewritten once. */
export class Rewriter {
  readonly #done = new Map<Expr, Expr>();
  /** The nodes that a rule has replaced, and whose replacement is not finished, with the step count before it. */
  readonly #replacing = new Map<Expr, number>();
  readonly #session = new Session();
  readonly #byCode: (readonly RuleInSession[] | undefined)[] = [];

  constructor(
    private readonly rules: readonly Rule[],
    private readonly topDown: boolean,
    private readonly budget: Budget,
    private readonly onStep: ((rule: Rule, place: Place, before: Expr, after: Expr) => void) | undefined,
  ) {}

  /** The tree to which no rule applies. */
  normalize = (node: Expr, place: Place): Pending<Expr> => {
    const known = this.#normalFormOf(node);
    if (known) return known;
    const since = this.#replacing.get(node);
    if (since !== undefined) this.budget.refuseCycle(node, since);

    const start = this.budget.steps;
    const replaced: Expr[] = [];
    // Brent's method: a cycle comes back to a landmark, which moves on after 1, 2, 4… steps.
    let landmark = { node, start };
    const finish = (result: Expr): Expr => {
      for (const each of replaced) this.#replacing.delete(each);
      this.#done.set(node, result);
      if (!this.#normalFormOf(result)) this.#done.set(result, result);
      return result;
    };
    const goOn = (current: Expr, next: Expr): Pending<Expr> => {
      const known = this.#normalFormOf(next);
      if (known) return finish(known);
      replaced.push(current);
      this.#replacing.set(current, this.budget.steps - 1);
      if (isSame(next, landmark.node)) this.budget.refuseCycle(next, landmark.start);
      if ((replaced.length & (replaced.length - 1)) === 0) landmark = { node: next, start: this.budget.steps };
      return pause(round, next);
    };
    const round = (current: Expr): Pending<Expr> => {
      const early = this.topDown ? this.#step(current, place) : undefined;
      if (early) return goOn(current, early);
      return andThen(this.#children(current, place, this.normalize), (rebuilt) => {
        const next = this.topDown && rebuilt === current ? undefined : this.#step(rebuilt, place);
        return next ? goOn(rebuilt, next) : finish(rebuilt);
      });
    };
    return round(node);
  };

  /** One pass, in which each node of `root` gets at most one rule, and nodes that rules build get none. */
  once(root: Expr): Pending<Expr> {
    const untried = new Set<Expr>();
    if (this.topDown) foldUp(root, (node) => untried.add(node));
    const visit = (node: Expr, place: Place): Pending<Expr> => {
      const known = this.#done.get(node);
      if (known) return known;
      // A replacement may hold the very node that it replaces.
      this.#done.set(node, node);
      const current = (untried.delete(node) && this.#step(node, place)) || node;
      return andThen(this.#children(current, place, visit), (rebuilt) => {
        const result = (!this.topDown && this.#step(rebuilt, place)) || rebuilt;
        this.#done.set(node, result);
        return result;
      });
    };
    return visit(root, undefined);
  }

  #children(node: Expr, parent: Place, visit: (child: Expr, place: Place) => Pending<Expr>): Pending<Expr> {
    if (isLeafNode(node)) return node;
    const operator = operators.get(node.tag);
    const depth = (parent?.depth ?? 0) + 1;
    const children = collect<Expr>(node.children.length, (index) => {
      const child = node.children[index] as Expr;
      if (isSpelledOut(operator, index)) return child;
      const place = { index, parent, depth };
      return depth % LEVELS_PER_PAUSE === 0 ? pause(visit, child, place) : visit(child, place);
    });
    return andThen(children, (rewritten) => withChildren(node, rewritten));
  }

  /** Applies the first rule that changes the node. */
  #step(node: Expr, place: Place): Expr | undefined {
    for (const rule of this.#rulesFor(node)) {
      const next = rule.apply(node, this.#session);
      if (!next || isSame(next, node)) continue;
      this.budget.spend(rule);
      this.onStep?.(rule, place, node, next);
      return next;
    }
    return undefined;
  }

  /** What a node rewrites to, if that is known without work. */
  #normalFormOf(node: Expr): Expr | undefined {
    return isLeafNode(node) && this.#rulesFor(node).length === 0 ? node : this.#done.get(node);
  }

  #rulesFor(node: Expr): readonly RuleInSession[] {
    const code = codeOf(node);
    this.#byCode[code] ??= this.rules.filter((rule) => admits(rule.pattern, code));
    return this.#byCode[code];
  }
}
