import type { Route, Routes } from "../messages";
import { boxHeight, layOut } from "./layout";
import { button, element, render, send } from "./page";

const colours = 6;

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

function curve(points: { x: number; y: number }[]): string {
  return points
    .map(({ x, y }, i) => {
      const before = points[i - 1];
      return before ? `C ${before.x} ${(before.y + y) / 2} ${x} ${(before.y + y) / 2} ${x} ${y}` : `M ${x} ${y}`;
    })
    .join(" ");
}

/** Draws one route as a line and as an entry of the list, which light up together. */
function drawRoute(route: Route, index: number, branches: { x: number; y: number }[][]): [SVGElement, HTMLElement] {
  const accept = (): void => send({ kind: "accept", rank: route.rank });
  const colour = `route colour${index % colours}`;
  const d = branches.map(curve).join(" ");
  const line = shape("g", { class: colour }, shape("title", {}, route.words), shape("path", { d, class: "reach" }), shape("path", { d }));
  line.addEventListener("click", accept);
  const details = [element("span", "faint", `to ${route.leadsTo}`), ...route.warnings.map((w) => element("span", "warning", w))];
  const text = element("span", "text", element("span", "", route.words), element("span", "details", ...details));
  const entry = button(`bare ${colour}`, accept, element("span", "rank", String(route.rank)), text);
  entry.title = route.expression;
  for (const part of [line, entry]) {
    for (const [event, on] of Object.entries({ mouseenter: true, focus: true, mouseleave: false, blur: false })) {
      part.addEventListener(event, () => [line, entry].forEach((p) => p.classList.toggle("lit", on)));
    }
  }
  return [line, entry];
}

render(({ routes, more, heuristic }: Routes) => {
  if (routes.length === 0) {
    return [element("p", "faint", "There is no other route.")];
  }
  const { width, height, boxes, lines } = layOut(routes);
  const drawn = routes.map((route, i) => drawRoute(route, i, lines[i] ?? []));
  const things = boxes.map(({ label, x, y, width, isEnd }) =>
    shape(
      "g",
      { class: isEnd ? "thing end" : "thing" },
      shape("rect", { x: x - width / 2, y: y - boxHeight / 2, width, height: boxHeight, rx: 5 }),
      shape("text", { x, y }, label),
    ),
  );
  const picture = shape("svg", { viewBox: `0 0 ${width} ${height}`, width, role: "img" }, ...drawn.map(([line]) => line).reverse(), ...things);
  const footer = more ? [button("action", () => send({ kind: "more" }), "More routes")] : [];
  const caveat = heuristic ? " These trees are found by a heuristic, so a better one may exist." : "";
  return [picture, element("p", "faint", `Click a route to write it.${caveat}`), ...drawn.map(([, entry]) => entry), ...footer];
});
