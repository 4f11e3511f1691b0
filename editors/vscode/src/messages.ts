// What the server's commands return, and what the extension and its views say to each other.
import type { TextEdit } from "vscode-languageclient";

export type Cell = string | number | boolean | null;

export interface Result {
  query: string;
  /** The query in words. */
  title?: string;
  database?: string;
  warnings?: string[];
  /** These hold the warnings too, each after "warning: ". */
  notes: string[];
  columns: string[];
  numeric: boolean[];
  /** The indexes of the columns that can be drawn, if any can. */
  chart?: { label: number; value: number };
  rows: Cell[][];
  truncated: boolean;
}

/** What the results view shows. */
export type Outcome = { results: Result[] } | { error: string };

export type Format = "csv" | "json";

export interface Status {
  schema: string;
  database: string;
  /** No schema was found, so the built-in example stands in. */
  example: boolean;
}

export interface Stop {
  type: string;
  kind: "entity" | "value" | "fact";
  /** In a tree, the index of the stop that leads to this one. */
  parent?: number;
  /** The words that lead to this stop from the one before. */
  reading?: string;
}

export interface Route {
  rank: number;
  /** What tells it from its rivals. */
  label?: string;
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
  | { kind: "export"; result: number; format: Format }
  | { kind: "accept"; rank: number }
  | { kind: "more" };
