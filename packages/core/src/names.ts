const NAME = /^[\p{ID_Start}$_](?:[\p{ID_Continue}$]|\u200c|\u200d)*$/u;

/** Whether JavaScript could read it after a dot. */
export const isName = (text: string): boolean => NAME.test(text);

export const constants: ReadonlyMap<string, unknown> = new Map(
  [true, false, null, undefined, Number.NaN, Number.POSITIVE_INFINITY].map((value) => [String(value), value]),
);

/** The words that JavaScript keeps for itself in every mode, and `await` and `yield`. */
export const reservedWords: ReadonlySet<string> = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends finally for function
  if import in instanceof new return super switch this throw try typeof var void while with yield`.split(/\s+/),
);

export const isVariableName = (text: string): boolean =>
  isName(text) && !constants.has(text) && !reservedWords.has(text);
