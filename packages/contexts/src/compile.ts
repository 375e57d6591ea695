import type { Expr } from "@espalier/core";
import { checkExpr, checkOptions, explainOverflow, type Inferred, refuse, sizeOf } from "@espalier/core/internal";
import { type Context, plannerOf } from "./context.js";
import { type DefaultContext, defaultContext } from "./default-context.js";
import { linkerFor, REMEDY } from "./evaluate.js";
import { Generator } from "./linking/generate.js";
import { Linker } from "./linking/linker.js";
import type { Role, Run } from "./plan.js";
import type { ArgumentsIn, ResultIn } from "./types/inference.js";

type Compiled = (...args: unknown[]) => unknown;

/** Links the subtrees that do not fit in their parent's function as generated functions of their own. */
class GeneratingLinker extends Linker {
  protected override linkShallow(node: Expr, role: Role): Run {
    if (sizeOf(node) < 8) return super.linkShallow(node, role);
    const generator = new Generator(this);
    return generator.finish(`return ${generator.expression(node, role)}`, false);
  }
}

let isGenerationAllowed: boolean | undefined;

/** Asked once, since a browser reports each refusal. */
function canGenerate(): boolean {
  try {
    isGenerationAllowed ??= new Function("return true")() === true;
  } catch {
    isGenerationAllowed = false;
  }
  return isGenerationAllowed;
}

/**
 * A function with the same results, effects and errors as {@link evaluate}, at the speed of hand-written code.
 * With `codegen: false` it is built from closures, as it also is where generated code is forbidden.
 *
 * @remarks Compiling costs far more than one evaluation, so it pays for a tree that runs many times.
 * @group Contexts
 * @example
 * const change = compile(_2.sub(_1).div(_2).mul(100));
 * change(45, 50); // => 10
 */
export function compile<E extends Expr, C extends Context = DefaultContext>(
  e: E,
  context?: C,
  options?: { readonly codegen?: boolean },
): (...args: ArgumentsIn<Inferred<C>, Inferred<E>>) => ResultIn<Inferred<C>, E>;
export function compile(e: Expr, context: Context = defaultContext, options: { codegen?: boolean } = {}): unknown {
  checkExpr("compile", e);
  checkOptions("compile", options, ["codegen"]);
  const { codegen = true } = options;
  if (typeof codegen !== "boolean") refuse("The option codegen", "true or false", codegen);
  const explain = (error: unknown): unknown => explainOverflow(error, REMEDY);

  if (codegen && canGenerate()) {
    const generator = new Generator(new GeneratingLinker(plannerOf("compile", context)));
    const body = `return ${generator.expression(e)}`;
    return generator.finish<Compiled>(`try{${body}}catch(e){throw ${generator.constant(explain)}(e)}`, true);
  }
  const run = linkerFor("compile", context).runOf(e);
  return (...args: unknown[]): unknown => {
    try {
      return run(args);
    } catch (error) {
      throw explain(error);
    }
  };
}
