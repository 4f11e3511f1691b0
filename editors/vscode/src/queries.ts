// Running a query and showing its SQL, with the password that a run may need.
import * as vscode from "vscode";
import { exportRows, type Source, sourceOf } from "./export";
import type { Outcome, Result, ViewMessage } from "./messages";
import { messageOf, type Place, reporting, type Server, unlinked } from "./server";
import { isTrusted } from "./trust";
import { View } from "./view";

const sqlUri = vscode.Uri.parse("lisad-sql:Query.sql");

export class Queries implements vscode.TextDocumentContentProvider {
  private readonly results: View<Outcome>;
  private readonly sqlChanged = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.sqlChanged.event;
  private sql = "";
  private runs = 0;
  private shown?: { results: Result[]; source: Source };

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.results = new View(context.extensionUri, "results", "Results", (message) => reporting(() => this.receive(message)));
    context.subscriptions.push(this.results, vscode.workspace.registerTextDocumentContentProvider(sqlUri.scheme, this));
  }

  async run(place: Place): Promise<void> {
    if (!(await isTrusted("Queries run"))) {
      return;
    }
    // A slow query must not replace the outcome of a later one.
    const run = ++this.runs;
    try {
      const password = await this.context.secrets.get(secretName());
      const [{ results }, source] = await Promise.all([
        this.server.execute<{ results: Result[] }>("lisad.run", { ...place, password }),
        sourceOf(this.server, place.uri, password),
      ]);
      if (run === this.runs) {
        this.shown = { results, source };
        this.results.show({ results });
      }
    } catch (error) {
      if (run === this.runs && this.results.isOpen) {
        this.shown = undefined;
        this.results.show({ error: messageOf(error) });
      }
      await this.explain(messageOf(error), place);
    }
  }

  async showSql(place: Place): Promise<void> {
    this.sql = (await this.server.execute<{ sql: string }>("lisad.sql", place)).sql;
    this.sqlChanged.fire(sqlUri);
    await vscode.window.showTextDocument(sqlUri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  provideTextDocumentContent(): string {
    return this.sql;
  }

  async setPassword(): Promise<boolean> {
    const password = await vscode.window.showInputBox({
      prompt: "The password for lisad.database. It goes into VS Code's secret storage.",
      password: true,
      ignoreFocusOut: true,
    });
    if (password !== undefined) {
      await this.context.secrets.store(secretName(), password);
    }
    return password !== undefined;
  }

  async forgetPassword(): Promise<void> {
    await this.context.secrets.delete(secretName());
  }

  private async receive(message: ViewMessage): Promise<void> {
    if (message.kind === "copy") {
      await vscode.env.clipboard.writeText(message.text);
      vscode.window.setStatusBarMessage("Copied", 2000);
    } else if (message.kind === "export") {
      const result = this.shown?.results[message.result];
      if (this.shown && result) {
        await exportRows(this.server, this.shown.source, result.query, message.format);
      }
    }
  }

  private async explain(message: string, place: Place): Promise<void> {
    const remedies = [
      ...(message.includes("password") ? ["Set Password"] : []),
      ...(message.includes("lisad.database") ? ["Settings"] : []),
    ];
    const choice = await vscode.window.showErrorMessage(unlinked(`LISA-D: ${message}`), ...remedies);
    if (choice === "Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "lisad.database");
    } else if (choice && (await this.setPassword())) {
      await this.run(place);
    }
  }
}

/** A password belongs to one URL, so a workspace that names another host never gets it. */
function secretName(): string {
  return `password for ${vscode.workspace.getConfiguration("lisad").get<string>("database") ?? ""}`;
}
