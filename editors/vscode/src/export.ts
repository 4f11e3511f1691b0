// Writes all the rows of a result to a file, by running its query again with `lisad run`.
import * as path from "node:path";
import * as vscode from "vscode";
import { CodeLensRequest } from "vscode-languageclient/node";
import { lisadInto } from "./cli";
import { isServer, withPassword } from "./connection";
import type { Format, Status } from "./messages";
import { type Server, unlinked } from "./server";

/** A document and the settings as they were when a query ran. Later edits do not change what is exported. */
export interface Source {
  uri: vscode.Uri;
  /** The text without its queries. */
  declarations: string;
  settings: vscode.WorkspaceConfiguration;
  password?: string;
  status: Status;
}

/** A statement, up to the first semicolon that is not in a comment, a text or a quoted name. */
const statement = /^(?:--.*|\be'(?:[^'\\]|\\[^]|'')*'|\be"(?:[^"\\]|\\[^]|"")*"|'[^']*'|"[^"]*"|[^;])*;?/i;

export async function sourceOf(server: Server, uri: string, password?: string): Promise<Source> {
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
  const settings = vscode.workspace.getConfiguration("lisad");
  let text = document?.getText() ?? "";
  const [lenses, status] = await Promise.all([
    server.client?.sendRequest(CodeLensRequest.type, { textDocument: { uri } }),
    server.execute<Status>("lisad.status", { uri }),
  ]);
  // A lens marks the start of each query. Blanks take its place, so that an error still has its line.
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map((match) => match.index + 1)];
  const starts = (lenses ?? []).map(({ range: { start } }) => (lineStarts[start.line] ?? 0) + start.character);
  for (const start of new Set(starts)) {
    text = text.slice(0, start) + text.slice(start).replace(statement, (query) => query.replace(/[^\r\n]/g, " "));
  }
  return { uri: vscode.Uri.parse(uri), declarations: text, settings, password, status };
}

export async function exportRows(server: Server, source: Source, query: string, format: Format): Promise<void> {
  const unsaved = vscode.workspace.textDocuments.find((document) => document.isDirty && givesSchema(document, source));
  if (unsaved) {
    throw new Error(`an export reads the schema from disk; save ${path.basename(unsaved.fileName)} first`);
  }
  const root = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const cwd = source.uri.scheme === "file" ? path.dirname(source.uri.fsPath) : root;
  const name = `${path.parse(source.uri.path).name}.${format}`;
  const target = await vscode.window.showSaveDialog({
    defaultUri: cwd ? vscode.Uri.file(path.join(cwd, name)) : undefined,
    filters: { [format.toUpperCase()]: [format] },
  });
  if (!target) {
    return;
  }
  const { settings } = source;
  const args = [
    "run",
    `--${format}`,
    `--weight=${settings.get("weight", 0.5)}`,
    `--no-guess=${!settings.get("guessKeys", true)}`,
  ];
  const input = `${source.declarations}\n${query}`;
  const call = { title: "Exporting", args, cwd, input, env: { LISAD_DB: databaseOf(source, cwd) } };
  await lisadInto(server, call, target.fsPath).catch((error: unknown) => {
    if (error instanceof Error) {
      error.message = error.message.replaceAll("<stdin>", () => path.basename(source.uri.path));
    }
    throw error;
  });
  if (await vscode.window.showInformationMessage(unlinked(`Wrote all rows to ${path.basename(target.fsPath)}.`), "Open")) {
    await vscode.commands.executeCommand("vscode.open", target);
  }
}

function givesSchema(document: vscode.TextDocument, { uri, declarations, status }: Source): boolean {
  const name = path.basename(document.fileName);
  const named = name === "project.lisad" || declarations.includes(name) || status.schema.includes(name);
  return named && document.uri.toString() !== uri.toString();
}

/** The database that the server used. The status names a SQLite file from the document's folder. */
function databaseOf({ settings, password, status }: Source, folder = ""): string {
  const database = settings.get("database", "") || (process.env.LISAD_DB ?? "");
  if (database === "") {
    return "";
  }
  if (isServer(database)) {
    return password ? withPassword(database, password) : database;
  }
  return path.resolve(folder, status.database);
}
