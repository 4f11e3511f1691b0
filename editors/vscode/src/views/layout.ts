// Lays routes out as one graph, from top to bottom.
import type { Route } from "../messages";

export interface Box {
  label: string;
  x: number;
  y: number;
  width: number;
  isEnd: boolean;
}

export interface Layout {
  width: number;
  height: number;
  boxes: Box[];
  /** For each route, the points that its line passes. */
  lines: { x: number; y: number }[][];
}

export const boxHeight = 24;
const rowHeight = 54;
const gap = 14;
const lane = 6;

/** A route's things. A fact is shown only where it is an end, or stands between two others. */
function thingsOf({ stops }: Route): string[] {
  const seen = new Map<string, number>();
  return stops
    .filter((s, i) => s.kind !== "fact" || (stops[i - 1]?.kind ?? "fact") === "fact" || (stops[i + 1]?.kind ?? "fact") === "fact")
    .map(({ type }) => {
      seen.set(type, (seen.get(type) ?? 0) + 1);
      return `${seen.get(type)} ${type}`;
    });
}

/**
 * Gives each thing a row below all that come before it. Where two routes pass two
 * things in opposite orders, the later route gets a copy of one.
 */
function rowsOf(paths: string[][]): Map<string, number> {
  const next = new Map<string, Set<string>>();
  const leads = (from: string, to: string, seen = new Set<string>()): boolean =>
    from === to || (!seen.has(from) && [...(next.get(from) ?? [])].some((n) => leads(n, to, seen.add(from))));
  for (const path of paths) {
    path.splice(-1, 1, `end ${labelOf(path.at(-1) ?? "")}`);
    path.forEach((_, i) => {
      const before = path[i - 1];
      while (before !== undefined && leads(path[i] ?? "", before)) {
        path[i] = `+${path[i]}`;
      }
      if (before !== undefined) {
        next.set(before, (next.get(before) ?? new Set<string>()).add(path[i] ?? ""));
      }
    });
  }
  const rows = new Map<string, number>();
  const place = (key: string, row: number): void => {
    if ((rows.get(key) ?? -1) < row) {
      rows.set(key, row);
      next.get(key)?.forEach((n) => place(n, row + 1));
    }
  };
  place(paths[0]?.[0] ?? "", 0);
  return rows;
}

function labelOf(key: string): string {
  return key.slice(key.indexOf(" ") + 1);
}

export function layOut(routes: Route[]): Layout {
  const paths = routes.map(thingsOf);
  const rowOf = rowsOf(paths);
  const depth = Math.max(0, ...rowOf.values());
  // A line that skips rows takes an empty slot in each, so that it crosses no box.
  const rows = Array.from({ length: depth + 1 }, () => new Map<string, Box & { users: number[] }>());
  const passed = paths.map((path, route) =>
    rows.map((row, y) => {
      const key = path.find((k) => rowOf.get(k) === y);
      const label = key === undefined ? "" : labelOf(key);
      const width = label === "" ? 0 : 20 + 7.4 * label.length;
      const box = row.get(key ?? `gap${route}`) ?? { label, x: 0, y: 0, width, isEnd: y === 0 || y === depth, users: [] };
      row.set(key ?? `gap${route}`, box);
      box.users.push(route);
      return box;
    }),
  );
  const widthOf = (row: Map<string, Box>): number => [...row.values()].reduce((sum, box) => sum + box.width + gap, gap);
  const width = Math.max(...rows.map(widthOf), 200);
  rows.forEach((row, y) => {
    let x = (width - widthOf(row)) / 2 + gap;
    for (const box of row.values()) {
      Object.assign(box, { x: x + box.width / 2, y: boxHeight / 2 + 2 + y * rowHeight });
      x += box.width + gap;
    }
  });
  const lines = passed.map((boxes, route) =>
    boxes.map(({ x, y, users, width }) => ({
      x: x + (users.indexOf(route) - (users.length - 1) / 2) * Math.min(lane, (width - 8) / users.length),
      y,
    })),
  );
  const boxes = rows.flatMap((row) => [...row.values()]).filter((box) => box.label !== "");
  return { width, height: depth * rowHeight + boxHeight + 4, boxes, lines };
}
