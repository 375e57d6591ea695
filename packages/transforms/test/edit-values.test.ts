import { edit, lit, parse, print, spanOf } from "espalier";
import { current, enableArrayMethods, enableMapSet, isDraft, original, produce } from "immer";
import { beforeAll, describe, expect, test } from "vitest";

function editsWork() {
  test("a Map or a Set within a leaf's object can be read", () => {
    const held = { rates: new Map([["a", 2]]), list: [new Set([3])], total: 0 };
    const edited = edit(lit(held), ({ value }) => {
      value.total = value.rates.get("a") + value.list[0].size;
    });
    expect([edited.value.total, held.total]).toEqual([3, 0]);
    expect(edited.value.rates).toBe(held.rates);
  });

  test("a leaf that holds a Map can be spread", () => {
    const map = new Map([["a", 1]]);
    const edited = edit(lit(map).neg(), (draft) => {
      draft.children[0] = { ...draft.children[0], tag: "table" };
    });
    expect(edited.children[0].tag).toBe("table");
    expect(edited.children[0].value).toBe(map);
  });

  test("one zero can take the place of the other", () => {
    const set = (from, to) => edit(lit(from), (draft) => void Object.assign(draft, { value: to })).value;
    expect([set(0, -0), set(-0, 0)]).toEqual([-0, 0]);
    expect(edit(lit({ list: [0] }), ({ value }) => void value.list.fill(-0)).value).toEqual({ list: [-0] });
  });

  test.each([
    ["pop", (children) => children.pop(), "[1, 2, 9]"],
    ["shift", (children) => children.shift(), "[2, 3, 9]"],
    ["splice", (children) => children.splice(1, 1)[0], "[1, 3, 9]"],
    ["concat", (children) => children.concat()[0], "[9, 2, 3, 9]"],
  ])("a change to a child that %s gave is kept", (_name, take, expected) => {
    const edited = edit(parse("[1, 2, 3]"), ({ children }) => {
      const child = take(children);
      child.value = 9;
      children.push(child);
    });
    expect(print(edited)).toBe(expected);
  });

  test("an item that is taken from a leaf's array is a copy", () => {
    const held = [{ n: 1 }];
    const edited = edit(lit(held), ({ value }) => {
      const item = value.pop();
      item.n = 2;
      value.push(item);
    });
    expect([held, edited.value]).toEqual([[{ n: 1 }], [{ n: 2 }]]);
  });

  test("a draft is still one to immer, and has an identity", () => {
    const seen = [];
    edit(parse("[1, 2]"), ({ children }) => {
      children[1].value = 3;
      seen.push(isDraft(children), original(children[1]).value, current(children[1]).value);
      seen.push(children.indexOf(children[1]));
    });
    expect(seen).toEqual([true, 2, 3, 1]);
  });
}

describe("with none of immer's plugins", () => {
  editsWork();

  test("none is turned on", () => {
    expect(() => produce(new Map(), () => {})).toThrow("MapSet");
  });
});

describe("once the application has turned them on", () => {
  beforeAll(() => {
    enableArrayMethods();
    enableMapSet();
  });

  test("a Map within a leaf's object is a draft", () => {
    const held = { rates: new Map() };
    const edited = edit(lit(held), ({ value }) => void value.rates.set("a", 1));
    expect([held.rates.size, edited.value.rates.get("a")]).toEqual([0, 1]);
  });

  editsWork();
});

test("a rebuilt node keeps its place in the text", () => {
  const e = parse("a * (b + 1)");
  const edited = edit(e, (draft) => {
    draft.children[1].children[1].value = 20;
  });
  const places = (root) => [root, root.children[1], root.children[1].children[1]].map(spanOf);
  expect(places(edited)).toEqual(places(e));
});
