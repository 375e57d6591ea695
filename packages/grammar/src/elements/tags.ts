import { checkName } from "@espalier/core/internal";
import type { TagPattern } from "../types/grammar.js";
import { isWildcard } from "./patterns.js";

/** The tag that an element asks for, or `undefined` for any. */
export function tagFrom(user: string, tag: TagPattern): string | undefined {
  if (isWildcard(tag)) return undefined;
  checkName(user, tag, "_ or a tag");
  return tag as string;
}
