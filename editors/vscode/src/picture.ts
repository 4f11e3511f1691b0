// The routes on offer as a picture, where a click or Enter accepts one.
import * as vscode from "vscode";
import type { Routes, ViewMessage } from "./messages";
import { messageOf, type Place, type Server, unlinked } from "./server";
import { View } from "./view";

export class Picture {
  private readonly view: View<Routes>;
  private shown?: { place: Place; routes: Routes };

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.view = new View(context.extensionUri, "routes", "Routes", (message) =>
      this.receive(message).catch((error: unknown) => vscode.window.showWarningMessage(unlinked(messageOf(error)))),
    );
    context.subscriptions.push(this.view);
  }

  async show(place: Place): Promise<void> {
    this.shown = { place, routes: await this.server.execute<Routes>("lisad.routes", place) };
    this.view.show(this.shown.routes);
    this.view.focus();
  }

  private async receive(message: ViewMessage): Promise<void> {
    if (!this.shown) {
      return;
    }
    const { place, routes } = this.shown;
    const document = vscode.workspace.textDocuments.find((d) => d.uri.toString() === place.uri);
    if (document?.version !== routes.version) {
      throw new Error("The text has changed since these routes were found. Show the routes again.");
    }
    if (message.kind === "more") {
      await this.show({ ...place, more: true });
      return;
    }
    const route = routes.routes.find((r) => message.kind === "accept" && r.rank === message.rank);
    if (route) {
      const { start, end } = route.edit.range;
      const edit = new vscode.WorkspaceEdit();
      edit.replace(document.uri, new vscode.Range(start.line, start.character, end.line, end.character), route.edit.newText);
      await vscode.workspace.applyEdit(edit);
      this.view.dispose();
    }
  }
}
