export interface State {
  readonly language: LanguageName;
  readonly text: string;
  readonly variables: string;
}

export const LANGUAGE_NAMES = ["formulas", "CEL", "calculator", "filters", "calculus"] as const;
export type LanguageName = (typeof LANGUAGE_NAMES)[number];

export const HINTS: Record<LanguageName, string> = {
  formulas: "the table's rows, as JSON",
  CEL: "one on each line, as in limit = 10",
  calculator: "as in a=45 b=50",
  filters: "one person, as JSON",
  calculus: "as in x=2; it differentiates by the first",
};

type Preset = readonly [title: string, text: string, variables: string];

const ADA = '{ "name": "Ada", "active": true, "score": 4, "age": 36, "tags": ["admin"], "joined": "2021-03-01" }';

const ORDERS = `[
{ "item": "Pear tree", "Unit Price": "34.90", "qty": 3, "discount": "0.1", "ordered": "2025-01-31" },
{ "item": "Trellis", "Unit Price": "19.99", "qty": 12, "ordered": "2025-02-14" },
{ "item": "Twine", "Unit Price": "1.005", "qty": 1, "ordered": "2025-03-02" },
{ "item": "Shears", "Unit Price": "24.50", "qty": 0, "discount": "0.25", "ordered": "2025-03-30" }
]`;

const REQUEST = `user = {"name": "bo", "groups": ["sales"]}
readers = ["audit", "sales"]
limit = 500
now = timestamp("2025-06-02T09:00:00Z")`;

export const PRESETS: Record<LanguageName, readonly [Preset, ...Preset[]]> = {
  formulas: [
    ["Total", "round({Unit Price} * qty * (1 - (discount ?? 0)), 2)", ORDERS],
    ["A condition", 'if(qty >= 10 or discount > 20%, "Check " & lower(item), "OK")', ORDERS],
    ["Due date", "addMonths(ordered, 1)", ORDERS],
    ["One row fails", "round({Unit Price} + 4.90 / qty, 2)", ORDERS],
    ["Two mistakes", "round({Unit Prise} * qtty, 2)", ORDERS],
  ],
  CEL: [
    ["Access", 'readers.exists(r, r in user.groups) && now.getHours("Europe/Berlin") < 18', REQUEST],
    ["Lists", "[120, 640, 75].filter(n, n < limit).map(n, n * 2)", REQUEST],
    ["A wrong type", "limit * 1.5", REQUEST],
    ["A mistake", '"audit" in raeders', REQUEST],
  ],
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
