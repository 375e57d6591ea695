import type { Expr, ExprIn } from "@espalier/core";
import { checkExpr, describe, fail, refuse } from "@espalier/core/internal";
import { keepDomain } from "../rewriting/keep-domain.js";
import { copyOf, Drafting, type ExprDraft } from "./draft.js";
import { applyRecipe, type Recipe } from "./edit.js";

/**
 * One change to a tree: the subtree to put at a place.
 *
 * @group Editing
 * @example
 * const patch: Patch = { path: [1], replacement: lit(3) };
 * print(applyPatches(parse("x + 1"), [patch])); // => "x + 3"
 */
export interface Patch {
  /** The child indexes that lead from the root to the place. */
  readonly path: readonly number[];
  /** What goes there. */
  readonly replacement: Expr;
}

/**
 * As {@link edit}, with the patches that make the change, and those that undo it.
 *
 * @param e The tree to start from.
 * @param recipe Changes the draft in place, as for {@link edit}.
 * @group Editing
 * @example
 * const [edited, , undo] = editWithPatches(parse("x + 1"), (draft) => {
 *   draft.children[1].value = 3;
 * });
 * print(applyPatches(edited, undo)); // => "x + 1"
 */
export function editWithPatches<E extends Expr>(
  e: E,
  recipe: (draft: ExprDraft) => void,
): [edited: ExprIn<E["domain"]>, patches: Patch[], inversePatches: Patch[]];
export function editWithPatches(e: Expr, recipe: Recipe): [Expr, Patch[], Patch[]] {
  const [edited, origins] = applyRecipe("editWithPatches", e, recipe);
  const patches: Patch[] = [];
  const inversePatches: Patch[] = [];
  const waiting: [before: Expr, after: Expr, path: number[]][] = [[e, edited, []]];
  for (const [before, after, path] of waiting) {
    if (before === after) continue;
    const { length } = before.children;
    if (origins.get(after) === before && before.tag === after.tag && length > 0 && length === after.children.length) {
      for (const [index, child] of before.children.entries())
        waiting.push([child, after.children[index] as Expr, [...path, index]]);
    } else {
      patches.push({ path, replacement: after });
      inversePatches.push({ path, replacement: before });
    }
  }
  return [edited, patches, inversePatches];
}

/**
 * The tree with patches applied in order. The result is checked as a whole, as that of {@link edit} is.
 *
 * @param e The tree to start from, which is left as it is.
 * @param patches The changes, such as those that {@link editWithPatches} gave.
 * @throws `INVALID_EDIT` for a path that the tree does not have.
 * @group Editing
 * @example
 * print(applyPatches(parse("f(x)"), [{ path: [0], replacement: variable("g") }])); // => "g(x)"
 */
export function applyPatches<E extends Expr>(e: E, patches: readonly Patch[]): ExprIn<E["domain"]>;
export function applyPatches(e: Expr, patches: readonly Patch[]): Expr {
  checkExpr("applyPatches", e);
  if (!Array.isArray(patches)) refuse("applyPatches", "an array of patches", patches);
  // Plain copies along each path, so that no half-patched tree meets a domain's grammar.
  const holder: unknown[] = [e];
  for (const patch of patches) {
    if (!Array.isArray(patch?.path)) refuse("applyPatches", "patches with a path and a replacement", patch);
    checkExpr("A patch's replacement", patch.replacement);
    let siblings = holder;
    let at = 0;
    for (const index of patch.path) {
      const copy = copyOf(siblings[at]);
      if (typeof index !== "number" || !(index in copy.children)) {
        fail(
          "INVALID_EDIT",
          `The tree has no node at the path ${describe(patch.path)}. Apply a patch to the tree it was made for.`,
        );
      }
      siblings[at] = copy;
      siblings = copy.children;
      at = index;
    }
    siblings[at] = patch.replacement;
  }
  return keepDomain(new Drafting().build(holder[0]), e.domain);
}
