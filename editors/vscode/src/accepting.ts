// Keeps Enter and Tab from accepting an item that nobody chose. VS Code's own setting for that would
// change every SQL file, in a project or not. So package.json binds the keys, on the contexts set here.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { isOurs } from "./sqlfiles";

/** The list opened by itself. The keys that move in it clear this, with no wait for the extension. */
const listIsUnasked = "lisad.listIsUnasked";
/** The cursor is after the beginning of a name, so Tab finishes that, and does not indent. */
const nameIsBegun = "lisad.nameIsBegun";

/** People line up with Tab what follows these words. */
const keyword = /^(select|list|from|left|right|inner|join|on|where|and|or|group|order|by|having|limit|as|asc|desc|set|with|case|when|then|else|end|null)$/;

export class Accepting implements vscode.Disposable {
  /** Whether the text has changed since the last list, by more than a Backspace. */
  private typed = false;
  /** What the last list's items write, in lower case. */
  private names = new Set<string>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => this.change(event)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => isOurs(textEditor.document) && this.lookAtWord()),
    vscode.window.onDidChangeActiveTextEditor(() => setContext(listIsUnasked, false)),
  );

  /** Says that a person has asked for the next list. */
  async allow(): Promise<void> {
    this.typed = false;
    await setContext(listIsUnasked, false);
  }

  /** VS Code shows no list until this has returned, so the contexts are set in time. */
  readonly middleware: NonNullable<Middleware["provideCompletionItem"]> = async (document, position, context, token, next) => {
    const narrowsList = context.triggerKind === vscode.CompletionTriggerKind.TriggerForIncompleteCompletions;
    const opensByItself = this.typed && !narrowsList;
    this.typed = false;
    const [list] = await Promise.all([next(document, position, context, token), opensByItself && setContext(listIsUnasked, true)]);
    if (token.isCancellationRequested) {
      return list;
    }
    if (!list) {
      await setContext(listIsUnasked, false); // a SQL file with no project is none of our business
      return list;
    }
    const texts = itemsOf(list).map(({ insertText }) => insertText);
    this.names = new Set(texts.filter((text) => typeof text === "string").map((text) => text.toLowerCase()));
    await this.lookAtWord();
    return list;
  };

  dispose(): void {
    this.listeners.dispose();
  }

  private change({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (isOurs(document) && contentChanges.length > 0) {
      this.typed = contentChanges.some(({ text, rangeLength }) => text !== "" || rangeLength > 1);
    }
  }

  private async lookAtWord(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const word = editor ? wordBeforeCursor(editor).toLowerCase() : "";
    await setContext(nameIsBegun, word !== "" && !keyword.test(word) && !this.names.has(word));
  }
}

function wordBeforeCursor({ document, selection }: vscode.TextEditor): string {
  const word = document.getWordRangeAtPosition(selection.active);
  return word ? document.getText(word.with({ end: selection.active })) : "";
}

export function itemsOf(list: vscode.CompletionItem[] | vscode.CompletionList | null | undefined): vscode.CompletionItem[] {
  return (Array.isArray(list) ? list : list?.items) ?? [];
}

export async function setContext(name: string, value: boolean): Promise<void> {
  await vscode.commands.executeCommand("setContext", name, value);
}
