// What the server's commands return, and what the extension and its views say to each other.
import type { TextEdit } from "vscode-languageclient";

export type Cell = string | number | boolean | null;

export interface Result {
  query: string;
  notes: string[];
  columns: string[];
  numeric: boolean[];
  rows: Cell[][];
  truncated: boolean;
}

export interface Stop {
  type: string;
  kind: "entity" | "value" | "fact";
  /** In a tree, the index of the stop that leads to this one. */
  parent?: number;
}

export interface Route {
  rank: number;
  words: string;
  expression: string;
  leadsTo: "one" | "many";
  warnings: string[];
  stops: Stop[];
  edit: TextEdit;
}

export interface Routes {
  version: number;
  more: boolean;
  /** A better tree may have been missed. */
  heuristic?: boolean;
  routes: Route[];
}

export type ViewMessage =
  | { kind: "ready" }
  | { kind: "copy"; text: string }
  | { kind: "accept"; rank: number }
  | { kind: "more" };
