import type { Budget } from "./budget.js";
import { meter } from "./meter.js";

/** What is left of an async call's budget. It is in the meter only while that call runs, so that calls may overlap. */
export class Account {
  steps: number;
  size: number;
  #isIn = false;

  constructor({ steps, size }: Budget) {
    this.steps = steps;
    this.size = size;
  }

  /** Says whether it was out, in which case the caller must `leave`. */
  enter(): boolean {
    if (this.#isIn) return false;
    this.#swap();
    return true;
  }

  leave(): void {
    if (this.#isIn) this.#swap();
  }

  #swap(): void {
    const { steps, size } = meter;
    meter.steps = this.steps;
    meter.size = this.size;
    this.steps = steps;
    this.size = size;
    this.#isIn = !this.#isIn;
  }
}
