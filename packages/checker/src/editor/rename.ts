import type { Span } from "@espalier/core";
import { checkName, fail, placeOf, refuse } from "@espalier/core/internal";
import { analyse } from "../checking/analyse.js";
import type { Analysis } from "../checking/analysis.js";
import { writeName } from "../checking/spelling.js";
import { keyOf } from "../typing/type.js";
import { keyOfPlace, placesOfNames } from "./places.js";

function placesOf(analysis: Analysis, name: string): Span[] {
  const uses = analysis.uses.filter((use) => use.kind === "variable" && keyOf(use.name) === keyOf(name));
  const byStart = new Map(uses.map(({ span }) => [span.start, span]));
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

export function rename(start: () => Analysis, text: string, from: string, to: string): string {
  if (typeof text !== "string") refuse("rename", "a string", text);
  checkName("rename", from);
  checkName("rename", to);
  const before = start();
  // In `{ qty }` one word is both the variable and the key.
  const keys = new Set<number | undefined>();
  let names = new Set<string>();
  before.watcher = {
    parsed: (tree) => (names = placesOfNames(tree)),
    typed: (node) => typeof node.value === "string" && keys.add(placeOf(node)?.start),
  };
  const broken = analyse(before, text).errors[0];
  // What the parser or the check skipped may hold the name too.
  if (broken) throw broken;
  if (before.skipped) fail(before.skipped.code, before.skipped.message);
  const places = placesOf(before, from);
  if (places.length === 0 || from === to) return text;
  const written = writeName(to, before.language.syntax);
  const refuseName = (reason: string): never => fail("NAME_CONFLICT", `${from} cannot be renamed to ${to}: ${reason}.`);
  const isTaken = placesOf(before, to).length > 0 || (before.scope.variable(from) && before.scope.variable(to));
  if (isTaken && keyOf(from) !== keyOf(to)) refuseName(`there is such a ${before.word("variable")} already`);

  if (places.some((place) => keys.has(place.start))) refuseName("it is written once for both a key and its value");

  if (!places.every((place) => names.has(keyOfPlace(place))))
    refuseName("it is read where it is not written as a plain name");

  let renamed = "";
  let done = 0;
  for (const place of places) {
    renamed += text.slice(done, place.start) + written;
    done = place.end;
  }
  renamed += text.slice(done);

  const after = start();
  const isReadable = analyse(after, renamed).errors.length === 0;
  if (isReadable && placesOf(after, to).length === places.length) return renamed;
  return refuseName("that name would mean something else here, such as a lambda's parameter");
}
