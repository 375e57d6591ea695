import type { BuiltInTag, Expr } from "@espalier/core";
import {
  andThen,
  arityWanted,
  codeOf,
  collect,
  type Inferred,
  type Infers,
  isLeafNode,
  isObject,
  type Operator,
  operators,
  refuse,
  type Shaped,
  type TagsWith,
  withChildren,
} from "@espalier/core/internal";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { type Matcher, type Test, testAll, testPair } from "../matching/matcher.js";
import { now } from "../matching/session.js";
import type { Step } from "../transform.js";
import type { Grammar, GrammarOf, ShapeOf, ShapesOf, Tagged, TagPattern, Vararg } from "../types/grammar.js";
import { tagFrom } from "./tags.js";

/**
 * As an element's last child, matches all further children, none or many. Each is transformed by `grammar`.
 *
 * @param grammar What each of those children must match.
 * @group Grammars
 * @example
 * matches(parse("f(1, 2, 3)"), function_(_, vararg(terminal(Number)))); // => true
 */
export function vararg<G extends Grammar>(grammar: G): Vararg<ShapeOf<G>>;
export function vararg(grammar: Grammar): unknown {
  checkedMatcher("vararg", grammar);
  return Object.freeze({ repeated: grammar });
}

const isVararg = (child: unknown): child is Vararg => isObject(child) && "repeated" in child;

/** Pass-through: the node with each child transformed by the step for its index. */
export function passChildren(stepAt: (index: number) => Step, rebuild = withChildren): Step {
  return (node, state, data) => {
    const children = collect(node.children.length, (index) => stepAt(index)(node.children[index] as Expr, state, data));
    return andThen(children, (transformed) => rebuild(node, transformed));
  };
}

function nodeElement(user: string, tag: string | undefined, given: readonly (Grammar | Vararg)[]): Grammar {
  const last = given.at(-1);
  const rest = isVararg(last) ? last.repeated : undefined;
  const children = Object.freeze(rest ? given.slice(0, -1) : [...given]) as readonly Grammar[];
  const matchers = [...children, ...(rest ? [rest] : [])].map((child) => checkedMatcher(user, child));
  const tests = matchers.map((matcher) => matcher.test);
  const code = operators.get(tag ?? "")?.code;
  const count = children.length;

  const test: Test =
    code !== undefined && count === 2 && !rest
      ? (node) => codeOf(node) === code && node.children.length === 2 && testPair(tests, node)
      : (node) =>
          (code === undefined ? !isLeafNode(node) && (tag === undefined || node.tag === tag) : codeOf(node) === code) &&
          (rest ? node.children.length >= count : node.children.length === count) &&
          testAll(tests, node, true, 0, now.session);
  const apply = passChildren((index) => (matchers[Math.min(index, count)] as Matcher).apply);
  return createGrammar({ kind: "node", tag, children, rest }, { test, apply });
}

type Children = readonly Grammar[] | readonly [...Grammar[], Vararg];

type ChildrenFor<Tag> =
  Tag extends TagsWith<"prefix" | "postfix" | "group">
    ? readonly [Grammar | Vararg]
    : Tag extends TagsWith<"infix" | "member" | "subscript">
      ? readonly [Grammar, Grammar | Vararg] | readonly [Vararg]
      : Tag extends "ifElse"
        ? readonly [Grammar, Grammar, Grammar] | readonly [...Grammar[], Vararg]
        : Children;

/** `Gs`, or else the children as they were `Given`, with the cure in place of each that is no grammar. */
type Grammars<Gs, Given extends readonly unknown[]> = (Given extends readonly Shaped[]
  ? { checked: Gs }
  : { checked: { [K in keyof Given]: Given[K] extends Shaped ? unknown : NoGrammar } })["checked"];

type NoGrammar = "a child is a grammar: to match a value or a class, write terminal(Number)";

