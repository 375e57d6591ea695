import type { Faults } from "./faults.js";

/** A piece of TypeScript in a page or a doc comment. `line` is that of its first line of code, from 1. */
export interface Block {
  readonly file: string;
  readonly line: number;
  readonly code: string;
}

const TYPESCRIPT = ["ts", "typescript"];
const OTHER_LANGUAGES = ["sh", "console", "text", "json", "sql", "html", "cpp", "mermaid", "dot"];
const FENCE = /^([\s>]*)(`{3,}|~{3,})\s*([^`]*)$/;

function fencedBlocks(file: string, lines: readonly string[], firstLine: number, faults: Faults): Block[] {
  const blocks: Block[] = [];
  for (let open = 0; open < lines.length; open++) {
    const [, margin = "", fence, language = ""] = FENCE.exec(lines[open]?.trimEnd() ?? "") ?? [];
    if (!fence) continue;
    const rest = lines.slice(open + 1).map((line) => line.slice(margin.length));
    const length = rest.findIndex((line) => line.trim().startsWith(fence));
    if (length < 0) {
      faults.add(file, firstLine + open, "This fence is never closed.");
      break;
    }
    if (TYPESCRIPT.includes(language)) {
      blocks.push({ file, line: firstLine + open + 1, code: rest.slice(0, length).join("\n") });
    } else if (!OTHER_LANGUAGES.includes(language)) {
      faults.add(file, firstLine + open, `Mark this fence as ts, or else as one of ${OTHER_LANGUAGES.join(", ")}.`);
    }
    open += length + 1;
  }
  return blocks;
}

/** An example with no fence runs from its tag to the next tag. */
function bareExamples(file: string, lines: readonly string[], firstLine: number): Block[] {
  return lines.flatMap((line, at) => {
    if (!/(^|\s)@example\b/.test(line)) return [];
    const rest = lines.slice(at + 1);
    const next = rest.findIndex((each) => /^@\w/.test(each));
    const body = [line.replace(/.*@example/, ""), ...(next < 0 ? rest : rest.slice(0, next))];
    return body.some((each) => FENCE.test(each)) ? [] : { file, line: firstLine + at, code: body.join("\n") };
  });
}

export const isPage = (file: string): boolean => file.endsWith(".md");

export function blocksIn(file: string, text: string, faults: Faults): Block[] {
  if (isPage(file)) return fencedBlocks(file, text.split(/\r?\n/), 1, faults);
  return [...text.matchAll(/^[ \t]*\/\*\*(.*?)\*\//gms)].flatMap(({ index, 1: comment = "" }) => {
    const lines = comment.split(/\r?\n/).map((line) => line.replace(/^\s*\* ?/, ""));
    const firstLine = text.slice(0, index).split("\n").length;
    return [...fencedBlocks(file, lines, firstLine, faults), ...bareExamples(file, lines, firstLine)];
  });
}
