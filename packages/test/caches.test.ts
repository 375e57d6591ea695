import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  _,
  compile,
  defineDomain,
  evaluate,
  explain,
  if_,
  lit,
  matches,
  negate,
  or_,
  plus,
  rec,
  ref,
  rewrite,
  rule,
  terminal,
  when,
} from "espalier";
import { P } from "ts-pattern";
import { expect, test } from "vitest";
import { refusal } from "./refusal.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const Sum = rec((self) => or_(terminal(_), plus(self, self)));
const Sums = defineDomain({ name: "Sums", grammar: Sum });
const rules = [rule("$a + 0", "$a")];

test("no cache keeps a dead tree alive", async () => {
  const use = (depth) => {
    let e = lit(1, Sums);
    const foot = new WeakRef(e);
    for (let n = 0; n < depth; n++) e = e.add(n);
    for (const work of [
      Sum,
      evaluate,
      (tree) => compile(tree)(),
      (tree) => explain(tree, negate(_)),
      (tree) => rewrite(tree, rules),
    ])
      work(e);
    return foot;
  };
  const feet = [use(3), use(200)];
  // The engine's own compiler may hold a closure for a moment. A cache would hold it for good.
  const survivors = () => {
    collectGarbage();
    return feet.filter((foot) => foot.deref()).length;
  };
  await expect.poll(survivors, { timeout: 20_000 }).toBe(0);
});

test("no verdict is stale after a cell or a user's value changes", () => {
  const [cell, held] = [ref(1), { size: 1 }];
  const Small = rec((self) =>
    or_(
      plus(self, self),
      terminal({ size: P.number.lt(5) }),
      if_(({ value }) => value?.current < 5),
    ),
  );
  const e = cell.add(held);
  const verdicts = [matches(e, Small)];
  cell.value.current = 9;
  verdicts.push(matches(e, Small));
  cell.value.current = 1;
  verdicts.push(matches(e, Small));
  held.size = 9;
  expect([...verdicts, matches(e, Small)]).toEqual([true, false, true, false]);
});

test("nor within a transform that changes the value and matches again", () => {
  const held = { size: 1 };
  const Small = rec((self) => or_(negate(self), terminal({ size: 1 })));
  const Growing = when(Small, (node) => {
    held.size = 2;
    return [matches(node, Small), refusal(() => Small(node)).slice(0, 8)];
  });
  expect(Growing(lit(held).neg())).toEqual([false, "NO_MATCH"]);
});

test("a domain does not refuse for a value that has changed since", () => {
  const held = { size: 9 };
  const domain = defineDomain({ name: "Small", grammar: rec((self) => or_(negate(self), terminal({ size: 1 }))) });
  const leaf = lit(held, domain);
  expect(refusal(() => leaf.neg())).toMatch(/^OUTSIDE_DOMAIN/);
  held.size = 1;
  expect(leaf.neg().tag).toBe("negate");
});
