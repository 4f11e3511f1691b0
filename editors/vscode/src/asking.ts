// Tells the server whether a person asked for completion, since asking again adds a page of routes.
// VS Code calls its own requests invoked too: it repeats one whenever any extension registers a provider.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";

export const askCommand = "lisad.suggest";
export const triggerSuggest = "editor.action.triggerSuggest";

export class Asking {
  private asked = false;

  /** Opens the list for a person: by a key, or from the More… item. */
  async ask(): Promise<void> {
    this.asked = true;
    await vscode.commands.executeCommand(triggerSuggest);
  }

  readonly middleware: Middleware["provideCompletionItem"] = async (document, position, context, token, next) => {
    const { Invoke, TriggerForIncompleteCompletions } = vscode.CompletionTriggerKind;
    const triggerKind = context.triggerKind === Invoke && !this.asked ? TriggerForIncompleteCompletions : context.triggerKind;
    this.asked = false;
    const list = await next(document, position, { ...context, triggerKind }, token);
    for (const { command } of (Array.isArray(list) ? list : list?.items) ?? []) {
      if (command?.command === triggerSuggest) {
        command.command = askCommand;
      }
    }
    return list;
  };
}
