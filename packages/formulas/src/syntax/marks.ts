/** What stands before a number's decimal places, and what stands between arguments. */
export interface Marks {
  readonly point: "." | ",";
  readonly separator: "," | ";";
}

export const DECIMAL_POINT: Marks = { point: ".", separator: "," };
export const DECIMAL_COMMA: Marks = { point: ",", separator: ";" };
