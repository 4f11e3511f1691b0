// Lays routes out as one graph, from top to bottom.
import type { Route, Stop } from "../messages";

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
  /** For each route, the points that its line passes on the way to each end. */
  lines: { x: number; y: number }[][][];
}

export const boxHeight = 24;
const rowHeight = 54;
const gap = 14;
const lane = 6;

/** The stops from a route's first to each of its ends. A chain has one end, and a tree may have more. */
function branchesOf({ stops }: Route): Stop[][] {
  if (stops.at(-1)?.parent === undefined) {
    return [stops];
  }
  const upTo = (stop: Stop | undefined): Stop[] => (stop ? [...upTo(stops[stop.parent ?? -1]), stop] : []);
  return stops.filter((_, i) => !stops.some((s) => s.parent === i)).map(upTo);
}

/** The things on each branch of a route. A fact is shown only where it is an end or a fork, or is beside another. */
function thingsOf(route: Route): string[][] {
  const isFact = (stop: Stop | undefined): boolean => (stop?.kind ?? "fact") === "fact";
  const isFork = (stop: Stop): boolean => route.stops.filter((s) => route.stops[s.parent ?? -1] === stop).length > 1;
  return branchesOf(route).map((stops) => {
    const seen = new Map<string, number>();
    const keys = stops
      .filter((s, i) => !isFact(s) || isFact(stops[i - 1]) || isFact(stops[i + 1]) || isFork(s))
      .map(({ type }) => {
        seen.set(type, (seen.get(type) ?? 0) + 1);
        return `${seen.get(type)} ${type}`;
      });
    // All chains meet in one last box. What ends one tree may lie within another.
    if (stops.at(-1)?.parent === undefined) {
      keys.splice(-1, 1, `end ${labelOf(keys.at(-1) ?? "")}`);
    }
    return keys;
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
  const branches = routes.map(thingsOf);
  const rowOf = rowsOf(branches.flat());
  const depth = Math.max(0, ...rowOf.values());
  const rows = Array.from({ length: depth + 1 }, () => new Map<string, Box & { users: number[] }>());
  const pass = (path: string[], route: number) =>
    rows.slice(0, (rowOf.get(path.at(-1) ?? "") ?? 0) + 1).map((row, y) => {
      // A line that skips rows takes an empty slot in each, so that it crosses no box.
      const next = path.find((k) => (rowOf.get(k) ?? 0) >= y) ?? "";
      const arrives = rowOf.get(next) === y;
      const key = arrives ? next : `gap${route} ${next}`;
      const label = arrives ? labelOf(next) : "";
      const width = label === "" ? 0 : 20 + 7.4 * label.length;
      const box = row.get(key) ?? { label, x: 0, y: 0, width, isEnd: y === 0, users: [] };
      row.set(key, box);
      box.isEnd ||= key === path.at(-1);
      if (!box.users.includes(route)) {
        box.users.push(route);
      }
      return box;
    });
  const passed = branches.map((paths, route) => paths.map((path) => pass(path, route)));
  const widthOf = (row: Map<string, Box>): number => [...row.values()].reduce((sum, box) => sum + box.width + gap, gap);
  const width = Math.max(...rows.map(widthOf), 200);
  rows.forEach((row, y) => {
    let x = (width - widthOf(row)) / 2 + gap;
    for (const box of row.values()) {
      Object.assign(box, { x: x + box.width / 2, y: boxHeight / 2 + 2 + y * rowHeight });
      x += box.width + gap;
    }
  });
  const lines = passed.map((paths, route) =>
    paths.map((boxes) =>
      boxes.map(({ x, y, users, width }) => ({
        x: x + (users.indexOf(route) - (users.length - 1) / 2) * Math.min(lane, (width - 8) / users.length),
        y,
      })),
    ),
  );
  const boxes = rows.flatMap((row) => [...row.values()]).filter((box) => box.label !== "");
  return { width, height: depth * rowHeight + boxHeight + 4, boxes, lines };
}
