// The transform from a tree to the source of a RegExp with the flag u. Its data is the scope of the marks.

import {
  _,
  _expr,
  _left,
  _state,
  _value,
  binaryExpr,
  call,
  constant,
  type Expr,
  foldTree,
  type Grammar,
  naryExpr,
  nullaryExpr,
  or_,
  pack,
  primitive,
  rec,
  type Self,
  terminal,
  unaryExpr,
  vararg,
  when,
} from "espalier";
import { Class, OneOf } from "./grammar.js";
import { Nestable, refuse, type Scope } from "./scope.js";

/** Escapes all that could be syntax, in a set or outside one. */
export const escaped = (text: string): string =>
  text.replace(/[^\p{L}\p{N} _,:@'"]/gu, (char) =>
    /[$()*+./?[\\\]^{|}]/.test(char) ? `\\${char}` : `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );

const BREAK = "\\n\\r\\u2028\\u2029";
const SOURCES = new Map(
  Object.entries({
    digit: "\\d",
    word: "\\w",
    space: "\\s",
    letter: "\\p{L}",
    start: "^",
    end: "$",
    lineStart: `(?<=^|[${BREAK}])`,
    lineEnd: `(?=$|[${BREAK}])`,
    wordBoundary: "\\b",
  }),
);
const sourceOf = (name: string): string => SOURCES.get(name) ?? refuse(`There is no class or anchor named ${name}.`);

const Text = when(terminal(String), call(escaped, _value));
const RangeText = when(
  binaryExpr("range", Text, Text),
  call((...ends) => ends.join("-"), pack(Text)),
);
const InSet = or_(Text, RangeText, when(Class, call(sourceOf, _value)));

function quantifier({ children: [, min, max] }: Expr): string {
  const bounds = `${min?.value},${max?.value === Infinity ? "" : max?.value}`;
  return { "0,": "*", "1,": "+", "0,1": "?" }[bounds] ?? `{${min?.value === max?.value ? min?.value : bounds}}`;
}

export const ToSource = rec((self: Self<string>) => {
  const group = (tag: string, open: string, close: string, Child: Grammar<unknown, string> = self) =>
    when(
      naryExpr(tag, vararg(Child)),
      call((...parts) => open + parts.join("") + close, pack(Child)),
    );
  const scoped = <E>(step: (node: E, scope: Scope) => string) =>
    primitive((node: E, _unused: unknown, scope: Scope) => step(node, scope));
  const within = (pattern: Expr, scope: Scope): string => self(pattern, undefined, scope);
  const Repeated = or_(
    when(OneOf, self),
    when(
      _,
      call((source) => `(?:${source})`, self),
    ),
  );

  return or_(
    Text,
    when(nullaryExpr("any", _), constant("[^]")),
    when(nullaryExpr(_, String), call(sourceOf, _value)),
    when(
      RangeText,
      call((range) => `[${range}]`, RangeText),
    ),
    group("set", "[", "]", InSet),
    group("notSet", "[^", "]", InSet),
    group("sequence", "", ""),
    // A run of alternatives is one group, since thousands of nested ones would crash the engine.
    when(
      naryExpr("either", vararg(self)),
      call(
        (sources) => `(?:${sources.slice(1)})`,
        foldTree(
          _expr,
          constant(""),
          call((before, source) => `${before}|${source}`, _state, self),
        ),
      ),
    ),
    group("followedBy", "(?=", ")"),
    group("notFollowedBy", "(?!", ")"),
    group("precededBy", "(?<=", ")"),
    group("notPrecededBy", "(?<!", ")"),
    group("lazy", "", "?"),
    when(
      naryExpr("repeat", self, _, _),
      call((source, times) => source + times, call(Repeated, _left), quantifier),
    ),
    when(
      unaryExpr("mark", self),
      scoped(({ children: [inner] }, scope) => scope.mark(undefined, () => `(${within(inner, scope)})`)),
    ),
    when(
      binaryExpr("mark", Text, self),
      scoped(({ children: [name, inner] }, scope) => scope.mark(name.value, () => `(${within(inner, scope)})`)),
    ),
    when(
      unaryExpr("backReference", or_(terminal(String), terminal(Number))),
      scoped(({ children: [key] }, scope) => `(?:\\${scope.groupOf(key.value)})`),
    ),
    when(
      binaryExpr("action", self, _),
      scoped(({ children: [inner] }, scope) => {
        scope.noteAction();
        return within(inner, scope);
      }),
    ),
    when(
      terminal(Nestable),
      scoped(({ value }, scope) => `(${within(value.pattern, scope.nest(value))})`),
    ),
  );
});
