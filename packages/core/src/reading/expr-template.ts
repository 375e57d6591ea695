import { refuse } from "../arguments.js";
import { defaultDomain } from "../domains/domain.js";
import { syntaxOf } from "../syntax/syntax.js";
import { HOLE, Lexer } from "../tokens/lexer.js";
import { walk } from "../trees/walk.js";
import type { Expr } from "../types/expr.js";
import { strictly } from "./faults.js";
import { fillWithinLambdas, hasLambdas, isHole } from "./holes.js";
import { instantiate } from "./instantiate.js";
import { MAX_DEPTH, Parser } from "./parser.js";

interface Template {
  readonly tree: Expr;
  readonly binds: boolean;
}

const templates = new WeakMap<TemplateStringsArray, Template>();

function readTemplate(strings: TemplateStringsArray): Template {
  const holes = new Map<number, number>();
  let source = "";
  for (const [index, raw] of strings.raw.entries()) {
    if (index > 0) holes.set(source.length, index - 1);
    // Escapes are the expression's own, but for the two that the surrounding template needs.
    source +=
      (index > 0 ? HOLE : "") + raw.replace(/\\./gs, (pair) => ("`$".includes(pair.charAt(1)) ? pair.charAt(1) : pair));
  }
  const syntax = syntaxOf(defaultDomain);
  const lexer = new Lexer(source, syntax, strictly(source, syntax), { holes });
  const template = new Parser(lexer, { domain: defaultDomain, maxDepth: MAX_DEPTH, lambdas: true }).parse();
  const used = new Set([...walk(template)].filter(isHole).map((hole) => hole.value));
  for (const [offset, index] of holes) {
    const reason = "An interpolation is an operand, so it cannot stand in a string or a comment. Join strings with +.";
    if (!used.has(index)) lexer.fail(reason, offset, offset + HOLE.length);
  }
  return { tree: template, binds: hasLambdas(template) };
}

/**
 * A tree from real operators. An interpolated expression is a subtree, and any other value is a leaf, never text.
 * An arrow function is a lambda, and its parameters never capture a variable of what is interpolated.
 *
 * @param strings The template's text, in JavaScript's expression syntax.
 * @param values The subtrees and values that are interpolated.
 * @throws {@link ParseError} as {@link parse} does.
 * @remarks Each call site is parsed once.
 * @group Text
 * @example
 * print(expr`(${_2} - ${_1}) / ${"a + b"}`); // => '(_2 - _1) / "a + b"'
 */
export function expr(strings: TemplateStringsArray, ...values: readonly unknown[]): Expr {
  if (strings?.raw?.length !== values.length + 1)
    refuse("expr", "a template, as in expr`a + b` (parse reads strings)", strings);
  const template = templates.get(strings) ?? readTemplate(strings);
  templates.set(strings, template);
  const { tree, binds } = template;
  if (values.length === 0) return tree;
  const fill = (hole: Expr): unknown => values[hole.value as number];
  return binds ? fillWithinLambdas(tree, fill) : instantiate(tree, isHole, fill);
}
