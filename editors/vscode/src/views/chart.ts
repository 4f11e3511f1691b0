// A bar or line chart of two columns: a label or a date, and a number.
import type { Result } from "../messages";
import { button, element, shape } from "./page";

interface Point {
  label: string;
  /** The number with the database's own digits. */
  text: string;
  value: number;
}

export interface Chart {
  buttons: HTMLElement[];
  figure: HTMLElement;
  /** Draws the chosen kind, if any, with the rows in their present order. */
  draw: () => void;
}

const width = 520;
const maxBars = 100;

export function chartOf({ columns, chart, rows }: Result): Chart | undefined {
  if (!chart) {
    return undefined;
  }
  const { label: labels, value: numbers } = chart;
  const figure = element("figure", "");
  const kinds = { "Bar chart": drawBars, "Line chart": drawLine };
  let chosen: typeof drawBars | undefined;
  const draw = (): void => {
    Object.values(kinds).forEach((kind, i) => buttons[i]?.setAttribute("aria-pressed", String(kind === chosen)));
    figure.replaceChildren();
    if (!chosen) {
      return;
    }
    const all = rows.map((row) => {
      const text = String(row[numbers] ?? "");
      return { label: String(row[labels] ?? "NULL"), text, value: text.trim() === "" ? NaN : Number(text) };
    });
    const points = all.filter(({ value }) => Number.isFinite(value));
    const caption = [`${columns[numbers]} by ${columns[labels]}.`];
    if (points.length < all.length) {
      caption.push(`Rows with no number are left out: ${all.length - points.length}.`);
    }
    if (chosen === drawBars && points.length > maxBars) {
      caption.push(`Only the first ${maxBars} are drawn.`);
    }
    figure.append(element("figcaption", "faint", caption.join(" ")), points.length > 0 ? chosen(points) : "");
  };
  const buttons = Object.entries(kinds).map(([name, kind]) => {
    const toggle = (): void => {
      chosen = chosen === kind ? undefined : kind;
      draw();
    };
    return button("action", toggle, name);
  });
  return { buttons, figure, draw };
}

function drawBars(all: Point[]): SVGElement {
  const points = all.slice(0, maxBars);
  const [left, right, step] = [150, width - 80, 20];
  const x = scale([0, ...points.map(({ value }) => value)], left, right);
  const bars = points.flatMap((point, i) => {
    const [start, end] = [Math.min(x(0), x(point.value)), Math.max(x(0), x(point.value))];
    const middle = (i + 0.5) * step;
    return [
      text(left - 6, middle, "end", shortened(point.label)),
      shape("rect", { x: start, y: middle - 7, width: end - start, height: 14 }, tip(point)),
      text(end + 4, middle, "start", rounded(point.value)),
    ];
  });
  return canvas(points.length * step, bars);
}

/** Dates and numbers lie at their true distances. Other labels are evenly spaced, in the order of the rows. */
function drawLine(points: Point[]): SVGElement {
  const [left, right, top, bottom] = [70, width - 10, 10, 200];
  const places = points.map(({ label }) => placeOf(label));
  const hasAxis = places.every(Number.isFinite);
  const placed = points.map((point, i) => ({ ...point, place: hasAxis ? (places[i] ?? 0) : i }));
  placed.sort((a, b) => a.place - b.place);
  const values = [0, ...points.map(({ value }) => value)];
  const x = scale(placed.map(({ place }) => place), left, right);
  const y = scale(values, bottom, top);
  const [low, high] = extent(values);
  const grid = [...new Set([low, (low + high) / 2, high])].flatMap((value) => [
    shape("line", { x1: left, x2: right, y1: y(value), y2: y(value) }),
    text(left - 6, y(value), "end", rounded(value)),
  ]);
  return canvas(bottom + 24, [
    ...grid,
    shape("polyline", { points: placed.map(({ place, value }) => `${x(place)},${y(value)}`).join(" ") }),
    ...placed.map((point) => shape("circle", { cx: x(point.place), cy: y(point.value), r: 3 }, tip(point))),
    text(left, bottom + 14, "start", shortened(placed[0]?.label ?? "")),
    text(right, bottom + 14, "end", shortened(placed.at(-1)?.label ?? "")),
  ]);
}

function placeOf(label: string): number {
  return /^\d{4}-\d\d(-\d\d|$)/.test(label) ? Date.parse(label) : Number(label.trim() || NaN);
}

function extent(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function scale(values: number[], from: number, to: number): (value: number) => number {
  const [low, high] = extent(values);
  return (value) => from + ((value - low) / (high - low || 1)) * (to - from);
}

function rounded(value: number): string {
  return value.toLocaleString(undefined, { maximumSignificantDigits: 6, notation: Math.abs(value) < 1e6 ? "standard" : "compact" });
}

function shortened(label: string): string {
  const letters = [...label];
  return letters.length > 22 ? `${letters.slice(0, 21).join("")}…` : label;
}

function canvas(height: number, parts: SVGElement[]): SVGElement {
  const made = shape("svg", { class: "chart", role: "img", width, viewBox: `0 0 ${width} ${height}` });
  parts.forEach((part) => made.append(part));
  return made;
}

function text(x: number, y: number, anchor: string, words: string): SVGElement {
  return shape("text", { x, y, "text-anchor": anchor }, words);
}

function tip(point: Point): SVGElement {
  return shape("title", {}, `${point.label}: ${point.text}`);
}
