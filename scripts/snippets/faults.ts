/** What is wrong, by file and line. */
export class Faults {
  readonly #found: { file: string; line: number; message: string }[] = [];

  add(file: string, line: number, message: string): void {
    this.#found.push({ file, line, message });
  }

  /** One entry for each fault, in the order of the files' lines. It is empty where there is none. */
  report(): string {
    const sorted = this.#found.toSorted((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
    const entries = sorted.map(({ file, line, message }) => `${file}:${line}: ${message.replaceAll("\n", "\n    ")}`);
    return [...new Set(entries)].join("\n");
  }
}
