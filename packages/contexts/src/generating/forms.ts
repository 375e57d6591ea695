// The code for each form. It does what the plan's closure does, in the same order.

import { meter } from "../budget/meter.js";
import { dressed, evaluateIn } from "../evaluator.js";
import type { Form } from "../form.js";
import type { Frame } from "../frame.js";
import { unhandled } from "../handlers/unhandled.js";
import { missingArgument } from "../javascript/leaves.js";
import type { Policy } from "../javascript/policy.js";
import { knowing } from "../linking/given.js";
import type { PlannedNode } from "../linking/planned-node.js";
import { stepwise } from "../linking/stepwise.js";
import { drive, promiseOrValue } from "../pausing/waiting.js";
import { type Fn, type Guard, Reference, valueIn } from "../plan.js";
import { resolved } from "./directness.js";
import type { Generator } from "./generator.js";
import { sequence } from "./source.js";

type Of<Kind> = Extract<Form, { kind: Kind }>;

const key = (name: string): string => `[${JSON.stringify(name)}]`;

export function write(code: Generator, site: PlannedNode, form: Form): string {
  const { source } = code;
  const here = (): string[] => source.at(site.node);
  switch (form.kind) {
    case "constant": {
      const { value } = form;
      return typeof value === "number" && value > 0 && Number.isFinite(value) ? `(${value})` : source.constant(value);
    }
    // These two check and then give the value. A choice between two values would make the engine box every number.
    case "argument": {
      const name = code.argument(form.index);
      const check = `${name}===undefined&&${source.constant(missingArgument)}(${form.index},${code.count()})`;
      return sequence(...here(), check, form.check ? `${source.constant(form.check)}(${name})` : name);
    }
    case "variable": {
      const [record, value] = [code.argument(0), source.temporary()];
      const check = `${value}===undefined&&${source.constant(form.missing)}(${record})`;
      return sequence(...here(), `${value}=${code.record()}${key(form.name)}`, check, value);
    }
    case "lookUp":
      return readOnce(code, site, form.name, (value, isRepeat) => {
        return `${value}${isRepeat ? "??=" : "="}${source.constant(form.read)}(${code.argument(0)})`;
      });
    case "field":
      if (form.of === "child")
        return onValues(code, site, 1, ([holder]) => field(code, form, source.temporary(), holder));
      // A choice between a number and `undefined` makes the engine box the number, which costs more than a new read.
      return readOnce(code, site, form.name, (value) => field(code, form, value));
    case "parameter":
      return code.bound?.get(form.name) ?? `s.values[${form.index}]`;
    case "captured":
      return code.bound?.get(form.name) as string;
    case "lambda":
      return lambda(code, site, form);
    case "member":
      return onValues(code, site, 1, ([holder = ""]) => member(code, holder, form));
    case "operator":
      return operator(code, site, form);
    case "call":
      return call(code, site, form);
    case "gather":
      return gather(code, site, form.finish);
    case "apply":
      return apply(code, site, form.fn);
    case "defer":
      return defer(code, site, form.fn);
    case "handle":
      return handle(code, site, form.fn);
  }
}

/** `read` gives the code that reads a variable into a temporary. On a repeat, it may be there already. */
function readOnce(
  code: Generator,
  site: PlannedNode,
  name: string,
  read: (value: string, isRepeat: boolean) => string,
): string {
  const known = code.remembered.get(name);
  if (known?.isSure) return known.holder;
  const holder = known?.holder ?? code.source.temporary();
  code.remembered.set(name, { holder, isSure: true });
  return sequence(...code.source.at(site.node), read(holder, known !== undefined));
}

/** Evaluates the first `count` children, and then the node's own code, which gets their names. */
function onValues(code: Generator, site: PlannedNode, count: number, own: (values: string[]) => string): string {
  const steps: string[] = [];
  const values = Array.from({ length: count }, (_, index) => code.stored(steps, code.child(site, index)));
  return sequence(...steps, ...code.source.at(site.node), own(values));
}

