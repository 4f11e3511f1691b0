// Tells the server whether a person asked for completion, since asking again adds a page of routes.
// VS Code calls its own requests invoked too: it repeats one whenever any extension registers a provider.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import type { Place, Server } from "./server";
import { isSql } from "./sqlfiles";

export const askCommand = "lisad.suggest";
export const moreCommand = "lisad.suggestMore";
export const triggerSuggest = "editor.action.triggerSuggest";

/** In SQL, Ctrl+Space is ours only while the last list had more routes to give. This context says where that is so. */
const languagesWithMore = "lisad.languagesWithMoreRoutes";

export class Asking {
  private asked = false;
  private morePlace?: Place;

  /** Opens the list for a person. */
  async ask(): Promise<void> {
    this.asked = true;
    await vscode.commands.executeCommand(triggerSuggest);
  }

  /** Adds a page for the More… item, and opens the list at it. */
  async askForMore(server: Server): Promise<void> {
    if (this.morePlace) {
      await server.execute("lisad.moreRoutes", this.morePlace);
    }
    await vscode.commands.executeCommand(triggerSuggest);
  }

  readonly middleware: Middleware["provideCompletionItem"] = async (document, position, context, token, next) => {
    const { Invoke, TriggerForIncompleteCompletions } = vscode.CompletionTriggerKind;
    const triggerKind = context.triggerKind === Invoke && !this.asked ? TriggerForIncompleteCompletions : context.triggerKind;
    this.asked = false;
    const list = await next(document, position, { ...context, triggerKind }, token);
    const items = (Array.isArray(list) ? list : list?.items) ?? [];
    for (const { command } of items) {
      if (command?.command === triggerSuggest) {
        this.takeOver(command);
      }
    }
    if (isSql(document) && !token.isCancellationRequested) {
      const hasMore = items.some((item) => item.command?.command === moreCommand);
      await vscode.commands.executeCommand("setContext", languagesWithMore, hasMore ? [document.languageId] : []);
    }
    return list;
  };

  /** VS Code may release an item's arguments while its list is still open, so they are kept here. */
  private takeOver(command: vscode.Command): void {
    const place = command.arguments?.[0] as Place | undefined;
    this.morePlace = place ?? this.morePlace;
    command.command = place ? moreCommand : askCommand;
    command.arguments = undefined;
  }
}
