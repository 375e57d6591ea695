// JavaScript's operators as forms.

import { ARROW, isOptional, type Notation, operators } from "../operators/operator.js";
import type { Form } from "./form.js";
import { variantsOf } from "./form-text.js";

function textOf(notation: Notation): string {
  const { token, fixity } = notation;
  // `?.[` and `?.(` are two tokens each.
  const link = isOptional(notation) ? "_ ?." : "_";
  const texts = {
    prefix: `${token} _`,
    infix: `_ ${token} _`,
    postfix: `_ ${token}`,
    ternary: "_ ? _ : _",
    member: `_ ${token} <name>`,
    subscript: `${link} [ _ ]`,
    call: `${link} ( {_},* )`,
    group: "( _ )",
    // An object and a template have readers of their own, which their first token starts.
    literal: token === "[" ? "[ {_},* ]" : token,
  };
  return texts[fixity];
}

function formOf(notation: Notation, text: string, role: Form["role"]): Form {
  const { tag, token, fixity, precedence, groupsRight, writes } = notation;
  return {
    tag,
    token,
    fixity,
    precedence,
    groupsRight,
    writes,
    standsAlone: false,
    isForeign: false,
    text,
    variants: variantsOf(text),
    trailingSeparator: true,
    operator: operators.get(tag),
    role,
    advice: undefined,
  };
}

const ROLES: Record<string, Form["role"]> = { chainEnd: "group", objectLiteral: "object", templateLiteral: "template" };

let forms: readonly Form[] | undefined;

/** They are made when first needed, so that importing the library stays quick. */
export function javaScriptForms(): readonly Form[] {
  forms ??= [
    ...[...operators.values()].map((operator) => formOf(operator, textOf(operator), ROLES[operator.tag])),
    ...["<name> => _", "( {<name>},* ) => _"].map((text) => formOf({ ...ARROW, fixity: "prefix" }, text, "lambda")),
  ];
  return forms;
}
