// What a library on Espalier exports: generic functions, whose types its own declarations must be able to spell.

import { edit, parse, print } from "espalier";

const swapped = print(edit(parse("a - b"), (draft) => void draft.children.reverse()));
if (swapped !== "b - a") throw new Error(`The edit gave ${swapped}.`);
