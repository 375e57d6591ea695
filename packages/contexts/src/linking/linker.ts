import type { Expr } from "@espalier/core";
import { sizeOf } from "@espalier/core/internal";
import type { Mode } from "../mode.js";
import type { Planner, Role } from "../plan.js";
import { PlannedNode, SMALL } from "./planned-node.js";
import { Scope } from "./scope.js";

/** Plans trees for one context and one mode. What it keeps dies with the tree, and holds no cell's content. */
export class Linker {
  readonly top = new Scope();
  /** For each lambda, its scope where it stands within another, and where it does not. */
  #scopes: WeakMap<Expr, { nested?: Scope; outermost?: Scope }> | undefined;

  constructor(
    readonly planner: Planner,
    readonly mode: Mode,
  ) {}

  /** A node with its plan. One that is large, or is to be `kept`, is planned once. */
  planned(node: Expr, role: Role, scope: Scope, kept = sizeOf(node) > SMALL): PlannedNode {
    const known = kept ? scope.planned[role]?.get(node) : undefined;
    if (known) return known;
    const { planner, mode } = this;
    const bound = scope.lambda && scope.planOf(node, role, () => planner(node, role, mode));
    const made = new PlannedNode(node, role, bound ?? planner(node, role, mode), scope, this);
    if (kept) {
      scope.planned[role] ??= new WeakMap();
      scope.planned[role].set(node, made);
    }
    return made;
  }

  /** The scope of a lambda's body. */
  scopeWithin({ node, scope }: PlannedNode): Scope {
    this.#scopes ??= new WeakMap();
    const known = this.#scopes.get(node) ?? {};
    this.#scopes.set(node, known);
    const kind = scope.lambda ? "nested" : "outermost";
    known[kind] ??= new Scope(node, kind === "nested");
    return known[kind];
  }

  bodyOf(lambda: PlannedNode): PlannedNode {
    return this.planned(lambda.node.children[1] as Expr, "value", this.scopeWithin(lambda), true);
  }
}
