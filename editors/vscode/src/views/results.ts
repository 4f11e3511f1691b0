import type { Cell, Outcome, Result } from "../messages";
import { chartOf } from "./chart";
import { button, element, render, send } from "./page";

const collator = new Intl.Collator(undefined, { numeric: true });

/** Missing values come last in both directions. */
function compare(a: Cell, b: Cell, numeric: boolean, direction: number): number {
  if (a === null || b === null) {
    return Number(a === null) - Number(b === null);
  }
  return direction * ((numeric && Number(a) - Number(b)) || collator.compare(String(a), String(b)));
}

/** A field of tab-separated text, which a spreadsheet will not take for a formula. */
function field(cell: Cell, numeric = false): string {
  const text = !numeric && /^\s*[-=+@\t\r]/.test(String(cell)) ? `'${String(cell)}` : String(cell ?? "");
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function drawRow(row: Cell[], numeric: boolean[]): HTMLElement {
  const cells = row.map((cell, i) => {
    const made = element("td", `${numeric[i] ? "number" : ""} ${cell === null ? "faint" : ""}`, String(cell ?? "NULL"));
    made.title = String(cell ?? ""); // a wide value is cut short
    made.addEventListener("dblclick", () => send({ kind: "copy", text: String(cell ?? "") }));
    return made;
  });
  return element("tr", "", ...cells);
}

function count(rows: Cell[][]): string {
  return `${rows.length} ${rows.length === 1 ? "row" : "rows"}`;
}

/** What to know before reading the rows. */
function drawHeading({ query, title, database, warnings = [], notes, rows, truncated }: Result): HTMLElement[] {
  const lines: HTMLElement[] = [element("h2", "", title || query)];
  if (title && title !== query) {
    const text = element("p", "query faint", query);
    text.title = query;
    lines.push(text);
  }
  lines.push(element("p", "origin", database ? `${count(rows)} from ${database}` : count(rows)));
  const prefix = "warning: ";
  const noted = notes.filter((note) => note.startsWith(prefix)).map((note) => note.slice(prefix.length));
  for (const warning of new Set([...warnings, ...noted])) {
    lines.push(element("p", "notice", element("strong", "warning", "Warning: "), warning));
  }
  if (truncated) {
    const rest = "Export for all rows. To sort them here, raise lisad.maxRows.";
    lines.push(element("p", "notice", element("strong", "warning", `Cut after ${count(rows)}. `), rest));
  }
  const others = notes.filter((note) => !note.startsWith(prefix));
  return [...lines, ...others.map((note) => element("p", "faint", note))];
}

function drawResult(result: Result, index: number): HTMLElement {
  const { columns, numeric, rows, truncated } = result;
  const chart = chartOf(result);
  const body = element("tbody", "");
  const fill = (): void => {
    body.replaceChildren();
    rows.forEach((row) => body.append(drawRow(row, numeric)));
    chart?.draw();
  };
  const heads = columns.map((name, i): HTMLElement => {
    const sort = (): void => {
      const direction = head.ariaSort === "ascending" ? -1 : 1;
      heads.forEach((other) => other.removeAttribute("aria-sort"));
      head.ariaSort = direction > 0 ? "ascending" : "descending";
      rows.sort((a, b) => compare(a[i] ?? null, b[i] ?? null, numeric[i] ?? false, direction));
      fill();
    };
    // The greatest of the rows at hand would pass for the greatest of all.
    const head = element("th", numeric[i] ? "number" : "", truncated ? name : button("bare", sort, name));
    head.title = name;
    return head;
  });
  const copy = (): void => {
    const lines = [columns.map((name) => field(name)), ...rows.map((row) => row.map((cell, i) => field(cell, numeric[i])))];
    send({ kind: "copy", text: lines.map((line) => `${line.join("\t")}\n`).join("") });
  };
  fill();
  const table = element("table", "", element("thead", "", element("tr", "", ...heads)), body);
  table.style.setProperty("--columns", String(columns.length)); // they share the panel's width
  const actions = [
    button("action", copy, truncated ? `Copy the first ${count(rows)}` : "Copy"),
    button("action", () => send({ kind: "export", result: index, format: "csv" }), "Export CSV"),
    button("action", () => send({ kind: "export", result: index, format: "json" }), "Export JSON"),
  ];
  return element(
    "section",
    "",
    ...drawHeading(result),
    element("p", "bar", ...actions, ...(chart?.buttons ?? [])),
    chart?.figure ?? "",
    table,
  );
}

function drawError(error: string): HTMLElement {
  return element("section", "", element("h2", "", "The query failed"), element("p", "notice error", error));
}

render((outcome: Outcome) => {
  window.scrollTo(0, 0); // the warnings are at the top
  return "error" in outcome ? [drawError(outcome.error)] : outcome.results.map(drawResult);
});
