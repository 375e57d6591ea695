import { checkFunction, isObject, refuse } from "../arguments.js";
import { fail } from "../errors.js";
import { withChildren } from "../nodes/construct.js";
import { arg } from "../nodes/leaves.js";
import { placeOf, type Span } from "../nodes/node.js";
import { operators } from "../operators/operator.js";
import { variableName } from "../placeholder.js";
import { foldUp } from "../trees/fold-up.js";
import { replaceFree } from "../trees/replace-free.js";
import { walk } from "../trees/walk.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Inferred } from "../types/inferred.js";
import { fillWithinLambdas, holeFor, isHole } from "./holes.js";
import { ParseError } from "./parse-error.js";
import { type Binding, readQuotedFunction } from "./quoted-function.js";

/** One place where the body uses a parameter. */
interface Use extends Binding {
  readonly leaf: Expr;
  /** Whether the parameter is the captures. */
  readonly isCaptured: boolean;
}

const useAt = (node: Expr | undefined): Use | undefined => (node && isHole(node) ? (node.value as Use) : undefined);

/** The key of a node such as `captures.rate`. */
function keyReadBy({ tag, children }: Expr): string | undefined {
  const use = tag === "member" ? useAt(children[0]) : undefined;
  return use?.isCaptured && use.key === undefined ? (children[1]?.value as string) : undefined;
}

/** Whether calling `captures[key]` needs `captures` as `this`. Any other function is a leaf of its own. */
function needsReceiver(captures: object, key: string): boolean {
  const method: unknown = Reflect.get(captures, key);
  if (typeof method !== "function") return false;
  return !Object.hasOwn(captures, key) || /\b(?:this|super)\b/.test(Function.prototype.toString.call(method));
}

/** In JavaScript a destructured name is a copy, but in the tree it is a member of the caller's object. */
function checkWrite(node: Expr): void {
  const use = operators.get(node.tag)?.writes ? useAt(node.children[0]) : undefined;
  if (use?.key === undefined || use.isCaptured) return;
  const reason = `quote cannot assign to a destructured name. To change the caller's object, write (o) => (o.${use.key} = …).`;
  throw new ParseError("UNSUPPORTED_SYNTAX", reason, placeOf(use.leaf) as Span);
}

/** The body with a hole, whose value is a {@link Use}, for each of its free variables. */
function templateOf(source: string, hasCaptures: boolean): Expr {
  const { bindings, count, body } = readQuotedFunction(source);
  return replaceFree(body, (leaf) => {
    const name = variableName(leaf.value);
    if (name === undefined) return undefined;
    const binding = bindings.get(name);
    if (binding) return holeFor({ ...binding, leaf, isCaptured: hasCaptures && binding.index === count - 1 });
    const reason = `${name} is not a parameter. Pass it in captures: quote((x, { ${name} }) => …, { ${name} }).`;
    throw new ParseError("FREE_NAME", reason, placeOf(leaf) as Span);
  });
}

/**
 * A tree from an arrow function's source. Its parameters become placeholders, an arrow within it
 * becomes a lambda, and it is never called.
 * Values from outside come in through `captures`, which is the function's last parameter, so that a minifier's
 * renaming cannot break it. It reads the code as it runs: a compiler that folds constants, lowers `?.` or counts
 * coverage changes the tree.
 *
 * @param fn An arrow function whose body is one expression.
 * @throws {@link ParseError} for a free name (`FREE_NAME`), or a body that is not one expression.
 * @group Text
 * @example
 * print(quote((a: number, b: number) => (b - a) / b)); // => "(_2 - _1) / _2"
 * print(quote((price: number, { rate }) => price * rate, { rate: 1.2 })); // => "_1 * 1.2"
 */
export function quote<Args extends unknown[] = number[], R = unknown>(fn: (...args: Args) => R): Expr<Domain, R>;
/** @hidden */
export function quote<C extends object, R = unknown>(
  fn: ((...args: (number & Inferred<C>)[]) => R) | CallableFunction,
  captures: C,
): Expr<Domain, R>;
export function quote(fn: unknown, captures?: unknown): Expr {
  checkFunction("quote", fn);
  if (captures !== undefined && !isObject(captures)) refuse("quote", "an object of captures", captures);
  const template = templateOf(Function.prototype.toString.call(fn), captures !== undefined);
  const methods = new Set<Expr>();
  for (const node of walk(template)) {
    checkWrite(node);
    const callee = operators.get(node.tag)?.fixity === "call" ? node.children[0] : undefined;
    const key = callee && keyReadBy(callee);
    if (callee && key !== undefined && captures && needsReceiver(captures, key)) methods.add(callee);
  }

  const captured = (key: string): unknown =>
    captures && key in captures
      ? captures[key]
      : fail("FREE_NAME", `quote's captures have no ${key}. They go to the function's last parameter.`);
  const meaningOf = ({ index, key, isCaptured }: Use): unknown => {
    if (isCaptured) return key === undefined ? captures : captured(key);
    return key === undefined ? arg(index) : arg(index).get(key);
  };
  const withValues = (node: Expr, children: Expr[]): Expr => {
    const key = methods.has(node) ? undefined : keyReadBy(node);
    if (key !== undefined) return holeFor(captured(key));
    const use = useAt(node);
    return use ? holeFor(meaningOf(use)) : withChildren(node, children);
  };
  return fillWithinLambdas(foldUp(template, withValues), (hole) => hole.value);
}
