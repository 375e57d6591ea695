import type { Expr, Leaf, Terminal } from "@espalier/core";
import type { AsNodes, Clauses, LeafClause, LogicClause, NodeClause, Scope, TopScope } from "@espalier/core/internal";
import type { Grammar, ShapeOf } from "./grammar.js";

/**
 * The type of a grammar's trees: a union that a `switch` on `tag` narrows. What only the run time can check, such as
 * `not_` and `if_`, is left out of it.
 *
 * @group Static types
 * @example
 * const Sums = rec((self) => or_(terminal(Number), plus(self, self)));
 * const total = (e: Infer<typeof Sums>): number =>
 *   e.tag === "terminal" ? e.value : total(e.children[0]) + total(e.children[1]);
 * total(lit(1).add(2)); // => 3
 */
export type Infer<G extends Grammar> = Tree<ShapeOf<G>> extends infer T extends Expr ? T : never;

// The `infer` hides the recursion from the checker while `S` is still generic, when it would follow it for ever.
type Tree<S, In extends Scope = TopScope> = TreeOfClause<Clauses<S, In>> extends infer T ? T : never;

type TreeOfClause<C> = C extends LeafClause
  ? C["tag"] extends "terminal"
    ? Terminal<C["value"]>
    : Leaf<TagOrAny<C["tag"]>, C["value"]>
  : C extends NodeClause
    ? Branch<
        TagOrAny<C["tag"]>,
        [C["fixed"], C["rest"], C["scope"]["self"], C["scope"]["rules"], C["scope"]["isNested"]]
      >
    : C extends LogicClause<"and" | "maybe">
      ? TreeOfAll<C["parts"], C["scope"]>
      : Expr;

type TagOrAny<Tag> = Tag extends string ? Tag : string;

// The first part that says anything stands for all. An intersection would make the checker unfold a recursion at once.
type TreeOfAll<Parts, In extends Scope> = Parts extends [infer First, ...infer Others]
  ? true extends SaysNothing<Tree<First, In>>
    ? TreeOfAll<Others, In>
    : Tree<First, In>
  : Expr;

type SaysNothing<T> = T extends { tag: infer Tag; value: infer Value }
  ? [string, unknown] extends [Tag, Value]
    ? true
    : false
  : false;

/** A node's clause as a plain tuple, which a user's declarations can spell out. */
type Operands = [fixed: unknown, rest: unknown, self: unknown, rules: unknown, isNested: boolean];

type ScopeOf<C extends Operands> = Scope<C[2], C[3], C[4]>;

type Trees<Shapes, In extends Scope> = { [K in keyof Shapes]: Tree<Shapes[K], In> };

/**
 * An operator node among a grammar's trees, as {@link Infer} gives it. Its children are worked out when they are
 * read, so that the type can be recursive.
 *
 * @group Static types
 * @example
 * const Negation = negate(terminal(Number));
 * const tree: Infer<typeof Negation> = lit(1).neg();
 * tree.children[0].value + 1; // => 2
 */
export interface Branch<out Tag extends string, in out C extends Operands> extends Expr {
  /** The operator's tag. */
  readonly tag: Tag;
  /** The operands. */
  readonly children: AsNodes<ChildrenOf<Trees<C[0], ScopeOf<C>>, Tree<C[1], ScopeOf<C>>> extends infer T ? T : never>;
  /** Only a leaf has a value. */
  readonly value: undefined;
}

type ChildrenOf<Fixed, Rest> = Fixed extends readonly unknown[]
  ? [Rest] extends [never]
    ? Readonly<Fixed>
    : readonly [...Fixed, ...Rest[]]
  : never;
