// Generates JavaScript from plans. The source holds only tokens from the operator table, names made here, numbers,
// and property names as JSON strings. Every other value is passed in by reference.

import type { Expr } from "@espalier/core";
import { isDeep, sizeOf } from "@espalier/core/internal";
import { missingArgument } from "../javascript/leaves.js";
import { type Form, type Plan, Reference, type Role, valueIn } from "../plan.js";
import { unhandled } from "../unhandled.js";
import type { Linker } from "./linker.js";

/** The most nodes in one generated function. Engines do not optimise much larger ones. */
const NODES_PER_FUNCTION = 400;
/** The most arguments that become parameters, and the most operands in a generated call. */
const MOST_OPERANDS = 64;

let functionsMade = 0;

/** One generated function in the making. */
export class Generator {
  readonly #constants: unknown[] = [];
  #temporaries = 0;
  #arity = 0;
  #needsArray = false;
  #needsRecord = false;
  #room = NODES_PER_FUNCTION;

  constructor(private readonly linker: Linker) {}

  constant(value: unknown): string {
    const known = this.#constants.findIndex((other) => Object.is(other, value));
    return `k${known >= 0 ? known : this.#constants.push(value) - 1}`;
  }

  /** The function for `body`. It takes the arguments one by one where `spread`, and otherwise as an array. */
  finish<F>(body: string, spread: boolean): F {
    const names = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, at) => prefix + at);
    const parameters = names("a", this.#arity);
    const direct = spread && !this.#needsArray;
    const locals = [
      `n=${direct ? "arguments" : "s"}.length`,
      ...(direct ? [] : parameters.map((name, at) => `${name}=s[${at}]`)),
      ...(this.#needsRecord ? ["r=a0??{}"] : []),
      ...names("t", this.#temporaries),
    ];
    const head = direct ? parameters.join() : spread ? "...s" : "s";
    // Engines share one compiled form, and its type feedback, among equal sources. The number keeps them apart.
    const source = `"use strict";/*${functionsMade++}*/const[${names("k", this.#constants.length)}]=k;return function(${head}){let ${locals};${body}}`;
    return new Function("k", source)(this.#constants);
  }

  expression(node: Expr, role: Role = "value", plan: Plan = this.linker.planner(node, role)): string {
    const fits = !isDeep(node) && (this.#room > 0 || sizeOf(node) <= 3);
    if (!fits) return this.#callBack(this.linker.runOf(node, role));
    this.#room--;
    const { form } = plan;
    const isDirect =
      form && node.children.length <= MOST_OPERANDS && !(form.kind === "argument" && form.index >= MOST_OPERANDS);
    const needsReference = role === "callee" && (form?.kind === "variable" || form?.kind === "member");
    return isDirect && !needsReference ? this.#direct(node, form) : this.#callBack(plan.link(this.linker.siteOf(node)));
  }

  #callBack(run: unknown): string {
    this.#needsArray = true;
    return `${this.constant(run)}(s)`;
  }

  #temporary(): string {
    return `t${this.#temporaries++}`;
  }

  #argument(index: number): string {
    this.#arity = Math.max(this.#arity, index + 1);
    return `a${index}`;
  }

  #direct(node: Expr, form: Form): string {
    const child = (index: number): string => this.expression(node.children[index] as Expr);
    switch (form.kind) {
      case "constant": {
        const { value } = form;
        return typeof value === "number" && value > 0 && Number.isFinite(value) ? `(${value})` : this.constant(value);
      }
      // These check and then give the value. A choice between two values would make the engine box every number.
      case "argument": {
        const name = this.#argument(form.index);
        return `(${name}===undefined&&${this.constant(missingArgument)}(${form.index},n),${name})`;
      }
      case "variable": {
        const [record, value] = [this.#argument(0), this.#temporary()];
        this.#needsRecord = true;
        return `(${value}=r[${JSON.stringify(form.name)}],${value}===undefined&&${this.constant(form.missing)}(${record}),${value})`;
      }
      case "member":
        return `(${child(0)}${form.isOptional ? "?." : ""}[${JSON.stringify(form.name)}])`;
      case "operator": {
        const { fixity, token } = form.operator;
        if (fixity === "prefix") return `(${token} ${child(0)})`;
        return `(${child(0)} ${token} ${child(1)}${fixity === "ternary" ? `:${child(2)}` : ""})`;
      }
      case "call":
        return this.#call(node, form.check);
      case "apply":
        return this.#apply(node, form);
    }
  }

  /** Evaluates code into temporaries, in order, and gives their names. */
  #stored(steps: string[], codes: readonly string[]): string[] {
    return codes.map((code) => {
      const name = this.#temporary();
      steps.push(`${name}=${code}`);
      return name;
    });
  }

  #call(node: Expr, check: (fn: unknown) => void): string {
    const [callee, ...operands] = node.children as [Expr, ...Expr[]];
    const plan = this.linker.planner(callee, "callee");
    const { form } = plan;
    const steps: string[] = [];
    const store = (code: string): string => this.#stored(steps, [code])[0] as string;
    let holder = "undefined";
    let fn: string;
    if (form?.kind === "member") {
      holder = store(this.expression(callee.children[0] as Expr));
      fn = store(`${holder}[${JSON.stringify(form.name)}]`);
    } else if (form) {
      if (form.kind === "variable") holder = this.#argument(0);
      fn = store(form.kind === "variable" ? this.#direct(callee, form) : this.expression(callee, "callee", plan));
    } else {
      const found = store(this.expression(callee, "callee", plan));
      holder = `(${found} instanceof ${this.constant(Reference)}?${found}.holder:undefined)`;
      fn = store(`${this.constant(valueIn)}(${found})`);
    }
    const values = this.#stored(
      steps,
      operands.map((operand) => this.expression(operand)),
    );
    const invoke =
      holder === "undefined" ? `${fn}(${values})` : `${this.constant(Reflect.apply)}(${fn},${holder},[${values}])`;
    return `(${steps},${this.constant(check)}(${fn}),${invoke})`;
  }

  #apply(node: Expr, { fn, otherwise }: Extract<Form, { kind: "apply" }>): string {
    const operands = node.children.map((child) => this.expression(child));
    if (!otherwise) return `${this.constant(fn)}(${operands})`;
    const steps: string[] = [];
    const values = this.#stored(steps, operands);
    const [result] = this.#stored(steps, [`${this.constant(fn)}(${values})`]);
    const site = this.linker.siteOf(node);
    const fallBack = this.constant((results: unknown[], args: unknown[]) => otherwise(results, site, args));
    this.#needsArray = true;
    return `(${steps},${result}!==${this.constant(unhandled)}?${result}:${fallBack}([${values}],s))`;
  }
}
