// Tells the server of unsaved edits to schemas that it does not analyse: .orm files, and large scripts.
import * as vscode from "vscode";
import type { Server } from "./server";
import { lengthOf, type SqlFiles } from "./sqlfiles";

/** A larger file is a dump with data, which the server reads from disk. */
const maxCharacters = 8 * 1024 * 1024;
const delayMs = 300;

export function followSchemas(server: Server, sqlFiles: SqlFiles): vscode.Disposable {
  const waiting = new Map<string, NodeJS.Timeout>();
  const tell = (document: vscode.TextDocument): void => {
    const uri = document.uri.toString();
    if (document.uri.scheme !== "file" || !/\.(sql|orm)$/i.test(uri)) {
      return;
    }
    const send = (): void => {
      waiting.delete(uri);
      if (vscode.workspace.textDocuments.some((open) => open.uri.toString() === uri && sqlFiles.has(open))) {
        return;
      }
      void server.client?.sendNotification("textDocument/didClose", { textDocument: { uri } });
      if (document.isDirty && !document.isClosed && lengthOf(document) <= maxCharacters) {
        const textDocument = { uri, languageId: "lisad-schema", version: document.version, text: document.getText() };
        void server.client?.sendNotification("textDocument/didOpen", { textDocument });
      }
    };
    clearTimeout(waiting.get(uri));
    waiting.set(uri, setTimeout(send, delayMs));
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => tell(event.document)),
    vscode.workspace.onDidSaveTextDocument(tell),
    vscode.workspace.onDidCloseTextDocument(tell),
  );
}
