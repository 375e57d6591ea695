import type { Span } from "@espalier/core";
import { placeOf } from "@espalier/core/internal";
import { analyse } from "../checking/analyse.js";
import type { Analysis } from "../checking/analysis.js";
import { checkPosition } from "./places.js";

export interface Description {
  /** The part of the text that is described. */
  readonly span: Span;
  /** Its type, in the language's words. For a function's name, the type of the call. */
  readonly type: string;
  /** For a function's name, the signatures that apply. */
  readonly signatures?: readonly string[];
  /** Its help, if it has any. */
  readonly help?: string;
}

export function describeAt(analysis: Analysis, text: string, position: number): Description | undefined {
  checkPosition("describe", text, position);
  let found: Description | undefined;
  let narrowest = Number.POSITIVE_INFINITY;
  analysis.watcher = {
    typed(node, type, help, signatures): void {
      const span = placeOf(node);
      if (span?.source !== text || position < span.start || position > span.end || span.start === span.end) return;
      // What only ends at the position gives way to anything that it is within.
      const width = span.end - span.start + (position === span.end ? text.length : 0);
      if (width >= narrowest) return;
      narrowest = width;
      const isKnown = type.kind !== "unknown" || signatures;
      const more = { ...(signatures && { signatures: signatures() }), ...(help !== undefined && { help }) };
      found = isKnown ? { span, type: analysis.nameOf(type), ...more } : undefined;
    },
  };
  analyse(analysis, text);
  return found;
}
