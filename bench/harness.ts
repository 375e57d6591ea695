import { deepStrictEqual } from "node:assert";

const ROUNDS = 15;
const ROUND_MILLISECONDS = 15;

export interface Race<Input> {
  readonly title: string;
  /** Gives the inputs. Every contender is called on each, and all must give equal results. */
  readonly inputs: () => readonly Input[];
  /** Makes the inputs again before every timed pass, so that no cache has seen them. */
  readonly fresh?: boolean;
  readonly contenders: Readonly<Record<string, (input: Input) => unknown>>;
  /** Turns a result into what is compared. It is not timed. */
  readonly comparable?: (result: unknown) => unknown;
  /** The ratios to print: `[ours, theirs]`, with the most that it should be, if there is a target. */
  readonly ratios: readonly (readonly [ours: string, theirs: string, atMost?: number])[];
}

type Loop = (run: unknown, inputs: readonly unknown[], passes: number) => unknown;

let loopsMade = 0;

/** Each contender gets a loop of its own, so that its call site sees one function and may inline it. */
const ownLoop = (isAsync: boolean): Loop =>
  new Function(
    `const used = (result) => (typeof result === "number" ? result > 0.5 : Boolean(result));
     return ${isAsync ? "async" : ""} (run, inputs, passes) => {
       let sink = ${loopsMade++};
       for (let pass = 0; pass < passes; pass++)
         for (let at = 0; at < inputs.length; at++) if (used(${isAsync ? "await" : ""} run(inputs[at]))) sink++;
       return sink;
     };`,
  )();

const inUnits = (nanoseconds: number): string =>
  nanoseconds < 1e3
    ? `${nanoseconds.toFixed(1)} ns`
    : nanoseconds < 1e6
      ? `${(nanoseconds / 1e3).toFixed(1)} µs`
      : `${(nanoseconds / 1e6).toFixed(1)} ms`;

/** Prints one figure, beside its target where it has one. */
export function report(label: string, figure: number, atMost?: number, note = ""): void {
  const verdict = atMost === undefined ? "" : `${figure <= atMost ? "meets" : "MISSES"} ${atMost}`;
  const shown = figure >= 100 ? figure.toFixed(0) : figure.toPrecision(figure < 0.1 ? 2 : 3);
  console.log(`  ${label.padEnd(52)}${shown.padStart(8)}  ${verdict.padEnd(14)}${note}`.trimEnd());
}

/** Times the contenders in turns, so that a slow moment of the machine falls on all alike. It yields each result. */
function* rounds<Input>(given: Race<Input>, isAsync: boolean): Generator<unknown, void, unknown> {
  const { title, inputs, fresh, contenders, comparable = (result) => result, ratios } = given;
  const entries = Object.entries(contenders).map(([name, run]) => ({
    name,
    run,
    loop: ownLoop(isAsync),
    passes: 1,
    best: Infinity,
  }));
  const answers: unknown[][] = [];
  for (const { run } of entries) {
    const results: unknown[] = [];
    for (const input of inputs()) results.push(comparable(yield run(input)));
    answers.push(results);
  }
  const [expected, ...others] = answers;
  for (const [index, results] of others.entries()) {
    deepStrictEqual(results, expected, `${title}: ${entries[index + 1]?.name} disagrees with ${entries[0]?.name}`);
  }

  const shared = inputs();
  for (let round = 0; round < ROUNDS; round++) {
    for (const entry of entries) {
      const batch = fresh ? inputs() : shared;
      const start = performance.now();
      yield entry.loop(entry.run, batch, entry.passes);
      const each = (performance.now() - start) / entry.passes;
      entry.best = Math.min(entry.best, (each * 1e6) / batch.length);
      if (!fresh) entry.passes = Math.ceil(ROUND_MILLISECONDS / each);
    }
  }

  console.log(`\n${title}`);
  const timeOf = (name: string): number => entries.find((entry) => entry.name === name)?.best ?? Number.NaN;
  for (const [ours, theirs, atMost] of ratios) {
    report(
      `${ours} / ${theirs}`,
      timeOf(ours) / timeOf(theirs),
      atMost,
      `${inUnits(timeOf(ours))} / ${inUnits(timeOf(theirs))}`,
    );
  }
}

export function race<Input>(given: Race<Input>): void {
  const steps = rounds(given, false);
  for (let step = steps.next(); !step.done; ) step = steps.next(step.value);
}

/** As `race`, for contenders that give promises. */
export async function raceAsync<Input>(given: Race<Input>): Promise<void> {
  const steps = rounds(given, true);
  for (let step = steps.next(); !step.done; ) step = steps.next(await step.value);
}

/** Seeded numbers from 0 to 1, so that every run has the same inputs. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