/**
 * Makes the grammar for one built-in operator, from a grammar for each child. As a transform, that grammar passes
 * through: it gives the node with each child transformed, or the same node where none changed.
 *
 * @throws `WRONG_ARITY` for a number of children that the operator never has.
 * @group Operator elements
 * @example
 * const element: OperatorElement<"plus"> = plus;
 */
export type OperatorElement<Tag extends BuiltInTag> = <
  Gs extends ChildrenFor<Tag>,
  Given extends readonly unknown[] = [],
  Checked extends readonly unknown[] = Grammars<Gs, Given>,
>(
  ...children: Infers<Gs> | Infers<Given> | Inferred<Checked>
) => GrammarOf<["node", Tag, ShapesOf<Gs>], Expr, Gs>;

export function element<Tag extends BuiltInTag>(tag: Tag): OperatorElement<Tag>;
export function element(tag: string): unknown {
  return (...children: (Grammar | Vararg)[]): Grammar => {
    const grammar = nodeElement(tag, tag, children);
    const wanted = (count: number): string | undefined => arityWanted(operators.get(tag) as Operator, count);
    const counts = isVararg(children.at(-1)) ? [-1, 0, 1, 2] : [0];
    if (counts.every((more) => wanted(children.length + more))) {
      refuse(tag, wanted(children.length) as string, children.length, "WRONG_ARITY");
    }
    return grammar;
  };
}

function ofArity(user: string, arity: number, tag: TagPattern, children: readonly Grammar[]): Grammar {
  if (children.length !== arity) refuse(user, `${arity} grammars after the tag`, children.length, "WRONG_ARITY");
  for (const child of children) checkedMatcher(user, child);
  return nodeElement(user, tagFrom(user, tag), children);
}

/**
 * Matches a node with this tag, or any for `_`, and one child. As a transform, it passes through.
 *
 * @param tag The node's tag, or `_`.
 * @param operand The grammar of the child.
 * @group Grammars
 * @example
 * matches(parse("!a"), unaryExpr(_, _)); // => true
 */
export function unaryExpr<Tag extends TagPattern, G extends Grammar>(
  tag: Tag,
  operand: G,
): GrammarOf<Tagged<"node", Tag, [[ShapeOf<G>]]>, Expr>;
export function unaryExpr(tag: TagPattern, ...children: Grammar[]): Grammar {
  return ofArity("unaryExpr", 1, tag, children);
}

/**
 * Matches a node with this tag, or any for `_`, and two children. As a transform, it passes through.
 *
 * @param tag The node's tag, or `_`.
 * @param left The grammar of the first child.
 * @param right The grammar of the second child.
 * @group Grammars
 * @example
 * matches(makeExpr("dot", 1, 2), binaryExpr("dot", _, _)); // => true
 */
export function binaryExpr<Tag extends TagPattern, L extends Grammar, R extends Grammar>(
  tag: Tag,
  left: L,
  right: R,
): GrammarOf<Tagged<"node", Tag, [[ShapeOf<L>, ShapeOf<R>]]>, Expr>;
export function binaryExpr(tag: TagPattern, ...children: Grammar[]): Grammar {
  return ofArity("binaryExpr", 2, tag, children);
}

/**
 * Matches a node with this tag, or any for `_`, and these children. It never matches a leaf.
 * As a transform, it passes through.
 *
 * @param tag The node's tag, or `_`.
 * @param children A grammar for each child. The last may be a {@link vararg}.
 * @throws `INVALID_GRAMMAR` for a {@link vararg} that is not last.
 * @group Grammars
 * @example
 * matches(parse("a ? b : c"), naryExpr(_, vararg(terminal(_)))); // => true
 */
export function naryExpr<Tag extends TagPattern, Gs extends Children>(
  tag: Tag,
  ...children: Gs
): GrammarOf<Tagged<"node", Tag, [ShapesOf<Gs>]>, Expr>;
export function naryExpr(tag: TagPattern, ...children: (Grammar | Vararg)[]): Grammar {
  return nodeElement("naryExpr", tagFrom("naryExpr", tag), children);
}
