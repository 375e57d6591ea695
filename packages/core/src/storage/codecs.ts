import { refuse } from "../arguments.js";
import type { Codec } from "./format.js";

export function checkCodecs(codecs: readonly Codec[]): void {
  const isCodec = (codec: Codec, index: number): boolean =>
    typeof codec?.name === "string" &&
    [codec.test, codec.encode, codec.decode].every((part) => typeof part === "function") &&
    codecs.findIndex(({ name }) => name === codec.name) === index;
  if (!Array.isArray(codecs) || !codecs.every(isCodec)) {
    refuse("The option codecs", "an array of { name, test, encode, decode } with distinct names", codecs);
  }
}
