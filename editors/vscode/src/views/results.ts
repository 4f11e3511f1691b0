import type { Cell, Result } from "../messages";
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
    made.addEventListener("dblclick", () => send({ kind: "copy", text: String(cell ?? "") }));
    return made;
  });
  return element("tr", "", ...cells);
}

function drawResult({ query, notes, columns, numeric, rows, truncated }: Result): HTMLElement {
  const body = element("tbody", "");
  const fill = (): void => {
    body.replaceChildren();
    rows.forEach((row) => body.append(drawRow(row, numeric)));
  };
  const heads = columns.map((name, i): HTMLElement => {
    const sort = (): void => {
      const direction = head.ariaSort === "ascending" ? -1 : 1;
      heads.forEach((other) => other.removeAttribute("aria-sort"));
      head.ariaSort = direction > 0 ? "ascending" : "descending";
      rows.sort((a, b) => compare(a[i] ?? null, b[i] ?? null, numeric[i] ?? false, direction));
      fill();
    };
    const head = element("th", numeric[i] ? "number" : "", button("bare", sort, name));
    return head;
  });
  const copy = (): void => {
    const lines = [columns.map((name) => field(name)), ...rows.map((row) => row.map((cell, i) => field(cell, numeric[i])))];
    send({ kind: "copy", text: lines.map((line) => `${line.join("\t")}\n`).join("") });
  };
  fill();
  const count = `${rows.length} ${rows.length === 1 ? "row" : "rows"}${truncated ? ", cut there by lisad.maxRows" : ""}`;
  return element(
    "section",
    "",
    element("p", "query", query),
    ...notes.map((note) => element("p", "faint", note)),
    element("p", "bar", element("span", truncated ? "warning" : "faint", count), button("action", copy, "Copy")),
    element("table", "", element("thead", "", element("tr", "", ...heads)), body),
  );
}

render((results: Result[]) => results.map(drawResult));
