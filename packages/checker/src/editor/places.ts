import type { Expr, Span } from "@espalier/core";
import { foldUp, placeOf, refuse } from "@espalier/core/internal";

export function checkPosition(user: string, text: string, position: number): void {
  if (typeof text !== "string") refuse(user, "a string", text);
  if (!Number.isInteger(position) || position < 0 || position > text.length) {
    refuse(user, `a position from 0 to ${text.length}`, position);
  }
}

export const keyOfPlace = (span: Span | undefined): string => `${span?.start}-${span?.end}`;

/** The places where a name may be written. What a macro brings in has the place of a whole call, which is none. */
export function placesOfNames(tree: Expr): Set<string> {
  const places = new Set<string>();
  foldUp(
    tree,
    (node) => (node.children.length === 0 || node.tag === "member") && places.add(keyOfPlace(placeOf(node))),
  );
  return places;
}
