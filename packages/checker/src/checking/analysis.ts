// Checking goes up from the leaves, and gives each node a `Typed`: its type, and a new node that has a plan.
// For `qty * 2.5`, where qty is a decimal:
//
//   qty        decimal   a leaf that reads the record and tests the value           names.ts
//   2.5        number    a constant
//   _ * _      the overloads that fit are ranked, and (decimal, decimal) wins       overloads.ts
//   2.5        decimal   converted now, since it is a constant                      coerce.ts
//   qty * 2.5  decimal   a node that calls that overload's implementation           calls.ts

import { alone, constant, type Plan } from "@espalier/contexts/internal";
import { defaultDomain, type ErrorCode, type Expr, type Span } from "@espalier/core";
import { buildLeaf, buildNode, clip, fail, placeOf, printUpTo, writerOf } from "@espalier/core/internal";
import type { Language } from "../language.js";
import { copyRecords } from "../running/input.js";
import type { Means } from "../typing/fit.js";
import { DYNAMIC, type Field, type Type, UNKNOWN } from "../typing/type.js";
import { nameOfType } from "../typing/words.js";
import type { Operand, Problem } from "./problem.js";
import type { Scope } from "./scope.js";
import { Suggester } from "./suggestions.js";

export interface Typed extends Operand {
  /** The node to run in its place. */
  readonly checked: Expr;
  /** Whether it calls something async. */
  readonly waits: boolean;
  /** A lambda's body. */
  readonly body?: Typed;
}

/** The plan of each checked node. `waits` marks one that can run only under the option `async`. */
export type Plans = WeakMap<Expr, { readonly plan: Plan; readonly waits?: boolean }>;

/** A name that an expression reads. */
export interface Use {
  /** A `field` is a record's, and a `variable` is never a lambda's parameter. */
  readonly kind: "variable" | "field" | "function" | "method";
  /** As it was declared. */
  readonly name: string;
  /** Where the name stands. */
  readonly span: Span;
}

/** Lets an editor look on. Each call is made while the node's scope is still in force. */
export interface Watcher {
  /** The tree as it was written, before any macro. */
  parsed?(tree: Expr): void;
  /** A name stands here. `holder` is the type before its dot, if it has one. */
  name?(node: Expr, holder: Type | undefined): void;
  typed?(node: Expr, type: Type, help: string | undefined, signatures?: () => string[]): void;
}

export interface Fault {
  readonly code: ErrorCode;
  readonly message: string;
  /** The part at fault, where that is not the whole node. */
  readonly at?: Expr;
  readonly suggestions?: readonly string[];
  readonly operands?: readonly Operand[];
}

/** The state of one check. */
export class Analysis {
  readonly problems: Problem[] = [];
  readonly uses: Use[] = [];
  /** The variables that are read, by name. */
  readonly variables = new Map<string, Field>();
  /** Leaves that stand for what a macro refused. */
  readonly settled = new Map<Expr, Typed>();
  /** Why a part of the tree was not looked at, if one was not. */
  skipped: Pick<Fault, "code" | "message"> | undefined;
  readonly suggester = new Suggester();
  watcher: Watcher | undefined;

  constructor(
    readonly language: Language,
    readonly plans: Plans,
    readonly scope: Scope,
    readonly allowsAsync: boolean,
  ) {}

  readonly nameOf = (type: Type): string => nameOfType(type, this.language.words);

  word(word: string): string {
    return this.language.words[word] ?? word;
  }

  spanOf(node: Expr): Span {
    const span = placeOf(node);
    if (span) return span;
    const source = printUpTo(node, 60, writerOf(this.language.syntax));
    return { source, start: 0, end: source.length };
  }

  /** Gives a node's text when a message needs it. It holds nothing of the check, since a plan may keep it. */
  textOf(node: Expr): () => string {
    const { syntax } = this.language;
    const span = placeOf(node);
    return () => (span ? clip(span.source.slice(span.start, span.end)) : printUpTo(node, 60, writerOf(syntax)));
  }

  meansOf({ node, isConstant }: Operand): Means {
    const { conversions, words } = this.language;
    const path = this.textOf(node);
    return { conversions, isConstant, copierFor: (type) => (value) => copyRecords(type, value, path, words) };
  }

  use(kind: Use["kind"], name: string, node: Expr): void {
    this.uses.push({ kind, name, span: this.spanOf(node) });
  }

  /** A checked leaf in the place of `node`. */
  leaf(node: Expr, type: Type, value: unknown, plan?: Plan): Typed {
    const checked = buildLeaf("terminal", value, defaultDomain, placeOf(node));
    if (plan) this.plans.set(checked, { plan });
    return { node, checked, type, isConstant: false, waits: false };
  }

  constant(node: Expr, type: Type, value: unknown): Typed {
    const { checked } = this.leaf(node, type, value, constant(value));
    return { node, checked, type, isConstant: true, waits: false, value };
  }

  /** A checked operator in the place of `node`. */
  operation(
    node: Expr,
    type: Type,
    tag: string,
    parts: readonly Typed[],
    plan: (checked: Expr) => Plan,
    waits = false,
  ): Typed {
    const children = parts.map((part) => part.checked);
    const checked = buildNode(tag, children, defaultDomain, placeOf(node));
    this.plans.set(checked, { plan: plan(checked), waits });
    return { node, checked, type, isConstant: false, waits: waits || parts.some((part) => part.waits) };
  }

  /** What stands for a node whose problem has been reported. */
  failed(node: Expr, type: Type = UNKNOWN): Typed {
    return this.leaf(node, type, undefined);
  }

  /** The language's view of a node, with the problem that was found in it, if any. */
  review(node: Expr, operands: readonly Operand[], problem: Problem | undefined): Problem | undefined {
    const verdict = this.language.options.review?.({ node, operands, problem });
    if (verdict === undefined) return problem;
    const base: Problem = problem ?? { code: "REFUSED", message: "", span: this.spanOf(node), suggestions: [] };
    return { ...base, ...(typeof verdict === "string" ? { message: verdict } : verdict) };
  }

  report(node: Expr, { code, message, at = node, suggestions = [], operands = [] }: Fault): Typed {
    return this.raise(
      node,
      this.review(node, operands, { code, message, span: this.spanOf(at), suggestions }) as Problem,
    );
  }

  raise(node: Expr, problem: Problem): Typed {
    const { code, message } = problem;
    if (this.language.atRunTime.includes(code)) return this.leaf(node, DYNAMIC, undefined, failing(code, message));
    this.problems.push(problem);
    return this.failed(node);
  }
}

const failing = (code: ErrorCode, message: string): Plan => alone(() => fail(code, message));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
