export interface State {
  readonly language: LanguageName;
  readonly text: string;
  readonly variables: string;
}

export const LANGUAGE_NAMES = ["calculator", "filters", "calculus"] as const;
export type LanguageName = (typeof LANGUAGE_NAMES)[number];

export const HINTS: Record<LanguageName, string> = {
  calculator: "as in a=45 b=50",
  filters: "one person, as JSON",
  calculus: "as in x=2; it differentiates by the first",
};

type Preset = readonly [title: string, text: string, variables: string];

const ADA = '{ "name": "Ada", "active": true, "score": 4, "age": 36, "tags": ["admin"], "joined": "2021-03-01" }';

export const PRESETS: Record<LanguageName, readonly [Preset, ...Preset[]]> = {
  calculator: [
    ["Change in percent", "(b - a) / b * 100", "a=45 b=50"],
    ["Interest", "price * (1 + rate) ** years", "price=200 rate=0.05 years=10"],
    ["Outside the grammar", "price * (1 + (rate << 2))", "price=200 rate=0.05"],
  ],
  filters: [
    ["Adult admins", 'age >= 18 && tags contains "admin"', ADA],
    ["Null and dates", '!(age < 18) || joined > date("2024-01-01")', '{ "name": "Eve", "age": null }'],
    ["A method", "active === true || (getScore() > 0 && score < 10)", ADA],
    ["A private field", 'active && password startsWith "a"', ADA],
  ],
  calculus: [
    ["Polynomial", "x ** 3 + 2 * x", "x=2"],
    ["Chain rule", "exp(sin(2 * t))", "t=0.5"],
    ["Unknown function", "1 + tan(x)", "x=1"],
  ],
};