/** Each read has a slow way of its own. The engine leaves out one that was never taken, and so need not box a number. */
function field(code: Generator, { name, is, accept }: Of<"field">, value: string, holder?: string): string {
  const { source } = code;
  // `?.` would box it too.
  const read = `${holder ? code.orEmpty(holder) : code.record()}${key(name)}`;
  const slowly = `${source.constant(accept)}(${value},${holder ? `${holder},` : ""}${code.argument(0)})`;
  return sequence(`${value}=${read}`, `${source.constant(is)}(${value})||(${value}=${slowly})`, value);
}

function member(code: Generator, holder: string, { name, isOptional, read }: Of<"member">): string {
  if (!read) return `${holder}${isOptional ? "?." : ""}${key(name)}`;
  const value = `${code.source.constant(read)}(${holder},${JSON.stringify(name)})`;
  return isOptional ? `${holder}==null?undefined:${value}` : value;
}

function operator(
  code: Generator,
  site: PlannedNode,
  { operator: { token, fixity }, test, operate }: Of<"operator">,
): string {
  const spelled = ([a, b, c]: string[]): string =>
    fixity === "prefix" ? `${token} ${a}` : `${a} ${token} ${b}${fixity === "ternary" ? `:${c}` : ""}`;
  const { length } = site.node.children;
  if (site.plan.wants) {
    const first = test
      ? onValues(code, site, 1, ([value]) => `${code.source.constant(test)}(${value})`)
      : code.child(site, 0);
    return sequence(spelled([first, ...Array.from({ length: length - 1 }, (_, at) => code.child(site, at + 1))]));
  }
  return onValues(code, site, length, (values) => {
    if (!operate) return sequence(spelled(values));
    return `${areNumbers(values)}?${sequence(spelled(values))}:${code.source.constant(operate)}(${values})`;
  });
}

/** Evaluates a call's function, as the next of `steps`, and gives its name and the code for its `this`. */
function callee(code: Generator, site: PlannedNode, steps: string[]): [fn: string, holder?: string] {
  const { source } = code;
  const form = code.formOf(site);
  if (form?.kind === "member") {
    const holder = code.stored(steps, code.child(site, 0));
    steps.push(...source.at(site.node));
    return [code.stored(steps, member(code, holder, form)), holder];
  }
  if (form?.kind === "variable") return [code.stored(steps, write(code, site, form)), code.argument(0)];
  const found = code.stored(steps, code.expression(site));
  if (form && (form.kind === "captured" || !site.plan.guard)) return [found];
  const holder = `(${found} instanceof ${source.constant(Reference)}?${found}.holder:undefined)`;
  return [code.stored(steps, `${source.constant(valueIn)}(${found})`), holder];
}

const areNumbers = (values: readonly string[]): string =>
  values.map((value) => `typeof ${value}==="number"`).join("&&") || "true";

function isKnownCallable({ plan: { form } }: PlannedNode, { checkCallable }: Policy): boolean {
  if (form?.kind !== "constant") return false;
  try {
    checkCallable(form.value);
    return true;
  } catch {
    return false;
  }
}

function call(code: Generator, site: PlannedNode, { policy }: Of<"call">): string {
  const { source } = code;
  const steps: string[] = [];
  const target = code.part(site, 0);
  const [fn, holder] = callee(code, target, steps);
  const values = site.node.children.slice(1).map((_, at) => code.stored(steps, code.child(site, at + 1)));
  steps.push(...source.at(site.node));
  if (!isKnownCallable(target, policy)) steps.push(`${source.constant(policy.checkCallable)}(${fn})`);
  const through = (invoke: unknown): string => `${source.constant(invoke)}(${fn},${holder},[${values}])`;
  const plain = holder ? through(Reflect.apply) : `${fn}(${values})`;
  if (!policy.invoke) return sequence(...steps, code.calledOut(site, plain));
  const result = source.temporary();
  const onNumbers = `(${result}=${plain},${areNumbers([result])}?${result}:${source.constant(policy.received)}(${result},${fn}))`;
  return sequence(...steps, code.calledOut(site, `${areNumbers(values)}?${onNumbers}:${through(policy.invoke)}`));
}

