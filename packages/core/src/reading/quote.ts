import { checkFunction, isObject, refuse } from "../arguments.js";
import { defaultDomain } from "../domains/domain.js";
import { fail } from "../errors.js";
import { arg } from "../nodes/leaves.js";
import { placeOf, type Span } from "../nodes/node.js";
import { variableName } from "../placeholder.js";
import { syntaxOf } from "../syntax/syntax.js";
import { Lexer } from "../tokens/lexer.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Inferred } from "../types/inferred.js";
import { strictly } from "./faults.js";
import { instantiate } from "./instantiate.js";
import { ParseError } from "./parse-error.js";
import { MAX_DEPTH, Parser } from "./parser.js";

/** What a name in the body stands for: a parameter, or one key that is destructured from it. */
interface Binding {
  readonly index: number;
  readonly key?: string;
}

function refuseForm(lexer: Lexer, advice: string): never {
  const { source, start, end } = lexer;
  const reason = `quote reads an arrow function whose body is one expression. ${advice}`;
  throw new ParseError("UNSUPPORTED_SYNTAX", reason, { source, start, end });
}

/** Reads up to the arrow, and gives the bindings by name and the number of parameters. */
function readParameters(lexer: Lexer): [Map<string, Binding>, number] {
  const bindings = new Map<string, Binding>();
  const refuseHeader = (): never =>
    refuseForm(lexer, "Write (a, b) => a + b, with plain or destructured names, and no defaults, rest or async.");
  const name = (): string => {
    const { kind, text } = lexer;
    if (kind !== "name") refuseHeader();
    lexer.next();
    return text;
  };
  const until = (closer: string, read: () => void): void => {
    while (!lexer.take(closer)) {
      read();
      if (lexer.text !== closer && !lexer.take(",")) refuseHeader();
    }
  };
  let count = 0;
  const parameter = (): void => {
    const index = count++;
    if (!lexer.take("{")) bindings.set(name(), { index });
    else {
      until("}", () => {
        const key = name();
        bindings.set(lexer.take(":") ? name() : key, { index, key });
      });
    }
  };
  if (lexer.take("(")) until(")", parameter);
  else parameter();
  if (!lexer.take("=>")) refuseHeader();
  if (lexer.text === "{") refuseForm(lexer, "Remove the braces and the return.");
  return [bindings, count];
}

/**
 * A tree from an arrow function's source. Its parameters become placeholders, and it is never called.
 * Values from outside come in through `captures`, which is the function's last parameter, so that a minifier's
 * renaming cannot break it. It reads the code as it runs: a compiler that folds constants, lowers `?.` or counts
 * coverage changes the tree.
 *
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
  const source = Function.prototype.toString.call(fn);
  const syntax = syntaxOf(defaultDomain);
  const lexer = new Lexer(source, syntax, strictly(source, syntax));
  const [bindings, count] = readParameters(lexer);
  const body = new Parser(lexer, {
    domain: defaultDomain,
    maxDepth: MAX_DEPTH,
    lambdas: false,
    takesVoid: true,
  }).parse();

  const nameOf = (node: Expr | undefined): string | undefined => variableName(node?.value);
  const isCaptures = (binding: Binding | undefined): boolean => captures !== undefined && binding?.index === count - 1;
  const readsCapture = (node: Expr): boolean => {
    const binding = bindings.get(nameOf(node.children[0]) ?? "");
    return node.tag === "member" && isCaptures(binding) && binding?.key === undefined;
  };
  const captured = (key: string): unknown =>
    isObject(captures) && key in captures
      ? captures[key]
      : fail("FREE_NAME", `quote's captures have no ${key}. They go to the function's last parameter.`);
  const fill = (slot: Expr): unknown => {
    const name = nameOf(slot);
    if (name === undefined) return captured(slot.children[1]?.value as string);
    const binding = bindings.get(name);
    if (!binding) {
      const reason = `${name} is not a parameter. Pass it in captures: quote((x, { ${name} }) => …, { ${name} }).`;
      throw new ParseError("FREE_NAME", reason, placeOf(slot) as Span);
    }
    const { index, key } = binding;
    if (isCaptures(binding)) return key === undefined ? captures : captured(key);
    return key === undefined ? arg(index) : arg(index).get(key);
  };
  return instantiate(body, (node) => nameOf(node) !== undefined || readsCapture(node), fill);
}
