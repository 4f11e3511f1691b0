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

export interface Route {
  rank: number;
  words: string;
  expression: string;
  leadsTo: "one" | "many";
  warnings: string[];
  stops: { type: string; kind: "entity" | "value" | "fact" }[];
  edit: TextEdit;
}

export interface Routes {
  version: number;
  more: boolean;
  routes: Route[];
}

export type ViewMessage =
  | { kind: "ready" }
  | { kind: "copy"; text: string }
  | { kind: "accept"; rank: number }
  | { kind: "more" };
