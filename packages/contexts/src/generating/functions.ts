// The three kinds of generated function: the one that a user calls, one for a subtree, and one for an async tree.

import { failureOf, meter, stop } from "../budget/meter.js";
import type { Call } from "../frame.js";
import type { PlannedNode } from "../linking/planned-node.js";
import type { Fn, Run } from "../plan.js";
import { directFormOf, isDirectThroughout } from "./directness.js";
import { Generator } from "./generator.js";
import { numbered, sequence } from "./source.js";

let isGenerationAllowed: boolean | undefined;

/** Asked once, since a browser reports each refusal. */
export function canGenerate(): boolean {
  try {
    isGenerationAllowed ??= new Function("return true")() === true;
  } catch {
    isGenerationAllowed = false;
  }
  return isGenerationAllowed;
}

/** Declares the arguments that the code names, from the array `from` or else as parameters. */
function declarations(code: Generator, from: string | undefined, ...more: string[]): string {
  const taken = from ? numbered("a", code.arity).map((name, at) => `${name}=${from}[${at}]`) : [];
  if (code.needsCount) taken.push(`n=${from ?? "arguments"}.length`);
  if (code.needsRecord) taken.push(`r=${code.orEmpty("a0")}`);
  const all = [...taken, ...more];
  return all.length > 0 ? `var ${all};` : "";
}

const paidValue = (code: Generator, root: PlannedNode): string =>
  sequence(...code.payment(root, root), code.expression(root));

/** The function that a user calls. Its statements are those of `Budget.opening`, written out. */
export function generateEntry(root: PlannedNode, failure: (error: unknown, call: Call | undefined) => unknown): Fn {
  const code = new Generator(root, true);
  const { source } = code;
  const { budget } = root.linker.mode;
  const m = budget && source.constant(meter);
  const closing = m ? `${m}.steps=steps;${m}.size=size;` : "";
  const [temporaries, body] = source.scoped(root.node, () => {
    if (!m) return `return ${code.expression(root)}`;
    const value = paidValue(code, root);
    return `var v=${value};if(${m}.steps<0)${sequence(...source.at(root.node), `${source.constant(stop)}()`)};${closing}return v`;
  });
  const opening = budget ? `var{steps,size}=${m};${m}.steps=${budget.steps};${m}.size=${budget.size};` : "";
  const failing = `throw ${source.constant(failure)}(${m ? source.constant(failureOf) : ""}(${source.caught()}),c)`;
  // A `finally` round the whole body would slow the calls that succeed.
  const handling = m ? `try{${failing}}finally{${closing}}` : failing;
  const head = code.needsFrame ? "...A" : numbered("a", code.arity);
  const locals = declarations(code, code.needsFrame ? "A" : undefined, "s", "c");
  return source.finish(`function(${head}){${locals}${temporaries}${opening}try{${body}}catch(e){${handling}}}`);
}

export function generatePart(root: PlannedNode): Run | undefined {
  const form = directFormOf(root, undefined);
  if (!form || (root.role === "callee" && (form.kind === "member" || form.kind === "variable"))) return undefined;
  const code = new Generator(root, false);
  const body = code.source.block(root.node, () => `return ${code.expression(root)}`);
  return code.source.finish(`function(s){${declarations(code, "s.args")}${body}}`);
}

/** A function cannot pass `await` on to the functions within it, so it serves only a tree that needs none. */
export function generateAsync(root: PlannedNode): Run | undefined {
  if (!isDirectThroughout(root, ["lambda", "defer", "handle"])) return undefined;
  const code = new Generator(root, false);
  const body = code.source.block(root.node, () => `return ${paidValue(code, root)}`);
  const charged = root.linker.mode.budget
    ? `s.call.account.enter();try{${body}}finally{s.call.account.leave()}`
    : `{${body}}`;
  return code.source.finish(`async function(s){${declarations(code, "s.args")}${charged}}`);
}
