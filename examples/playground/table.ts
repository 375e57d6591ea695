import { html } from "./elements.js";
import type { Table } from "./language.js";

const alignmentOf = (type: string | undefined): string =>
  /^(optional )?(number|decimal)$/.test(type ?? "") ? "numeric" : "";

const heading = (name: string, type: string): HTMLElement =>
  html("th", { scope: "col", className: alignmentOf(type) }, name, html("small", {}, type));

/** The computed column is the last, and stays in sight while the others scroll. */
export function tableOf({ columns, type, rows }: Table): HTMLElement {
  const head = html("tr", {}, ...columns.map((each) => heading(each.name, each.type)), heading("Value", type ?? "–"));
  const body = rows.map(({ cells, computed }) =>
    html(
      "tr",
      {},
      ...cells.map((cell, at) => html("td", { className: alignmentOf(columns[at]?.type) }, cell)),
      html("td", { className: computed?.failed ? "problem" : alignmentOf(type) }, computed?.text ?? "–"),
    ),
  );
  const table = html("table", {}, html("thead", {}, head), html("tbody", {}, ...body));
  return html("div", { className: "rows", tabIndex: 0, role: "region", ariaLabel: "Sample rows" }, table);
}
