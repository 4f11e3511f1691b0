// Running a query and showing its SQL, with the password that a run may need.
import * as vscode from "vscode";
import type { Result } from "./messages";
import { messageOf, type Place, type Server, unlinked } from "./server";
import { View } from "./view";

const sqlUri = vscode.Uri.parse("lisad-sql:Query.sql");

export class Queries implements vscode.TextDocumentContentProvider {
  private readonly results: View<Result[]>;
  private readonly sqlChanged = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.sqlChanged.event;
  private sql = "";

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.results = new View(context.extensionUri, "results", "Results", async (message) => {
      if (message.kind === "copy") {
        await vscode.env.clipboard.writeText(message.text);
        vscode.window.setStatusBarMessage("Copied", 2000);
      }
    });
    context.subscriptions.push(this.results, vscode.workspace.registerTextDocumentContentProvider(sqlUri.scheme, this));
  }

  async run(place: Place): Promise<void> {
    if (!vscode.workspace.isTrusted) {
      const choice = await vscode.window.showWarningMessage("Queries run only in a workspace that you trust.", "Manage Trust");
      if (choice) {
        await vscode.commands.executeCommand("workbench.trust.manage");
      }
      return;
    }
    try {
      const password = await this.context.secrets.get(secretName());
      const answer = await this.server.execute<{ results: Result[] }>("lisad.run", { ...place, password });
      this.results.show(answer.results);
    } catch (error) {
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