function gather(code: Generator, site: PlannedNode, finish: Of<"gather">["finish"]): string {
  const { source } = code;
  const { convert } = site.plan;
  const steps: string[] = [];
  const values = site.node.children.map((_, index) => {
    const value = code.stored(steps, code.child(site, index));
    if (convert) steps.push(...source.at(site.node), `${value}=${source.constant(convert)}(${value},${index})`);
    return value;
  });
  return sequence(...steps, ...source.at(site.node), `${source.constant(finish)}([${values}])`);
}

function fallBack(site: PlannedNode, guard: Guard, results: unknown[], frame: Frame): unknown {
  const known = knowing(site, results, "value", frame);
  if (!site.linker.mode.isAsync) return guard.fallback().link(known)(frame);
  return promiseOrValue(drive(() => stepwise(guard.fallback(), known, frame), frame));
}

/** The code for a handler's result, or for the fallback's where that is `unhandled`. */
function handled(code: Generator, site: PlannedNode, called: string, known: readonly string[]): string {
  const { guard, handler } = site.plan;
  const given = handler ? code.calledOut(site, called) : called;
  if (!guard) return given;
  const steps: string[] = [];
  const result = code.stored(steps, given);
  const next = code.source.constant((results: unknown[], frame: Frame) => fallBack(site, guard, results, frame));
  const otherwise = code.calledOut(site, `${next}([${known}],${code.frame(site)})`);
  return sequence(...steps, `${result}!==${code.source.constant(unhandled)}?${result}:${otherwise}`);
}

function apply(code: Generator, site: PlannedNode, fn: Fn): string {
  const { length } = site.node.children;
  return onValues(code, site, length, (values) =>
    handled(code, site, `${code.source.constant(fn)}(${values})`, values),
  );
}

function defer(code: Generator, site: PlannedNode, fn: Fn): string {
  const thunks = site.node.children.map(
    (_, index) => `()=>{${code.nested(site, code.bound, () => `return ${code.child(site, index)}`)}}`,
  );
  return sequence(...code.source.at(site.node), handled(code, site, `${code.source.constant(fn)}(${thunks})`, []));
}

function handle(code: Generator, site: PlannedNode, fn: Fn): string {
  const { source } = code;
  const [origin, frame] = [source.constant(site), code.frame(site)];
  const children = site.node.children.map((child) => source.constant(child));
  const statements = code.nested(site, undefined, () => {
    const cases = children.map((child, index) => {
      return `if(x===${child})return ${code.child(site, index)};`;
    });
    return `${cases.join("")}return ${source.constant(evaluateIn)}(${origin},x,${frame})`;
  });
  const ev = `${source.constant(dressed)}((x)=>{${statements}},${origin},${frame})`;
  return sequence(...source.at(site.node), handled(code, site, `${source.constant(fn)}(${[ev, ...children]})`, []));
}

function lambda(code: Generator, site: PlannedNode, { policy: { made, returned } }: Of<"lambda">): string {
  const { source } = code;
  const { linker } = site;
  const { budget } = linker.mode;
  const parameters = new Map(linker.scopeWithin(site).names.map((name) => [name, source.name("v")]));
  const names = [...parameters.values()];
  const bound = new Map([...(code.bound ?? []), ...parameters]);
  const body = resolved(linker.bodyOf(site), bound);
  const statements = code.nested(site, bound, () => {
    const value = sequence(...code.payment(body, site), code.expression(body));
    return `return ${returned ? source.constant(returned) : ""}(${value})`;
  });
  const self = source.temporary();
  const afresh = budget && source.constant(budget.opening(([fn, ...values]: [Fn, ...unknown[]]) => fn(...values)));
  const outlasting = afresh
    ? `if(${source.constant(meter)}.steps===Infinity)return ${afresh}([${self},${names}]);`
    : "";
  // The comma keeps the function from taking the temporary's name.
  const fn = `${self}=(0,(${names})=>{${outlasting}${statements}})`;
  return `${made ? source.constant(made) : ""}(${fn})`;
}
