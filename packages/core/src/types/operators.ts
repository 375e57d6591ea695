import type { compoundable, others, Row, writing } from "../operators/table.js";

type Compoundable = typeof compoundable;

/** The operator table as a type, with the compound assignments added as they are at run time. */
export type Table = Compoundable &
  typeof writing &
  typeof others & {
    [Tag in keyof Compoundable as `${Tag}Assign`]: Row<
      `${Compoundable[Tag]["method"]}Assign`,
      "infix",
      Compoundable[Tag]["yields"]
    >;
  };

/**
 * The tags of the built-in operators.
 *
 * @group Static types
 * @example
 * const tag: BuiltInTag = "plusAssign";
 */
export type BuiltInTag = keyof Table;

export type TagsWith<Fixity> = { [Tag in BuiltInTag]: Table[Tag]["fixity"] extends Fixity ? Tag : never }[BuiltInTag];
