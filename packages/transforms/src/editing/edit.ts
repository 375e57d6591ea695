import type { Expr, ExprIn } from "@espalier/core";
import {
  checkExpr,
  checkFunction,
  explainOverflow,
  fail,
  foldGraph,
  isInstance,
  isObject,
} from "@espalier/core/internal";
import { current, Immer } from "immer";
import { keepDomain } from "../rewriting/keep-domain.js";
import { Drafting, type ExprDraft } from "./draft.js";
import { unwrapped, viewOf } from "./view.js";

/** An instance of our own leaves immer's global settings alone, and never freezes a user's value. */
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false });

export type Recipe = (draft: ExprDraft) => unknown;

/** A builder takes a draft for a plain value, and immer has revoked it by the time that the recipe is over. */
function refuseDraft({ value }: Expr): void {
  try {
    Array.isArray(value);
  } catch {
    fail(
      "INVALID_EDIT",
      'A builder cannot take a part of the draft. Write the node out: { tag: "negate", children: [part] }.',
    );
  }
}

export function applyRecipe(user: string, e: Expr, recipe: Recipe): [result: Expr, origins: ReadonlyMap<Expr, Expr>] {
  checkExpr(user, e);
  checkFunction(user, recipe);
  const drafting = new Drafting();
  const mirror = drafting.mirror(e);
  try {
    const edited = immer.produce(mirror, (draft: unknown) => {
      const returned = unwrapped(recipe(viewOf(draft) as ExprDraft));
      if (isInstance(returned, Promise)) fail("INVALID_EDIT", "A recipe cannot be async. Await what it needs first.");
      // As in immer, a recipe that changes nothing may return the new tree. Any other result is that of an assignment.
      const isNode = isObject(returned) && typeof returned.tag === "string";
      return isNode && current(draft) === mirror ? (returned as object) : undefined;
    });
    const checked = new Map<Expr, void>();
    const check = (given: Expr): void => foldGraph(given, (node) => node.children, refuseDraft, checked);
    return [keepDomain(drafting.build(edited, check), e.domain), drafting.origins];
  } catch (error) {
    throw explainOverflow(error, "To change a node that is thousands of levels down, use rewrite.");
  }
}

/**
 * A changed tree, from changes to a draft of it. A recipe that changes nothing may return a new root.
 * The original is unchanged, untouched subtrees are shared, and leaves' values are never frozen. A shared node changes
 * only where it was edited. A builder cannot take a part of the draft: write a new node as `{ tag, children }`.
 *
 * @param e The tree to start from.
 * @param recipe Changes the draft in place. It cannot be async.
 * @throws `WRONG_ARITY`, `OUTSIDE_DOMAIN` or `INVALID_EDIT` where the draft is no valid tree.
 * @remarks Its cost is linear in the whole tree. For many changes by rule, {@link rewrite} is far faster.
 * @group Editing
 * @example
 * const edited = edit(parse("x + 1"), (draft) => {
 *   draft.children[1].value = 3;
 * });
 * print(edited); // => "x + 3"
 */
export function edit<E extends Expr>(e: E, recipe: (draft: ExprDraft) => void): ExprIn<E["domain"]>;
export function edit(e: Expr, recipe: Recipe): Expr {
  return applyRecipe("edit", e, recipe)[0];
}
