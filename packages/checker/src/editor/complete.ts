import type { Expr } from "@espalier/core";
import { placeOf } from "@espalier/core/internal";
import { analyse } from "../checking/analyse.js";
import type { Analysis } from "../checking/analysis.js";
import { writeMember, writeName } from "../checking/spelling.js";
import { plain } from "../checking/suggestions.js";
import type { Callable } from "../language.js";
import type { Overload } from "../overload.js";
import { Bindings } from "../typing/bindings.js";
import { fit } from "../typing/fit.js";
import { type Field, type Type, withoutNull } from "../typing/type.js";
import { signatureOf } from "../typing/words.js";
import { checkPosition, keyOfPlace, placesOfNames } from "./places.js";

/**
 * One thing that may be typed at a position.
 *
 * @group Checking
 * @example
 * const [first]: Completion[] = defineChecker({ variables: { price: types.number } }).complete("pr", 2);
 * first; // => { label: "price", insert: "price", start: 0, end: 2, kind: "variable", type: "number" }
 */
export interface Completion {
  /** The name to show. */
  readonly label: string;
  /** The name as the syntax writes it, to put in place of the text from `start` to `end`. */
  readonly insert: string;
  /** Where the text to replace starts. */
  readonly start: number;
  /** Where it ends. */
  readonly end: number;
  /** What the name is. */
  readonly kind: "variable" | "constant" | "field" | "function" | "method";
  /** Its type in the language's words, or its first signature. */
  readonly type: string;
  /** Its help, if it has any. */
  readonly help?: string;
}

type Offer = Omit<Completion, "insert" | "start" | "end">;

function receives(analysis: Analysis, { takes: [receiver], ifNull }: Overload, node: Expr, holder: Type): boolean {
  if (!receiver) return false;
  const type = ifNull === undefined ? holder : withoutNull(holder);
  const means = analysis.meansOf({ node, type, isConstant: false });
  const bindings = new Bindings();
  bindings.learn(receiver, type, means);
  return fit(type, bindings.fill(receiver), means) !== undefined;
}

/** All the names that may stand alone, or after a value of the type `holder` and a dot. */
function offersFor(analysis: Analysis, node: Expr, holder: Type | undefined): Offer[] {
  const { words, constants, functions, methods } = analysis.language;
  const named = (kind: Offer["kind"], label: string, type: string, help: string | undefined): Offer => ({
    label,
    kind,
    type,
    ...(help !== undefined && { help }),
  });
  const fields = (kind: Offer["kind"], all: Iterable<Field>): Offer[] =>
    Array.from(all, ({ name, type }) => named(kind, name, analysis.nameOf(type), type.help));
  const callables = (kind: Offer["kind"], all: Iterable<Callable>): Offer[] =>
    [...all].flatMap(({ name, overloads }) => {
      const first = overloads.find((each) => !holder || receives(analysis, each, node, holder));
      const help = first?.help ?? overloads.find((each) => each.help)?.help;
      return first ? named(kind, name, signatureOf(name, first, words, kind === "method"), help) : [];
    });
  if (!holder) {
    return [
      ...fields("variable", analysis.scope.all()),
      ...fields("constant", constants.values()),
      ...callables("function", functions.values()),
    ];
  }
  const type = withoutNull(holder);
  if (type.kind === "unknown") return [];
  return [
    ...fields("field", type.kind === "record" ? type.fields().values() : []),
    ...callables("method", methods.values()),
  ];
}

/** The names that may stand in the place of the one at the position. */
function offersAt(analysis: Analysis, text: string, position: number) {
  let found: { offers: Offer[]; start: number; end: number } | undefined;
  let written = new Set<string>();
  analysis.watcher = {
    parsed: (tree) => (written = placesOfNames(tree)),
    name(node, holder): void {
      const { start = 0, end = 0 } = placeOf(node) ?? {};
      const isHere = start < end && start <= position && position <= end;
      if (isHere && written.has(keyOfPlace(placeOf(node))))
        found ??= { offers: offersFor(analysis, node, holder), start, end };
    },
  };
  const { errors } = analyse(analysis, text);
  return { found, faults: errors.length };
}

export function complete(begin: () => Analysis, text: string, position: number): Completion[] {
  checkPosition("complete", text, position);
  const analysis = begin();
  const { syntax } = analysis.language;
  const placed = (offer: Offer, start: number, end: number): Completion => {
    const { kind, label } = offer;
    const write = kind === "field" || kind === "method" ? writeMember : writeName;
    return { ...offer, insert: kind === "function" ? label : write(label, syntax), start, end };
  };
  const { found, faults } = offersAt(analysis, text, position);
  if (!found) {
    // Nothing is typed yet, so a letter is put there, to see whether a name can stand in that place.
    const tried = offersAt(begin(), `${text.slice(0, position)}x${text.slice(position)}`, position);
    const isName = tried.found?.start === position && tried.found.end === position + 1 && tried.faults <= faults;
    return isName ? (tried.found?.offers ?? []).map((offer) => placed(offer, position, position)) : [];
  }
  const { offers, start, end } = found;
  // A quoted name starts with a mark that is no part of it.
  const typed = plain(text.slice(start, position)).replace(/^[^\p{L}\p{N}$]+|[^\p{L}\p{N}$]+$/gu, "");
  const starting: Completion[] = [];
  const containing: Completion[] = [];
  for (const offer of offers) {
    const at = plain(offer.label).indexOf(typed);
    if (at >= 0) (at === 0 ? starting : containing).push(placed(offer, start, end));
  }
  return [...starting, ...containing];
}
