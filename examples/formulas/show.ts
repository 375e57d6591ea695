/** A result as text. A decimal shows all its digits. */
export function show(result: unknown): string {
  if (Array.isArray(result)) return `[${result.map(show).join(", ")}]`;
  return result instanceof Date ? result.toISOString() : String(result);
}
