// Reads protocol buffers' text format, without a schema. It shares no code with CEL's literals, which it is to judge.

/** A quoted value is kept as its bytes, and any other as its word. */
type Value = Message | Uint8Array | string;

export class Message {
  readonly fields: [name: string, value: Value][] = [];

  #all(name: string): Value[] {
    return this.fields.filter(([each]) => each === name).map(([, value]) => value);
  }

  messages(name: string): Message[] {
    return this.#all(name).filter((value) => value instanceof Message);
  }

  /** As in protocol buffers, a field that is absent is empty. */
  message(name: string): Message {
    return this.messages(name)[0] ?? new Message();
  }

  bytes(name: string): Uint8Array {
    return this.#all(name).find((value) => value instanceof Uint8Array) ?? new Uint8Array();
  }

  text(name: string): string {
    const word = this.#all(name).find((value) => typeof value === "string");
    return word ?? new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(this.bytes(name));
  }

  /** The name of its first field, which says which of several alternatives it is. */
  get kind(): string | undefined {
    return this.fields[0]?.[0];
  }
}

const TOKEN = /#.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\[[\w.]+(?:\/[\w.]+)?\](?=\s*[:{<])|[\w.+-]+|\S/g;
const PIECE = /\\([0-7]{1,3})|\\[xX]([\da-fA-F]{1,2})|\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8}))|\\(.)|[^\\]+/g;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function unquote(token: string): number[] {
  return [...token.slice(1, -1).matchAll(PIECE)].flatMap(([plain, octal, hex, short, long, escaped]) => {
    if (octal) return Number.parseInt(octal, 8);
    if (hex) return Number.parseInt(hex, 16);
    const code = short ?? long;
    const text = code
      ? String.fromCodePoint(Number.parseInt(code, 16))
      : escaped
        ? (ESCAPES[escaped] ?? escaped)
        : plain;
    return [...new TextEncoder().encode(text)];
  });
}

export function readTextproto(text: string): Message {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !/^[#:,;]/.test(token)).reverse();
  const isQuoted = (): boolean => /^["']/.test(tokens.at(-1) ?? "");
  const next = (): string => {
    const token = tokens.pop();
    if (token === undefined) throw new Error("The file ends within a message.");
    return token;
  };

  function readValues(): Value[] {
    const bytes: number[][] = [];
    while (isQuoted()) bytes.push(unquote(next()));
    if (bytes.length > 0) return [Uint8Array.from(bytes.flat())];
    const token = next();
    if (token === "{" || token === "<") return [readMessage(token === "{" ? "}" : ">")];
    if (token !== "[") return [token];
    const values: Value[] = [];
    while (tokens.at(-1) !== "]") values.push(...readValues());
    next();
    return values;
  }

  function readMessage(end: string | undefined): Message {
    const message = new Message();
    while (tokens.at(-1) !== end) {
      const name = next();
      for (const value of readValues()) message.fields.push([name, value]);
    }
    tokens.pop();
    return message;
  }

  return readMessage(undefined);
}
