// Gives SQL files the few features that concern joins. They are not in the client's document selector,
// which would make us their formatter and highlighter too, and would send every dump to the server.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import {
  CodeActionRequest,
  CompletionRequest,
  DefinitionRequest,
  HoverRequest,
  type LanguageClient,
} from "vscode-languageclient/node";
import type { Server } from "./server";

/** The server analyses no SQL file that is larger. */
const maxCharacters = 2 * 1024 * 1024;

const languages = [
  ...["sql", "pgsql", "postgres", "postgresql", "mysql", "sqlite", "tsql", "plsql", "oraclesql", "oracle-sql"],
  ...["jinja-sql", "snowflake-sql", "sql-bigquery", "databricks-sql", "spark-sql", "hive-sql"],
];

const documentSelector = [
  { scheme: "file", pattern: "**/*.{sql,SQL,ddl,psql,pgsql,mysql}" },
  ...languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
];

export function isSql(document: vscode.TextDocument): boolean {
  return document.languageId !== "lisad" && vscode.languages.match(documentSelector, document) > 0;
}

export function isOurs(document: vscode.TextDocument): boolean {
  return document.languageId === "lisad" || isSql(document);
}

/** Unlike getText, this copies nothing. */
export function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

export class SqlFiles implements vscode.Disposable {
  private readonly sent = new Set<vscode.TextDocument>();
  private readonly listeners: vscode.Disposable;

  constructor(private readonly server: Server) {
    this.listeners = vscode.Disposable.from(
      server.onDidStart((client) => this.begin(client)),
      vscode.workspace.onDidOpenTextDocument((document) => this.open(document)),
      vscode.workspace.onDidChangeTextDocument((event) => this.change(event)),
      vscode.workspace.onDidSaveTextDocument((document) => this.has(document) && this.notify("didSave", document)),
      vscode.workspace.onDidCloseTextDocument((document) => this.close(document)),
    );
  }

  /** Whether the server has every edit of a document. */
  has(document: vscode.TextDocument): boolean {
    return this.sent.has(document);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  /** A client forgets its features when its server stops, and a new server knows no document. */
  private begin(client: LanguageClient): void {
    const forSql = <T>(options: T) => ({ id: randomUUID(), registerOptions: { documentSelector, ...options } });
    const { completionProvider, codeActionProvider } = client.initializeResult?.capabilities ?? {};
    client.getFeature(CompletionRequest.method).register(forSql(completionProvider));
    client.getFeature(CodeActionRequest.method).register(forSql(typeof codeActionProvider === "object" ? codeActionProvider : {}));
    client.getFeature(HoverRequest.method).register(forSql({}));
    client.getFeature(DefinitionRequest.method).register(forSql({}));
    this.sent.clear();
    for (const document of vscode.workspace.textDocuments) {
      this.open(document);
    }
  }

  private open(document: vscode.TextDocument): void {
    if (this.server.client && isSql(document) && lengthOf(document) <= maxCharacters) {
      this.sent.add(document);
      this.notify("didOpen", document, { languageId: "sql", text: document.getText() });
    }
  }

  private change({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (!this.has(document)) {
      this.open(document);
    } else if (lengthOf(document) > maxCharacters) {
      this.close(document);
    } else if (contentChanges.length > 0) {
      const converter = this.server.client?.code2ProtocolConverter;
      const changes = contentChanges.map(({ range, text }) => ({ range: converter?.asRange(range), text }));
      this.notify("didChange", document, {}, { contentChanges: changes });
    }
  }

  private close(document: vscode.TextDocument): void {
    if (this.sent.delete(document)) {
      this.notify("didClose", document);
    }
  }

  private notify(method: string, document: vscode.TextDocument, fields: object = {}, params: object = {}): void {
    const textDocument = { uri: document.uri.toString(), version: document.version, ...fields };
    // A server that has died is reported where it is restarted.
    this.server.client?.sendNotification(`textDocument/${method}`, { textDocument, ...params }).catch(() => undefined);
  }
}
