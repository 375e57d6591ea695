import type { BuiltInTag } from "../types/operators.js";

/**
 * An operator that a domain adds to the text that {@link parse} reads and {@link print} writes.
 * For one of several words or operands, see {@link FormSyntax}.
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
  /**
   * How a run of operators of its level groups. The default is left, or as the operator that it is like.
   * With `none`, such a run needs parentheses.
   */
  readonly associativity?: "left" | "right" | "none";
  /** What to tell someone who leaves out the parentheses that it needs. */
  readonly advice?: string;
}

/**
 * An operator of several words or operands, with brackets, lists or optional parts.
 *
 * @group Domains
 * @example
 * const between: FormSyntax = { tag: "between", form: "_ between _ and _", precedence: "less" };
 * parse("x between 1 and 9", { domain: defineDomain({ name: "Ranges", operators: [between] }) }).children.length; // => 3
 */
export interface FormSyntax extends Pick<OperatorSyntax, "tag" | "associativity" | "advice"> {
  /**
   * Words and symbols, with spaces between. `_` is an operand, `<name>` is a name that is kept as a string, and
   * `<variable>` is one that is kept as a variable, for a macro to bind. Braces that touch their content make a group,
   * which an optional separator and `*`, `+` or `?` follow: `"_ IN ( {_},+ )"`.
   */
  readonly form: string;
  /**
   * As for {@link OperatorSyntax}, and up to 17, which is `member`. A form with a custom tag must give it where
   * it starts or ends with an operand.
   */
  readonly precedence?: number | BuiltInTag;
  /** The loosest operators that an operand between two of its words may hold without parentheses. The default is 2. */
  readonly innerPrecedence?: number | BuiltInTag;
  /** Whether a separator may follow the last item of its list. */
  readonly trailingSeparator?: boolean;
}

/**
 * One kind of literal, or of quoted name.
 *
 * @group Domains
 * @example
 * const whole: LiteralSyntax = { pattern: /\d+/, read: BigInt, write: (v) => (typeof v === "bigint" ? `${v}` : undefined) };
 * parse("9007199254740993", { domain: defineDomain({ name: "Exact", syntax: { literals: [whole] } }) }).value; // => 9007199254740993n
 */
export interface LiteralSyntax {
  /** Its text. The longest match wins, then the first literal. */
  readonly pattern: RegExp;
  /** Gives a value or a leaf. To refuse the text, throw an error: its message becomes the {@link ParseError}'s reason. */
  readonly read: (text: string) => unknown;
  /** Gives the text for a leaf's value, or `undefined` for a value that is not its own. */
  readonly write?: (value: unknown) => string | undefined;
  /** Its kind in {@link tokenize}. The default is `name` where it reads a variable, and otherwise `literal`. */
  readonly kind?: string;
}

/**
 * Advice for text that is refused. It applies where a match of its pattern holds the start of the fault.
 *
 * @group Domains
 * @example
 * const hint: SyntaxHint = { pattern: /€(\d+)/, message: "Leave out the currency sign.", suggest: (_, digits) => digits };
 * parsePartial("€5", { syntax: defineDomain({ name: "Plain", syntax: { hints: [hint] } }) }).errors[0]?.suggestions; // => ["5"]
 */
export interface SyntaxHint {
  /** The text that the error then underlines. */
  readonly pattern: RegExp;
  /** The error's reason. A function gets the match and its groups, and may give `undefined` to pass. */
  readonly message: string | ((match: string, ...groups: string[]) => string | undefined);
  /** Gives what could replace the match, from the match and its groups. */
  readonly suggest?: (match: string, ...groups: string[]) => string | readonly string[];
}

/**
 * All of a domain's syntax but its operators. A sub-domain adds to its parent's lists, and overrides the rest.
 *
 * @group Domains
 * @example
 * const syntax: SyntaxOptions = { without: ["class"], comments: [/#.*$/m] };
 * print(parse("class == 1 # first class", { domain: defineDomain({ name: "Tickets", syntax }) })); // => "class == 1"
 */
export interface SyntaxOptions {
  /** What it starts from: `javascript`, the default, or only white space, plain names and grouping parentheses. */
  readonly base?: "javascript" | "none";
  /** What to take from JavaScript: operators by tag or by token, reserved words, constants, and `//` or `/*`. */
  readonly without?: readonly string[];
  /** Whether the words of operators, and reserved words, may be written in any case. */
  readonly ignoreCase?: boolean;
  /** Its own literals and quoted names. */
  readonly literals?: readonly LiteralSyntax[];
  /** What is skipped, beside white space. */
  readonly comments?: readonly RegExp[];
  /** The pattern of a bare name. `normalize` gives the name to use for one that was read, bare or quoted. */
  readonly names?: RegExp | { readonly pattern?: RegExp; readonly normalize?: (name: string) => string };
  /** Words that are no variables, beside the words of operators. Both kinds may be a form's `<name>`. */
  readonly reserved?: readonly string[];
  /** The forms of a lambda, each with a `<name>` for a parameter and one `_` for the body: `"<name> -> _"`. */
  readonly lambda?: string | readonly string[];
  /** Advice for text that is refused. The first that applies is given. */
  readonly hints?: readonly SyntaxHint[];
}
