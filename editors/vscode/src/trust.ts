import * as vscode from "vscode";

/** Whether the workspace is trusted. If it is not, the user is told what that rules out. */
export async function isTrusted(what: string): Promise<boolean> {
  if (vscode.workspace.isTrusted) {
    return true;
  }
  if (await vscode.window.showWarningMessage(`${what} only in a workspace that you trust.`, "Manage Trust")) {
    await vscode.commands.executeCommand("workbench.trust.manage");
  }
  return false;
}
