// What a rewrite does about the lambdas that it goes into. Rules see only names, so no name that a rule could mean
// may be bound around it:
//
// - A parameter whose name the rules mention is renamed on the way in, and gets its name back on the way out.
// - A function may bring in any name. One that is bound there goes under an alias until the pass is over.

import { type Expr, ParameterList } from "@espalier/core";
import {
  andThen,
  freeNamesIn,
  hasChildren,
  isLeafNode,
  namesBoundBy,
  type Pending,
  renameFree,
  sameValue,
  takeFreshName,
  temporaryName,
  variableName,
  withChildren,
  withValue,
} from "@espalier/core/internal";
import type { Replacement } from "./attempt.js";
import { valuesIn } from "./binders.js";
import { variablesInNewParts } from "./new-parts.js";

export class Scopes {
  /** What each node has been rewritten to, in the places that the rules cannot tell from this one. */
  done = new Map<Expr, Expr>();
  readonly #doneInLambdas = new Map<string, Map<Expr, Expr>>();
  /** For each name, how many lambdas around this place bind it. */
  readonly #bindings = new Map<string | undefined, number>();
  #depth = 0;
  readonly #aliases = new Map<string, string>();
  /** The nodes that differ from a node only in the names of variables. */
  readonly #twins = new Map<Expr, Expr[]>();

  constructor(
    private readonly mentioned: Set<string>,
    /** Whether some rule could apply at a variable that it does not mention. */
    private readonly rewritesVariables: boolean,
    private readonly onCopy: (node: Expr, copy: Expr) => void,
  ) {}

  isBound(node: Expr): boolean {
    return this.#bindings.size > 0 && this.#binds(variableName(node.value));
  }

  #binds = (name: string | undefined): boolean => (this.#bindings.get(name) ?? 0) > 0;

  #count(names: readonly string[], change: number): void {
    for (const name of names) this.#bindings.set(name, (this.#bindings.get(name) ?? 0) + change);
  }

  /** The lambda, with `visit(body)` for its body. */
  enter(lambda: Expr, visit: (body: Expr) => Pending<Expr>): Pending<Expr> {
    const [list, original] = lambda.children as [Expr, Expr];
    const written = namesBoundBy(lambda) as readonly string[];
    const renamings = this.#renamingsFor(lambda, written);
    const names = written.map((name) => renamings.get(name) ?? name);
    const body = this.#rename(original, renamings);

    const outer = this.done;
    this.#depth++;
    this.#count(names, 1);
    const key = this.rewritesVariables ? JSON.stringify(freeNamesIn(body).filter(this.#binds).sort()) : "";
    this.done = this.#doneInLambdas.get(key) ?? new Map();
    this.#doneInLambdas.set(key, this.done);

    return andThen(visit(body), (rewritten) => {
      this.done = outer;
      this.#depth--;
      this.#count(names, -1);
      if (rewritten === body) return lambda;
      const back = new Map<string, string>();
      for (const [name, newName] of renamings) if (!freeNamesIn(rewritten).includes(name)) back.set(newName, name);
      const after = names.map((name) => back.get(name) ?? name);
      const newList = back.size === renamings.size ? list : withValue(list, new ParameterList(after));
      return withChildren(lambda, [newList, this.#rename(rewritten, back)]);
    });
  }

  #renamingsFor(lambda: Expr, parameters: readonly string[]): Map<string, string> {
    const clashing = parameters.filter((name) => this.mentioned.has(name));
    const taken = new Set(clashing.length > 0 ? [...this.mentioned, ...parameters, ...freeNamesIn(lambda)] : []);
    return new Map(clashing.map((name) => [name, takeFreshName(name, taken)]));
  }

  /** Renaming a node in the same way twice gives one copy, and renaming that back gives the node itself. */
  #rename(tree: Expr, names: ReadonlyMap<string, string>): Expr {
    if (names.size === 0) return tree;
    return renameFree(tree, names, (node, copy) => {
      const twins = this.#twins.get(node) ?? [];
      const known = twins.find((twin) => hasChildren(twin, copy.children) && sameValue(twin.value, copy.value));
      if (known) return known;
      this.#twins.set(node, [...twins, copy]).set(copy, [node]);
      this.onCopy(node, copy);
      return copy;
    });
  }

  /** The replacement for `node`, with an alias for each variable that it brings in and a lambda around would capture. */
  admit({ tree, kept }: Replacement, node: Expr): Expr {
    if (!kept || this.#depth === 0) return tree;
    const intruders = new Set<unknown>();
    const aliases = new Map<string, string>();
    let old: Set<unknown> | undefined;
    for (const { value } of variablesInNewParts(tree, kept)) {
      const name = variableName(value) as string;
      if (this.#binds(name)) {
        old ??= valuesIn([node]);
        if (old.has(value)) continue;
        intruders.add(value);
        aliases.set(name, this.#aliasFor(name));
      }
      // This replacement may be used again, within another lambda.
      this.mentioned.add(name);
    }
    return renameFree(tree, aliases, (part, copy) => (isLeafNode(part) && !intruders.has(part.value) ? part : copy));
  }

  #aliasFor(name: string): string {
    if (!this.#aliases.has(name)) {
      this.#aliases.set(name, temporaryName(name));
      // No rule applies at it until it has its own name again.
      this.#count([this.#aliases.get(name) as string], 1);
    }
    return this.#aliases.get(name) as string;
  }

  /** The tree with real names for the aliases. The parameters that would capture them are renamed. */
  withoutAliases(tree: Expr): Expr {
    return renameFree(tree, new Map([...this.#aliases].map(([name, alias]) => [alias, name])));
  }
}
