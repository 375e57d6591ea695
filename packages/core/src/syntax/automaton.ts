// Forms that start alike share their first states, so the parser never goes back. The printer follows the same states
// to learn what the parser would do.

import { isLink } from "../operators/operator.js";
import { takesOwnLevel } from "../operators/parentheses.js";
import { ASSIGNMENT, COMMA } from "../operators/precedence.js";
import { type Form, isWord, NAME, OPERAND, type Step, takesName, VARIABLE, type Variant } from "./form.js";

/** The place of an operand. */
export interface Slot {
  /** The operand takes operators that bind tighter than this, and those of this level if `inclusive`. */
  readonly level: number;
  readonly inclusive: boolean;
  /** Whether it counts towards `maxDepth`. The right operand of a left-grouping operator does not. */
  readonly nests: boolean;
  /** Whether the form may end with it, so that what ends the form ends it too. */
  readonly isLast: boolean;
  /** Whether it is a whole item of a list. */
  readonly isItem: boolean;
  /** The words that may follow it, as keys. */
  readonly ends: readonly string[];
  /** Those of them that are operators too, such as the AND of BETWEEN. They end it all the same. */
  stops: readonly string[] | undefined;
}

export interface Edge extends Slot {
  readonly next: State;
  /** The form, where this is the second operand of a plain infix operator. Most are, and they need no draft. */
  readonly infix: Form | undefined;
}

export interface State {
  /** The first of the forms that come this way. */
  readonly form: Form;
  /** The step that leads here. */
  readonly via: Step | undefined;
  /** The form that may end here. */
  readonly complete: Form | undefined;
  /** Where each word leads, by its key. A word comes before the other ways on. */
  readonly words: Map<string, State>;
  name: State | undefined;
  operand: Edge | undefined;
}

export interface Automaton {
  readonly start: State;
  readonly states: readonly State[];
  /** The pairs of forms that a parser could not tell apart. A form may clash with itself. */
  readonly clashes: readonly (readonly [Form, Form])[];
}

/** A form that has been read up to its step `at`. */
interface Position {
  readonly form: Form;
  readonly variant: Variant;
  readonly at: number;
}

const AFTER_SEPARATOR = -1;

export const takes = (slot: Slot, { precedence }: Form): boolean =>
  precedence > slot.level || (precedence === slot.level && slot.inclusive);

function movesOf({ form, variant: { steps, loop }, at }: Position): [Step, number][] {
  const onward = (index: number): [Step, number][] => (index < steps.length ? [[steps[index] as Step, index + 1]] : []);
  if (!loop || (at !== loop.to && at !== AFTER_SEPARATOR)) return onward(at);
  if (at === AFTER_SEPARATOR) return [...onward(loop.from), ...(form.trailingSeparator ? onward(loop.to) : [])];
  return loop.separator ? [[loop.separator, AFTER_SEPARATOR], ...onward(at)] : [...onward(loop.from), ...onward(at)];
}

function edgeTo(next: State, after: readonly Position[], ends: readonly string[]): Edge {
  const last = next.complete;
  const holdsCommas = after.some(({ form }) => form.role === "group" || form.fixity === "subscript");
  const isInfix = after.every(
    ({ form, variant: { steps, loop } }) =>
      steps.length === 3 && steps[0] === OPERAND && !loop && !isLink(form.operator),
  );
  const inclusive = last ? takesOwnLevel(last) : true;
  return {
    level: last?.precedence ?? next.form.innerPrecedence ?? (holdsCommas ? COMMA : ASSIGNMENT),
    inclusive,
    nests: inclusive || last?.fixity === "prefix",
    isLast: last !== undefined,
    isItem: after.some(({ variant: { loop }, at }) => loop?.to === at && loop.from === at - 1),
    ends,
    stops: undefined,
    next,
    infix: isInfix ? last : undefined,
  };
}

/** The states that read `forms` from their step `from` on. `keyOf` gives the key of a word. */
export function automatonOf(forms: readonly Form[], from: number, keyOf: (word: string) => string): Automaton {
  const variants = new Map(forms.flatMap((form) => form.variants).map((variant, index) => [variant, index]));
  const known = new Map<string, State>();
  const clashes: [Form, Form][] = [];
  const clash = (some: readonly Position[] = [], others: readonly Position[] = []): void => {
    for (const one of some) for (const other of others) clashes.push([one.form, other.form]);
  };

  function stateOf(positions: readonly Position[], via?: Step): State {
    const key = [...new Set(positions.map(({ variant, at }) => `${variants.get(variant)}:${at}`))].sort().join();
    const met = known.get(key);
    if (met) return met;
    const ended = positions.filter(({ variant, at }) => at === variant.steps.length);
    const form = positions[0]?.form as Form;
    const state: State = { form, via, complete: ended[0]?.form, words: new Map(), name: undefined, operand: undefined };
    known.set(key, state);

    const moves = new Map<Step, Position[]>();
    for (const position of positions) {
      for (const [step, at] of movesOf(position)) {
        const move = isWord(step) ? keyOf(step) : step;
        moves.set(move, [...(moves.get(move) ?? []), { ...position, at }]);
      }
    }
    const operands = moves.get(OPERAND);
    const names = [...(moves.get(NAME) ?? []), ...(moves.get(VARIABLE) ?? [])];
    clash(moves.get(NAME), moves.get(VARIABLE));
    clash(ended.slice(0, 1), ended.slice(1));
    clash(ended, [...(operands ?? []), ...names]);
    // An operand may start with a name or a parenthesis. A lambda's parameters are found by looking ahead.
    if (form?.role !== "lambda") clash(operands, [...names, ...(moves.get("(") ?? [])]);

    for (const [step, after] of moves) {
      const next = stateOf(after, step);
      if (isWord(step)) state.words.set(step, next);
      else if (takesName(step)) state.name = next;
      else {
        const ends = after.flatMap(movesOf).flatMap(([word]) => (isWord(word) ? keyOf(word) : []));
        state.operand = edgeTo(next, after, [...new Set(ends)]);
      }
      if (via === undefined) clashAtFirstWord(after);
    }
    return state;
  }

  /** The parser chooses by the first word whether an operator binds, and whether it has a reader of its own. */
  function clashAtFirstWord(positions: readonly Position[]): void {
    const traitsOf = ({ form }: Position): string =>
      from === 0
        ? [form.role === "object" || form.role === "template", form.innerPrecedence].join()
        : [form.precedence, form.groupsRight, !form.standsAlone, form.writes, form.innerPrecedence].join();
    for (const one of positions) {
      const unlike = positions.filter((other) => traitsOf(other) !== traitsOf(one));
      clash([one], unlike);
    }
  }

  const unread = forms.flatMap((form) => form.variants.map((variant) => ({ form, variant, at: from })));
  const start = stateOf(unread);
  return { start, states: [...known.values()], clashes };
}
