// The source holds only tokens from the operator table, names made here, numbers, and property names as JSON strings.
// Every other value is passed in by reference. An engine puts only a short function in line, so the code is kept short:
// parameters and `var` need none of the checks that `const` and `let` do.
//
//   k0…  constants     t0…  temporaries     v0…  a lambda's parameters     a0…  arguments, and n their number
//   s    the frame     c    the call        p    the node that is running, for `locate`

import type { Expr } from "@espalier/core";
import { noted } from "../locating/locate.js";

let functionsMade = 0;

export const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, at) => prefix + at);

export const sequence = (...steps: readonly string[]): string => `(${steps})`;

/** The text of one generated function, with the functions within it. */
export class Source {
  readonly #constants = new Map<unknown, string>();
  readonly #places: Expr[] = [];
  #temporaries: string[] = [];
  #count = 0;

  constructor(
    /** The code that gives the call, where errors are located. */
    private readonly call: string | undefined,
  ) {}

  constant(value: unknown): string {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return "(-0)";
    const name = this.#constants.get(value) ?? `k${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  }

  name(prefix: string): string {
    return prefix + this.#count++;
  }

  temporary(): string {
    const name = this.name("t");
    this.#temporaries.push(name);
    return name;
  }

  /** The steps that say which node an error belongs to from here on: none, or one. */
  at(node: Expr): string[] {
    return this.call ? [`p=${this.#places.push(node) - 1}`] : [];
  }

  /** A function's declarations and statements. An error belongs to `node` until they say otherwise. */
  scoped(node: Expr, statements: () => string): [declarations: string, code: string] {
    const outer = this.#temporaries;
    this.#temporaries = this.at(node);
    const code = statements();
    const declarations = this.#temporaries.length > 0 ? `var ${this.#temporaries};` : "";
    this.#temporaries = outer;
    return [declarations, code];
  }

  /** The code for the error `e` that has been caught, once its place is noted. */
  caught(): string {
    return this.call ? `${this.constant(noted)}(e,${this.constant(this.#places)}[p],${this.call})` : "e";
  }

  /** The body of a function that notes where its errors arise. */
  block(node: Expr, statements: () => string): string {
    const [declarations, code] = this.scoped(node, statements);
    return declarations + (this.call ? `try{${code}}catch(e){throw ${this.caught()}}` : code);
  }

  finish<F>(code: string): F {
    // Engines share one compiled form, and its type feedback, among equal sources. The number keeps them apart.
    const text = `"use strict";/*${functionsMade++}*/return ${code}`;
    return new Function(...this.#constants.values(), text)(...this.#constants.keys());
  }
}
