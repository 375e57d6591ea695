import {
  _,
  _data,
  _expr,
  _left,
  _state,
  _value,
  call,
  constant,
  externalTransform,
  externalTransforms,
  fold,
  lit,
  named,
  negate,
  or_,
  type Primitive,
  type Rules,
  rec,
  rules,
  type Self,
  terminal,
  when,
} from "espalier";
import { expectTypeOf, test } from "vitest";

const e = lit(1).neg();

test("one rule's annotation types them all", () => {
  const { Size, Text, Length } = rules({
    Size: (r) =>
      or_(
        when(terminal(Number), _value),
        when(
          negate(r.Size),
          call((n) => -n, call(r.Size, _left)),
        ),
      ),
    Text: (r: Rules<{ Text: string; Size: number }>) =>
      when(
        r.Size,
        call((size) => size.toFixed(1), r.Size),
      ),
    Length: (r) =>
      when(
        r.Text,
        call((text) => text.length, r.Text),
      ),
  });
  expectTypeOf([Size(e), Text(e), Length(e)] as const).toEqualTypeOf<readonly [number, string, number]>();
  // @ts-expect-error the rule gives a number
  rules({ A: (r: Rules<{ A: string }>) => when(negate(r.A), constant(1)) });
  // @ts-expect-error there is no rule B
  rules({ A: (r: Rules<{ A: number; B: number }>) => when(negate(r.B), constant(1)) });
});

test("a type argument states an external transform's result", () => {
  const Calc = rec((self: Self<number>) =>
    or_(when(named("number", terminal(Number)), externalTransform<number>), when(negate(self), call(self, _left))),
  );
  expectTypeOf(Calc(e, undefined, externalTransforms<number>({ number: constant(1) }))).toBeNumber();
  // @ts-expect-error it is not stated
  rec((self: Self<number>) => when(named("negation", negate(self)), externalTransform));
  // @ts-expect-error the transform gives a string
  externalTransforms<number>({ number: constant("1") });
});

test("and the state and the data", () => {
  const soFar = _state<string[]>;
  const Tags = fold(
    _,
    soFar,
    call((tags, child, prefix) => [...tags, prefix.concat(child.tag)], soFar, _expr, _data<string>),
  );
  expectTypeOf(Tags(e, [], "a ")).toEqualTypeOf<string[]>();
  expectTypeOf(soFar).toExtend<Primitive<unknown>>();
});

test("what is not stated is unknown", () => {
  const First = rec((self) => or_(when(terminal(Number), _value), when(negate(self), call(self, _left))));
  expectTypeOf(First(e)).toBeUnknown();
  expectTypeOf(rules({ A: (r) => when(negate(r.A), call(r.A, _left)) }).A(e)).toBeUnknown();
  expectTypeOf(when(_, _state)(e)).toBeUnknown();
  // @ts-expect-error it does not become what is expected
  const n: number = _data(e);
  expectTypeOf(n).toBeNumber();
});

test("a recursion that gives void takes any branch", () => {
  const Visit = rec((self: Self<void>) => or_(when(terminal(Number), _value), when(negate(self), call(self, _left))));
  expectTypeOf(Visit(e)).toBeVoid();
});
