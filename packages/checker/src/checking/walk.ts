// The one walk over the tree. A lambda's body is checked once, when the other operands have given its parameters types.

import { type Expr, isMissing } from "@espalier/core";
import {
  andThen,
  collect,
  fail,
  isDeep,
  namesBoundBy,
  type Pending,
  pause,
  variableName,
} from "@espalier/core/internal";
import type { Callable } from "../language.js";
import { type Overload, takesCount } from "../overload.js";
import { DYNAMIC, type Type, UNKNOWN } from "../typing/type.js";
import type { Analysis, Typed } from "./analysis.js";
import { lambdaOf } from "./coerce.js";
import type { Site } from "./mismatches.js";
import {
  checkDeclared,
  checkField,
  checkLiteral,
  checkVariable,
  didYouMean,
  dottedName,
  hasFields,
  unlessInRecord,
} from "./names.js";
import { match, type Operands, ranked } from "./overloads.js";
import { resolve } from "./resolve.js";
import { labelOf } from "./spelling.js";

/** A shared subtree is checked anew under each lambda, so a hostile tree could ask for exponential work. */
const SPARE_VISITS = 10_000;
const VISITS_PER_NODE = 20;

export class Walk {
  /** The nodes that have been checked in the present scope. */
  #done = new Map<Expr, Typed>();
  readonly #seen = new Set<Expr>();
  #visits = 0;

  constructor(private readonly analysis: Analysis) {}

  readonly visit = (node: Expr): Pending<Typed> =>
    this.#done.get(node) ?? (isDeep(node) ? pause(this.#enter, node) : this.#enter(node));

