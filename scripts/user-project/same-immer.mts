// immer's plugins are global, so `edit` must use the application's copy to see those that it turns on.

import { edit, lit, parse, print } from "espalier";
import { enableArrayMethods, enableMapSet } from "immer";

enableMapSet();
enableArrayMethods();

type Held = { rates: Map<string, number> };
const held: Held = { rates: new Map() };
const edited = edit(lit(held), ({ value }) => void (value as Held).rates.set("a", 1));
const turned = edit(parse("[1, 2]"), ({ children }) => {
  const last = children.pop();
  if (last) children.push(Object.assign(last, { value: 9 }));
});

const found = [held.rates.size, (edited.value as Held).rates.size, print(turned)].join();
if (found !== "0,1,[1, 9]") throw new Error(`With immer's plugins, edit gave ${found}.`);
