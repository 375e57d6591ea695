const ESCAPE = /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|u\{(\p{AHex}+)\}|(0(?!\d)|\r\n|[^xu\d]))/uy;

const SIMPLE = new Map(Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" }));

/** The text that the escape at `offset` stands for, and its length; `undefined` where it is malformed. */
export function readEscape(source: string, offset: number): [text: string, length: number] | undefined {
  ESCAPE.lastIndex = offset;
  const found = ESCAPE.exec(source);
  if (!found) return undefined;
  const [{ length }, byte, unit, point, char] = found;
  // A backslash before a line break continues the line.
  if (char !== undefined) return [/[\n\r\u2028\u2029]/.test(char) ? "" : (SIMPLE.get(char) ?? char), length];
  const code = Number.parseInt(byte ?? unit ?? point ?? "", 16);
  return code <= 0x10ffff ? [String.fromCodePoint(code), length] : undefined;
}
