import { type Expr, equals } from "@espalier/core";
import {
  andThen,
  codeOf,
  collect,
  foldUp,
  isLeafNode,
  isSpelledOut,
  namesBoundBy,
  operators,
  type Pending,
  pause,
  settle,
  sizeOf,
  withChildren,
} from "@espalier/core/internal";
import { admits, Session } from "@espalier/grammar/internal";
import type { Workings } from "./attempt.js";
import type { Budget } from "./budget.js";
import { type Rule, workingsOf } from "./rule.js";
import { Scopes } from "./scopes.js";
import { mayMatchAnyVariable } from "./survey.js";

/** The way from a node up to the root. */
export type Place = { readonly index: number; readonly parent: Place; readonly depth: number } | undefined;

/** Rules can make a tree deeper as they go, so pauses are counted in levels, not read from the tree. */
const LEVELS_PER_PAUSE = 32;
/** Past this, sizes stop being exact, and no longer tell most trees apart at once. */
const COMPARABLE = 2 ** 29;

const isSame = (a: Expr, b: Expr): boolean =>
  a === b || (sizeOf(a) === sizeOf(b) && sizeOf(a) < COMPARABLE && a.domain === b.domain && equals(a, b));

type Entry = readonly [rule: Rule, workings: Workings];

/** One run of `rewrite`. Each distinct node is rewritten once in each of its {@link Scopes}. */
export class Rewriter {
  readonly #entries: readonly Entry[];
  readonly #scopes: Scopes;
  /** In a single pass from the top, the nodes that may get a rule. */
  readonly #original = new Set<Expr>();
  /** The nodes that a rule has replaced, and whose replacement is not finished, with the step count before it. */
  readonly #replacing = new Map<Expr, number>();
  readonly #session = new Session();
  readonly #byCode: (readonly Entry[] | undefined)[] = [];

  constructor(
    rules: readonly Rule[],
    private readonly topDown: boolean,
    private readonly budget: Budget,
    private readonly onStep: ((rule: Rule, place: Place, before: Expr, after: Expr) => void) | undefined,
  ) {
    this.#entries = rules.map((rule) => [rule, workingsOf(rule)]);
    this.#scopes = new Scopes(
      new Set(this.#entries.flatMap(([, { mentions }]) => mentions)),
      rules.some(({ pattern }) => mayMatchAnyVariable(pattern)),
      (node, copy) => this.#original.has(node) && this.#original.add(copy),
    );
  }

  /** The tree to which no rule applies. */
  fully(root: Expr): Expr {
    for (let tree = root; ; ) {
      const normal = settle(this.#normalize(tree, undefined));
      // Rules may apply to a variable that has got its name back.
      tree = this.#scopes.withoutAliases(normal);
      if (tree === normal) return tree;
    }
  }

  #normalize = (node: Expr, place: Place): Pending<Expr> => {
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
      this.#scopes.done.set(node, result);
      if (!this.#normalFormOf(result)) this.#scopes.done.set(result, result);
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
      return andThen(this.#children(current, place, this.#normalize), (rebuilt) => {
        const next = this.topDown && rebuilt === current ? undefined : this.#step(rebuilt, place);
        return next ? goOn(rebuilt, next) : finish(rebuilt);
      });
    };
    return round(node);
  };

  /** One pass, in which each node of `root` gets at most one rule, and nodes that rules build get none. */
  once(root: Expr): Expr {
    if (this.topDown) foldUp(root, (node) => this.#original.add(node));
    const visit = (node: Expr, place: Place): Pending<Expr> => {
      const { done } = this.#scopes;
      const known = this.#scopes.isBound(node) ? node : done.get(node);
      if (known) return known;
      // A replacement may hold the very node that it replaces, and within a lambda too.
      done.set(node, node);
      const isOriginal = this.#original.delete(node);
      const current = (isOriginal && this.#step(node, place)) || node;
      return andThen(this.#children(current, place, visit), (rebuilt) => {
        const result = (!this.topDown && this.#step(rebuilt, place)) || rebuilt;
        done.set(node, result);
        if (isOriginal) this.#original.add(node);
        return result;
      });
    };
    return this.#scopes.withoutAliases(settle(visit(root, undefined)));
  }

  #children(node: Expr, parent: Place, visit: (child: Expr, place: Place) => Pending<Expr>): Pending<Expr> {
    if (isLeafNode(node)) return node;
    const operator = operators.get(node.tag);
    const depth = (parent?.depth ?? 0) + 1;
    const visitAt = (index: number, child: Expr): Pending<Expr> => {
      const place = { index, parent, depth };
      return depth % LEVELS_PER_PAUSE === 0 ? pause(visit, child, place) : visit(child, place);
    };
    if (namesBoundBy(node)) return this.#scopes.enter(node, (body) => visitAt(1, body));
    const children = collect<Expr>(node.children.length, (index) => {
      const child = node.children[index] as Expr;
      return isSpelledOut(operator, index) ? child : visitAt(index, child);
    });
    return andThen(children, (rewritten) => withChildren(node, rewritten));
  }

  /** Applies the first rule that changes the node. */
  #step(node: Expr, place: Place): Expr | undefined {
    for (const [rule, { attempt }] of this.#rulesFor(node)) {
      const replacement = attempt(node, this.#session);
      if (!replacement) continue;
      const next = this.#scopes.admit(replacement, node);
      if (isSame(next, node)) continue;
      this.budget.spend(rule);
      this.onStep?.(rule, place, node, replacement.tree);
      return next;
    }
    return undefined;
  }

  /** What a node rewrites to, if that is known without work. */
  #normalFormOf(node: Expr): Expr | undefined {
    const isFinal = isLeafNode(node) && (this.#rulesFor(node).length === 0 || this.#scopes.isBound(node));
    return isFinal ? node : this.#scopes.done.get(node);
  }

  #rulesFor(node: Expr): readonly Entry[] {
    const code = codeOf(node);
    this.#byCode[code] ??= this.#entries.filter(([rule]) => admits(rule.pattern, code));
    return this.#byCode[code];
  }
}
