import {
  applyPatches,
  defineDomain,
  edit,
  editWithPatches,
  equals,
  isExpr,
  lit,
  or_,
  parse,
  plus,
  print,
  rec,
  terminal,
} from "espalier";
import fc from "fast-check";
import { produce } from "immer";
import { expect, test } from "vitest";
import { trees } from "../../test/arbitraries.js";
import { refusal } from "../../test/refusal.js";

test("an edit gives real nodes, leaves the original alone and shares what it did not touch", () => {
  const e = parse("(a - b) * 2");
  const edited = edit(e, (draft) => {
    draft.children[1].value = 3;
  });
  expect([print(edited.add(1)), print(e), isExpr(edited.children[1])]).toEqual([
    "(a - b) * 3 + 1",
    "(a - b) * 2",
    true,
  ]);
  expect(edited.children[0]).toBe(e.children[0]);
  expect(edit(e, () => {})).toBe(e);
});

test("tags and children can change", () => {
  const edited = edit(parse("f(a + b)"), (draft) => {
    draft.children[1].tag = "minus";
    draft.children[1].children.reverse();
    draft.children.push(parse("c * d"));
  });
  expect(print(edited)).toBe("f(b - a, c * d)");
});

test("a node can be wrapped, the root too, but not by a builder", () => {
  const e = parse("a + 1");
  const wrapped = (part) => ({ tag: "negate", children: [part] });
  expect(print(edit(e, wrapped))).toBe("-(a + 1)");
  expect(
    print(
      edit(e, (draft) => {
        draft.children[0] = wrapped(draft.children[0]);
      }),
    ),
  ).toBe("-a + 1");
  expect(refusal(() => edit(e, (draft) => lit(2).mul(draft)))).toMatch(/^INVALID_EDIT: A builder cannot take/);
});

test("a shared node changes in one place only", () => {
  const one = lit(1);
  expect(
    print(
      edit(one.add(one), (draft) => {
        draft.children[0].value = 2;
      }),
    ),
  ).toBe("2 + 1");
});

test("the result is checked for arity and against its domain", () => {
  expect(
    refusal(() =>
      edit(parse("a + b"), (draft) => {
        draft.children.pop();
      }),
    ),
  ).toMatch(/^WRONG_ARITY/);
  const Sums = defineDomain({ name: "Sums", grammar: rec((self) => or_(terminal(Number), plus(self, self))) });
  expect(
    refusal(() =>
      edit(lit(1, Sums).add(2), (draft) => {
        draft.children[1].value = "2";
      }),
    ),
  ).toMatch(/^OUTSIDE_DOMAIN/);
  expect(
    refusal(() =>
      edit(parse("a + b"), (draft) => {
        draft.value = 1;
      }),
    ),
  ).toMatch(/^INVALID_EDIT/);
});

test("users' values are never frozen or changed, and immer's settings are left alone", () => {
  const [held, given, map] = [{ list: [1] }, { list: [2] }, new Map()];
  const edited = edit(lit(held).call(0, map), (draft) => {
    draft.children[0].value.list.push(2);
    draft.children[1].value = given;
  });
  expect([held, edited.children[0].value]).toEqual([{ list: [1] }, { list: [1, 2] }]);
  expect([edited.children[1].value === given, edited.children[2].value === map]).toEqual([true, true]);
  expect([held, held.list, given, given.list, map].some(Object.isFrozen)).toBe(false);
  expect(
    Object.isFrozen(
      produce({ a: 1 }, (draft) => {
        draft.a = 2;
      }),
    ),
  ).toBe(true);
});

test("patches redo an edit, and their inverses undo it", () => {
  const property = fc.property(
    trees,
    fc.array(fc.tuple(fc.array(fc.nat(), { maxLength: 3 }), trees), { maxLength: 3 }),
    (e, changes) => {
      const [edited, patches, inverses] = editWithPatches(e, (draft) => {
        for (const [path, replacement] of changes) {
          const node = path.reduce(
            (at, step) =>
              isExpr(at.children[step % at.children.length]) ? at : (at.children[step % at.children.length] ?? at),
            draft,
          );
          if (node.children.length === 0) node.value = "edited";
          else node.children.reverse()[0] = replacement;
        }
      });
      return equals(applyPatches(e, patches), edited) && equals(applyPatches(edited, inverses), e);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test("a patch names the smallest part, and is refused where the tree has no such place", () => {
  const [, patches] = editWithPatches(parse("a + b * 2"), (draft) => {
    draft.children[1].children[1].value = 3;
  });
  expect(patches.map(({ path, replacement }) => [path, replacement.value])).toEqual([[[1, 1], 3]]);
  expect(refusal(() => applyPatches(parse("a"), patches))).toMatch(/^INVALID_EDIT/);
});
