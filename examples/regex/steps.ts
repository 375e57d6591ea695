// A backtracking matcher, by ECMAScript's rules. A step gives each way in which its part can match, the preferred first.

import type { Queued } from "./actions.js";
import type { Places } from "./match-result.js";

/** How far a match has come. */
export interface Trail {
  readonly input: string;
  readonly position: number;
  readonly places: Places;
  /** The actions so far, the latest first. Backtracking drops them with the trail. */
  readonly queue?: Queue;
}

export interface Queue {
  readonly latest: Queued;
  readonly earlier: Queue | undefined;
}

export type Step = (from: Trail) => Iterable<Trail>;

/** What to try after `count` steps, in order: another step, or "stop". */
type Choices = (count: number) => readonly (Step | "stop")[];

/** Takes step after step. Its stack is on the heap, since a repeat may have any number of rounds. */
const chain = (choicesAfter: Choices): Step =>
  function* (from) {
    function* waysOn(trail: Trail, count: number): Generator<[Trail, stops: boolean]> {
      for (const choice of choicesAfter(count)) {
        if (choice === "stop") yield [trail, true];
        else for (const next of choice(trail)) yield [next, false];
      }
    }
    const stack = [waysOn(from, 0)];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const way = top.next();
      if (way.done) stack.pop();
      else if (way.value[1]) yield way.value[0];
      else stack.push(waysOn(way.value[0], stack.length));
    }
  };

/** Changes each way that a step finds, or drops it. */
export const after = (step: Step, change: (to: Trail, from: Trail) => Trail | undefined): Step =>
  function* (from) {
    for (const to of step(from)) {
      const changed = change(to, from);
      if (changed) yield changed;
    }
  };

export const inTurn = (steps: readonly Step[]): Step => chain((count) => [steps[count] ?? "stop"]);

export const anyOf = (steps: readonly Step[]): Step => chain((count) => (count === 0 ? steps : ["stop"]));

export function repeated(step: Step, min: number, max: number, isLazy: boolean): Step {
  // Past the least count, a round that takes no text does not count.
  const further = after(step, (to, from) => (to.position === from.position ? undefined : to));
  return chain((count) => {
    if (count < min) return [step];
    if (count === max) return ["stop"];
    return isLazy ? ["stop", further] : [further, "stop"];
  });
}

/** Takes no text, and is never backtracked into. */
export const lookaround =
  (step: Step, isWanted: boolean): Step =>
  (from) => {
    const [found] = step(from);
    if (isWanted) return found ? [{ ...found, position: from.position }] : [];
    return found ? [] : [from];
  };

/** A part that can match in one way only, which is left to a RegExp. */
export function single(source: string, flags: string, isBackward: boolean): Step {
  const native = new RegExp(isBackward ? `(?<=(${source}))` : `(${source})`, `${flags}y`);
  return (from) => {
    native.lastIndex = from.position;
    const length = native.exec(from.input)?.[1]?.length;
    return length === undefined ? [] : [{ ...from, position: from.position + (isBackward ? -length : length) }];
  };
}

/** The text that a step took, in whichever direction it ran. */
export const between = (a: Trail, b: Trail): [number, number] => [
  Math.min(a.position, b.position),
  Math.max(a.position, b.position),
];
