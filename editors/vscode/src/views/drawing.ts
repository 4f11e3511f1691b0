// Draws a graph of routes as SVG.
import { captions, lineHeight } from "./captions";
import type { Graph } from "./graph";
import { type Arrow, type Layout, layOut, type Placed, type Point, scaleToFit, type Size } from "./layout";
import { shape } from "./page";

/** Smaller text could not be read, so a larger picture scrolls. */
const leastScale = 0.75;
const bendLength = 16;

export interface Drawing {
  svg: SVGElement;
  bringForward(rank: number): void;
  /** Shows as much of a route as fits, and above all the edge that fewest others share. */
  scrollTo(rank: number): void;
}

/** What the user does to an edge. Each is given the best route that takes it. */
export interface Gestures {
  point(rank: number): void;
  click(rank: number): void;
}

export function draw(graph: Graph, room: Size, gestures: Gestures): Drawing {
  const layout = layOut(graph, captions, room);
  const arrows = layout.arrows.map((arrow) => ({ ranks: arrow.edge.ranks, drawn: drawArrow(arrow, gestures) }));
  const boxes = layout.boxes.map((box) => ({ ranks: box.vertex.ranks, drawn: drawBox(box) }));
  const parts = [...arrows, ...boxes];
  const scale = Math.max(leastScale, scaleToFit(layout, room));
  const attributes = {
    viewBox: `0 0 ${layout.width} ${layout.height}`,
    width: Math.floor(layout.width * scale),
    height: Math.floor(layout.height * scale),
    role: "img",
    "aria-label": "The routes that are listed below, as a graph",
  };
  return {
    svg: shape("svg", attributes, ...parts.map(({ drawn }) => drawn)),
    bringForward(rank) {
      for (const { ranks, drawn } of parts) {
        drawn.classList.toggle("lit", ranks.includes(rank));
      }
    },
    scrollTo(rank) {
      const own = arrows.filter(({ ranks }) => ranks.includes(rank));
      for (const { drawn } of own.sort((a, b) => b.ranks.length - a.ranks.length)) {
        drawn.scrollIntoView({ block: "nearest", inline: "nearest" });
      }
    },
  };
}

function drawBox({ vertex, box }: Layout["boxes"][number]): SVGElement {
  return shape("g", { class: vertex.isEnd ? "thing end" : "thing" }, ...drawCaption(box));
}

function drawArrow({ edge, label, points, isBack }: Arrow, gestures: Gestures): SVGElement {
  const d = curve(points);
  const arrow = shape(
    "g",
    { class: isBack ? "edge back" : "edge" },
    shape("title", {}, `${edge.ranks.length === 1 ? "Route" : "Routes"} ${edge.ranks.join(", ")}`),
    shape("path", { d, class: "reach" }),
    shape("path", { d }),
    arrowhead(points),
    ...(edge.reading === "" ? [] : drawCaption(label)),
  );
  const best = Math.min(...edge.ranks);
  arrow.addEventListener("pointermove", () => gestures.point(best));
  arrow.addEventListener("click", () => gestures.click(best));
  return arrow;
}

function drawCaption({ x, y, width, height, lines }: Placed): SVGElement[] {
  const firstY = y - ((lines.length - 1) * lineHeight) / 2;
  const spans = lines.map((line, i) => shape("tspan", { x, y: firstY + i * lineHeight }, line));
  return [shape("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 4 }), shape("text", {}, ...spans)];
}

/** A line through the points, with its corners rounded. */
function curve(points: Point[]): string {
  const pieces = points.map((point, i) => {
    const before = points[i - 1];
    const after = points[i + 1];
    if (!before || !after) {
      return `${before ? "L" : "M"} ${point.x} ${point.y}`;
    }
    return `L ${bend(point, before)} Q ${point.x} ${point.y} ${bend(point, after)}`;
  });
  return pieces.join(" ");
}

/** Where a corner's bend ends. It is kept small, so that a line still runs through its label. */
function bend(corner: Point, towards: Point): string {
  const dx = towards.x - corner.x;
  const dy = towards.y - corner.y;
  const part = Math.min(0.5, bendLength / Math.hypot(dx, dy));
  return `${corner.x + dx * part} ${corner.y + dy * part}`;
}

function arrowhead(points: Point[]): SVGElement {
  const tip = points.at(-1) ?? { x: 0, y: 0 };
  const before = points.at(-2) ?? tip;
  const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return shape("polygon", { points: "0,0 -7,-3.5 -7,3.5", transform: `translate(${tip.x} ${tip.y}) rotate(${degrees})` });
}
