import { checkName, checkOptions, refuse } from "../arguments.js";
import { fail } from "../errors.js";
import { constants, isName } from "../names.js";
import { arityWanted, type Notation, operators, sharesToken } from "../operators/operator.js";
import { ACCESS, ASSIGNMENT, POSTFIX, PREFIX } from "../operators/precedence.js";
import type { BuiltInTag } from "../types/operators.js";

/**
 * An operator that a domain adds to the text that {@link parse} reads and {@link print} writes.
 *
 * @group Domains
 * @example
 * const pipe: OperatorSyntax = { tag: "pipe", token: "|>", fixity: "infix", precedence: "logicalOr" };
 * parse("a |> f", { domain: defineDomain({ name: "Pipes", operators: [pipe] }) }).tag; // => "pipe"
 */
export interface OperatorSyntax {
  /** The tag of its nodes. With a built-in tag, it is another way to write that operator. */
  readonly tag: string;
  /** A word, or a run of symbols. It hides a built-in operator of the same token and position. */
  readonly token: string;
  /** Where it stands among its operands. */
  readonly fixity: "prefix" | "infix" | "postfix";
  /**
   * How tightly it binds: like the built-in operator with this tag, or a number from 2 (`=`) through 11 (`+`) and
   * 12 (`*`) to 16. Fractions fit between. Only an infix operator with a custom tag must give it.
   */
  readonly precedence?: number | BuiltInTag;
  /** How a run of an infix operator groups. The default is left, or as the operator that it is like. */
  readonly associativity?: "left" | "right";
}

const SYMBOLS = /^(?!\/[/*]|[.:]$|\?\.?$)[^\s\p{ID_Continue}\p{C}$()[\]{},;"'`]+$/u;

function toNotation(syntax: OperatorSyntax): Notation {
  checkOptions("An operator", syntax, ["tag", "token", "fixity", "precedence", "associativity"]);
  const { tag, token, fixity, associativity } = syntax;
  checkName("An operator", tag, "a tag");
  const user = `The operator ${tag}`;
  if (typeof token !== "string" || !(isName(token) || SYMBOLS.test(token)) || constants.has(token)) {
    refuse(user, "a token that is a word or a run of symbols, with no brackets, quotes or commas", token);
  }
  if (!["prefix", "infix", "postfix"].includes(fixity)) refuse(user, "the fixity prefix, infix or postfix", fixity);
  if (![undefined, "left", "right"].includes(associativity)) refuse(user, "left or right grouping", associativity);

  const builtIn = operators.get(tag);
  if (
    tag === "terminal" ||
    (builtIn && (builtIn.precedence >= ACCESS || arityWanted(builtIn, fixity === "infix" ? 2 : 1)))
  ) {
    fail("WRONG_ARITY", `The built-in tag ${tag} cannot be written as a ${fixity} operator. Give it a tag of its own.`);
  }
  const level = syntax.precedence ?? (builtIn ? tag : { prefix: PREFIX, postfix: POSTFIX, infix: undefined }[fixity]);
  const like = typeof level === "string" ? operators.get(level) : undefined;
  const precedence = like?.precedence ?? level;
  if (typeof precedence !== "number" || !(precedence >= ASSIGNMENT && precedence < ACCESS)) {
    refuse(user, "a precedence from 2 to 16, or the tag of an operator to bind like", level);
  }
  const groupsRight = associativity ? associativity === "right" : (like?.groupsRight ?? false);
  return { tag, token, fixity, precedence, groupsRight, writes: builtIn?.writes ?? false };
}

/** A domain's own operators come first, so that they hide inherited ones. */
export function notationsOf(own: readonly OperatorSyntax[], inherited: readonly Notation[]): Notation[] {
  if (!Array.isArray(own)) refuse("The option operators", "an array", own);
  const notations = own.map(toNotation);
  const twice = notations.find((a) => notations.some((b) => a !== b && sharesToken(a, b)));
  if (twice) fail("INVALID_ARGUMENT", `The token ${twice.token} is declared twice for one position. Keep one.`);
  return [...notations, ...inherited.filter((a) => !notations.some((b) => sharesToken(a, b)))];
}
