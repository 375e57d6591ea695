import { type Expr, isExpr } from "@espalier/core";
import {
  afterwards,
  andThen,
  type Callback,
  checkExpr,
  type Inferred,
  isLeafNode,
  operandsUnder,
  PAUSED,
  refuse,
} from "@espalier/core/internal";
import type { Transform } from "@espalier/grammar";
import { fromStep, type Step, stepOf } from "@espalier/grammar/internal";
import type { PrimitiveOf } from "./types/arguments.js";

type ItemOf<Sequence> = Sequence extends Iterable<infer Item> ? Item : Expr;

/**
 * A fold, made of three transforms. `sequence` gives any iterable, or an expression for its children. `state0` gives
 * the first state. `fn` is applied to each item with the state so far and the same data, and gives the next state.
 *
 * @group Transforms
 * @example
 * const anyFold: Fold = reverseFold;
 */
export type Fold = <Sequence, First, Next = First, E = Expr>(
  sequence: Transform<Sequence, Inferred<E>>,
  state0: Transform<First, Inferred<E>>,
  fn: Callback<[item: ItemOf<Inferred<Sequence>>, state: Inferred<First>, data: unknown], Next>,
) => PrimitiveOf<unknown extends First ? Next : unknown extends Next ? First : First | Next, E>;

function itemsOf(user: string, sequence: unknown): Iterable<unknown> {
  if (isExpr(sequence)) return sequence.children;
  const isIterable = sequence !== undefined && sequence !== null && Symbol.iterator in Object(sequence);
  return isIterable
    ? (sequence as Iterable<unknown>)
    : refuse(user, "a sequence that is an expression or an iterable", sequence);
}

/** As in Proto, the tag to descend through is that of the expression which the fold is applied to. */
function* treeItemsOf(user: string, sequence: unknown, root: Expr): Iterable<unknown> {
  checkExpr(user, root);
  for (const item of isExpr(sequence) && isLeafNode(sequence) ? [sequence] : itemsOf(user, sequence)) {
    if (!isExpr(item)) yield item;
    else yield* operandsUnder(item, root.tag);
  }
}

function foldItems(first: unknown, items: Iterator<unknown>, step: Step, data: unknown): unknown {
  let state = first;
  for (let next = items.next(); !next.done; next = items.next()) {
    state = step(next.value as Expr, state, data);
    if (state === PAUSED) return afterwards(foldItems, items, step, data);
  }
  return state;
}

function folding(user: string, list: typeof treeItemsOf, reversed: boolean): Fold {
  return (sequence, state0, fn) => {
    const [getSequence, getFirst, step] = [stepOf(user, sequence), stepOf(user, state0), stepOf(user, fn)];
    return fromStep((e, state, data) =>
      andThen(getSequence(e, state, data), (found) =>
        andThen(getFirst(e, state, data), (first) => {
          const items = list(user, found, e);
          return foldItems(first, (reversed ? [...items].reverse() : items)[Symbol.iterator](), step, data);
        }),
      ),
    );
  };
}

/**
 * Folds a sequence from first to last. See {@link Fold} for its three transforms.
 *
 * @group Transforms
 * @example
 * fold(_, constant(""), (child, text) => text + print(child))(parse("a ? b : c")); // => "abc"
 */
export const fold: Fold = /* @__PURE__ */ folding("fold", itemsOf, false);

/**
 * Folds a sequence from last to first.
 *
 * @group Transforms
 * @example
 * reverseFold(_, constant(""), (child, text) => text + print(child))(parse("a ? b : c")); // => "cba"
 */
export const reverseFold: Fold = /* @__PURE__ */ folding("reverseFold", itemsOf, true);

/**
 * As {@link fold}, but it descends through nodes with the root's tag, so that `a + b + c` has three items.
 * A leaf is its own one item.
 *
 * @group Transforms
 * @example
 * foldTree(_, constant(0), (_item, count) => count + 1)(parse("a + b * c + d")); // => 3
 */
export const foldTree: Fold = /* @__PURE__ */ folding("foldTree", treeItemsOf, false);

/**
 * As {@link foldTree}, from last to first.
 *
 * @group Transforms
 * @example
 * reverseFoldTree(_, constant(""), (item, text) => text + print(item))(parse("a + b + c")); // => "cba"
 */
export const reverseFoldTree: Fold = /* @__PURE__ */ folding("reverseFoldTree", treeItemsOf, true);
