// Runs the lisad binary, with no shell. Other users can read a command line, so secrets go in the environment.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { type FileHandle, open, rename, rm } from "node:fs/promises";
import * as vscode from "vscode";
import type { Server } from "./server";

export interface Call {
  /** What the user sees while it runs. */
  title: string;
  args: string[];
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
}

export interface Printed {
  out: string;
  notes: string;
}

/** Fails with what lisad printed. With a file descriptor, the output goes there. */
export async function lisad(server: Server, call: Call, output?: number): Promise<Printed> {
  const binary = await server.binary();
  const progress = { location: vscode.ProgressLocation.Notification, title: call.title, cancellable: true };
  return vscode.window.withProgress(progress, (_, token) => {
    const child = spawn(binary, call.args, {
      cwd: call.cwd,
      env: { ...process.env, ...call.env },
      stdio: ["pipe", output ?? "pipe", "pipe"],
    });
    const printed = { out: "", notes: "" };
    child.stdout?.setEncoding("utf8").on("data", (text: string) => (printed.out += text));
    child.stderr?.setEncoding("utf8").on("data", (text: string) => (printed.notes += text));
    child.stdin?.on("error", () => undefined).end(call.input); // an early exit is reported by its code
    token.onCancellationRequested(() => child.kill("SIGINT"));
    return new Promise<Printed>((resolve, reject) => {
      child.on("error", reject);
      child.on("close", (code) => {
        if (token.isCancellationRequested) {
          reject(new vscode.CancellationError());
        } else if (code === 0) {
          resolve(printed);
        } else {
          reject(new Error(printed.notes.replace(/^lisad: /gm, "").trim() || "lisad stopped early"));
        }
      });
    });
  });
}

export function lisadInto(server: Server, call: Call, file: string): Promise<Printed> {
  return writeWhole(file, (handle) => lisad(server, call, handle.fd));
}

/** A failure leaves no half of the file, and keeps the one that was there. */
export async function writeWhole<T>(file: string, write: (handle: FileHandle) => Promise<T>): Promise<T> {
  const partial = `${file}.${randomUUID()}.part`;
  const handle = await open(partial, "wx");
  try {
    const result = await write(handle).finally(() => handle.close());
    await rename(partial, file);
    return result;
  } finally {
    await rm(partial, { force: true });
  }
}
