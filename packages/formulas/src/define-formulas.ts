// A formula's way through, for `round(price * 1.19, 2)`:
//
//   syntax/      says how it is written. From that the framework reads it, and speaks of its faults.
//   macros.ts    rewrites the few calls that are short for others.
//   library/     declares each operator and function, for each type. The framework's checker chooses among them.
//   advice/      refuses what is ambiguous, and adds to a problem what to write.
//   running.ts   hands the checked tree to `compile`.

import { complete, describe } from "./editor.js";
import { checkKeys } from "./fail.js";
import type { Among, FormulaCheck, FormulaSet, Formulas, RecordFor } from "./formulas.js";
import { type Checked, Language } from "./language.js";
import type { FormulasOptions } from "./options.js";
import { compileOne, compileSet } from "./running.js";
import { checkSet, typesOf } from "./sets/check-set.js";
import type { Fields } from "./types.js";

/**
 * Makes the formula language for records with these fields.
 *
 * @param options The fields, and any functions of your own, time zone, clock and budget.
 * @throws `INVALID_ARGUMENT` for a declaration that cannot work.
 * @group Formulas
 * @example
 * const formulas = defineFormulas({ fields: { "Unit Price": types.decimal, qty: types.number } });
 * const total = formulas.compile("round({Unit Price} * qty, 2)");
 * String(total({ "Unit Price": "1.005", qty: 3 })); // => "3.02"
 * formulas.check("qtty + 1").problems.map(({ message }) => message); // => ["There is no field qtty. Did you mean qty?"]
 */
export function defineFormulas<F extends Fields = Record<never, never>, const Takes = Record<never, never>>(
  options: FormulasOptions<F, Takes>,
): Formulas<RecordFor<F>>;
export function defineFormulas(options: FormulasOptions): unknown {
  const language = new Language(options);

  function inSight(user: string, given: Among, ...others: string[]) {
    checkKeys(user, given, ["formulas", ...others]);
    return given.formulas && typesOf(checkSet(language, given.formulas, true));
  }

  function summary({ type, uses, problems }: Checked): FormulaCheck {
    const fields = uses.filter(({ kind }) => kind === "variable").map(({ name }) => name);
    return { type: language.checker.nameOf(type), fields: [...new Set(fields)], problems };
  }

  function checkAll(set: FormulaSet): Record<string, FormulaCheck> {
    const checked = checkSet(language, set, true);
    return Object.fromEntries(Object.keys(set).map((name) => [name, summary(checked.get(name) as Checked)]));
  }

  return Object.freeze({
    check(text, given = {}) {
      const variables = inSight("check", given, "gives", "async");
      return summary(language.check(text, { gives: given.gives, async: given.async ?? true, variables }));
    },
    checkAll,
    compile: (text, given) => compileOne(language, text, given, false),
    compileAsync: (text, given) => compileOne(language, text, given, true),
    compileAll: (set) => compileSet(language, set, false),
    compileAllAsync: (set) => compileSet(language, set, true),
    rename: (text, from, to) => language.checker.rename(text, from, to),
    complete: (text, position, given = {}) => complete(language, text, position, inSight("complete", given)),
    describe: (text, position, given = {}) => describe(language, text, position, inSight("describe", given)),
    tokens: (text) =>
      // The one comment that the syntax has is a leading =.
      language.checker.tokens(text).map((token) => (token.kind === "comment" ? { ...token, kind: "operator" } : token)),
  } satisfies { [Name in keyof Formulas]: (...given: Parameters<Formulas[Name]>) => unknown });
}