  readonly #enter = (node: Expr): Pending<Typed> => {
    if (++this.#visits > SPARE_VISITS + VISITS_PER_NODE * this.#seen.add(node).size) {
      fail("LIMIT_EXCEEDED", "This expression repeats its parts too often to be checked.");
    }
    return andThen(this.#check(node), (typed) => {
      this.#done.set(node, typed);
      this.analysis.watcher?.typed?.(node, typed.type, node.children.length === 0 ? typed.type.help : undefined);
      return typed;
    });
  };

  #check(node: Expr): Pending<Typed> {
    const { analysis } = this;
    const settled = analysis.settled.get(node);
    if (settled) return settled;
    const name = variableName(node.value);
    if (name !== undefined || isMissing(node)) {
      analysis.watcher?.name?.(node, undefined);
      return name === undefined ? this.#missing(node) : checkVariable(analysis, node, name);
    }
    if (namesBoundBy(node)) {
      const message = `A lambda can stand only as the argument of a ${analysis.word("function")} that takes one.`;
      return andThen(this.#lambda(node, []), () => analysis.report(node, { code: "WRONG_TYPE", message }));
    }
    if (node.tag === "member") return this.#member(node);
    if (node.tag === "function") return this.#call(node);
    const isLiteral = node.tag === "terminal" || (node.children.length === 0 && node.value !== undefined);
    return isLiteral ? checkLiteral(analysis, node) : this.#operator(node);
  }

  #missing(node: Expr): Typed {
    return this.analysis.report(node, { code: "SYNTAX_ERROR", message: "Something is missing here." });
  }

  #operator(node: Expr): Pending<Typed> {
    const { analysis } = this;
    const label = labelOf(node.tag, analysis.language);
    const { tag: name, children } = node;
    const overloads = analysis.language.operators.get(name)?.overloads;
    if (overloads) return this.#apply({ node, kind: "operator", name, label, overloads, operands: children });
    return andThen(this.#operands(node.children, []), (operands) =>
      analysis.report(node, {
        code: "UNSUPPORTED_SYNTAX",
        message: `${label} is not part of this language.`,
        operands,
      }),
    );
  }

  #member(node: Expr): Pending<Typed> {
    const { analysis } = this;
    const [first, key] = node.children as [Expr, Expr];
    const whole = dottedName(analysis, node);
    const declared = whole !== undefined && checkDeclared(analysis, node, whole);
    if (declared) return declared;
    return andThen(this.visit(first), (holder) => {
      analysis.watcher?.name?.(key, holder.type);
      if (key.value === "") return holder.type === UNKNOWN ? holder : this.#missing(key);
      if (!hasFields(holder.type) && analysis.language.operators.has("member")) return this.#operator(node);
      const field = checkField(analysis, node, holder);
      return whole !== undefined && field.type.kind === "dynamic" ? unlessInRecord(analysis, whole, field) : field;
    });
  }

  #call(node: Expr): Pending<Typed> {
    const { analysis } = this;
    const { language } = analysis;
    const [callee, ...given] = node.children as [Expr, ...Expr[]];
    const whole = variableName(callee.value) ?? dottedName(analysis, callee);
    const isMethod =
      callee.tag === "member" && !(whole !== undefined && language.functions.has(language.callableKey(whole)));
    const [receiver, key] = callee.children as [Expr, Expr];
    if (!isMethod && whole === undefined) {
      const message = `Only a ${analysis.word("function")}'s name can stand before parentheses.`;
      return andThen(this.#operands(node.children, []), (operands) =>
        operands[0]?.type === UNKNOWN && !namesBoundBy(callee)
          ? analysis.failed(node)
          : analysis.report(node, { code: "UNKNOWN_FUNCTION", message, at: callee, operands }),
      );
    }
    if (!isMethod) {
      analysis.watcher?.name?.(callee, undefined);
      return this.#named(node, "function", callee, whole as string, given);
    }
    return andThen(this.visit(receiver), ({ type }) => {
      analysis.watcher?.name?.(key, type);
      return this.#named(node, "method", key, key.value as string, [receiver, ...given]);
    });
  }

  #named(node: Expr, kind: "function" | "method", callee: Expr, name: string, given: Expr[]): Pending<Typed> {
    const { analysis } = this;
    const { language } = analysis;
    const table: ReadonlyMap<string, Callable> = kind === "method" ? language.methods : language.functions;
    const declared = table.get(language.callableKey(name));
    analysis.use(kind, declared?.name ?? name, callee);
    if (declared) {
      const { name: label, overloads } = declared;
      return this.#apply({ node, kind, name: label, label, overloads, operands: given, callee });
    }
    const suggestions = analysis.suggester.nearest(name, () => [...table.values()].map((each) => each.name));
    const message = `There is no ${analysis.word(kind)} ${name}.${didYouMean(suggestions)}`;
    return andThen(this.#operands(given, []), (operands) =>
      analysis.report(node, { code: "UNKNOWN_FUNCTION", message, at: callee, suggestions, operands }),
    );
  }

  #apply(site: Site): Pending<Typed> {
    const candidates = site.overloads.filter((each) => takesCount(each, site.operands.length));
    return andThen(this.#operands(site.operands, candidates), (operands) =>
      resolve(this.analysis, site, candidates, operands),
    );
  }

  /** The plain operands first, and then the lambdas. */
  #operands(nodes: readonly Expr[], candidates: readonly Overload[]): Pending<Typed[]> {
    const plain = collect<Typed | undefined>(nodes.length, (index) => {
      const node = nodes[index] as Expr;
      return namesBoundBy(node) ? undefined : this.visit(node);
    });
    return andThen(plain, (operands) => {
      if (!operands.includes(undefined)) return operands as Typed[];
      const parametersAt = this.#parameterFinder(candidates, operands);
      return collect<Typed>(nodes.length, (index) => {
        const node = nodes[index] as Expr;
        return operands[index] ?? this.#lambda(node, parametersAt(index, namesBoundBy(node)?.length ?? 0));
      });
    });
  }

  /** A lambda's parameters get their types from the best overload that the plain operands fit. */
  #parameterFinder(
    candidates: readonly Overload[],
    plain: Operands,
  ): (index: number, count: number) => readonly Type[] {
    const fitting = ranked(candidates.map((overload) => match(this.analysis, overload, plain)));
    return (index, count) => {
      for (const { slots } of fitting) {
        const wanted = slots[index]?.wanted;
        if (wanted?.kind === "function" && wanted.takes.length === count) return wanted.takes;
      }
      return [];
    };
  }

  #lambda(node: Expr, given: readonly Type[]): Pending<Typed> {
    const { analysis } = this;
    // Where a wrong type is left for run time, the body has to be able to run.
    const otherwise = analysis.language.atRunTime.includes("WRONG_TYPE") ? DYNAMIC : UNKNOWN;
    const parameters = (namesBoundBy(node) ?? []).map((name, index) => ({ name, type: given[index] ?? otherwise }));
    const outer = this.#done;
    this.#done = new Map();
    analysis.scope.enter(parameters);
    return andThen(this.visit(node.children[1] as Expr), (body) => {
      analysis.scope.leave(parameters);
      this.#done = outer;
      return lambdaOf(
        analysis,
        node,
        parameters.map(({ type }) => type),
        body,
      );
    });
  }
}
