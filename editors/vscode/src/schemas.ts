// Tells the server of unsaved edits to .sql and .orm files. They are not in its
// document selector, so that it stays out of the way of their own extensions.
import * as vscode from "vscode";
import type { Server } from "./server";

/** A larger file is a dump with data, which the server reads from disk. */
const maxCharacters = 8 * 1024 * 1024;
const delayMs = 300;

export function followSchemas(server: Server): vscode.Disposable {
  const waiting = new Map<string, NodeJS.Timeout>();
  const tell = (document: vscode.TextDocument): void => {
    const uri = document.uri.toString();
    if (document.uri.scheme !== "file" || !/\.(sql|orm)$/i.test(uri)) {
      return;
    }
    const send = (): void => {
      waiting.delete(uri);
      void server.client?.sendNotification("textDocument/didClose", { textDocument: { uri } });
      const text = document.isDirty && !document.isClosed ? document.getText() : undefined;
      if (text !== undefined && text.length <= maxCharacters) {
        const textDocument = { uri, languageId: document.languageId, version: document.version, text };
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
