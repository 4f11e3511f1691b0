// Starts VS Code (as code-server, on loopback) with the built extension, and drives it in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { requests, traceSettings } from "./trace.mjs";

function onPath(program) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

/** Only a scene that fails waits this long, so it can be ample for a busy machine. */
const patienceMs = 90_000;

export async function eventually(what, check) {
  let last;
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; ) {
    if ((last = await check().catch((error) => error)) === true) return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`never saw ${what}; last: ${last}`);
}

/** These would call other hosts. */
const online = ["GitHub.copilot-chat", "vscode.github"];

/** Opens a new editor. `fill` is given the workspace's folder and the server that the extension holds. */
export async function openEditor({ fill, trusted = true, settings = {} }) {
  const home = mkdtempSync(join(tmpdir(), "lisad-vscode-"));
  const folder = join(home, "shop");
  const installed = join(process.env.LISAD_TEST_CODE_SERVER, "node_modules");
  const node = join(installed, "node", "bin", "node");
  const common = [join(installed, "code-server", "out", "node", "entry.js"), "--user-data-dir", home, "--config", join(home, "config.yaml")];
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    VSCODE_SKIP_BUILTIN_EXTENSIONS: online.join(),
    XDG_DATA_HOME: home,
    XDG_CONFIG_HOME: home,
  };
  mkdirSync(folder);
  mkdirSync(join(home, "User"));
  writeFileSync(
    join(home, "User", "settings.json"),
    JSON.stringify({
      "telemetry.telemetryLevel": "off",
      "extensions.autoCheckUpdates": false,
      "workbench.startupEditor": "none",
      "workbench.colorTheme": "Default Dark Modern",
      "workbench.secondarySideBar.defaultVisibility": "hidden",
      "chat.disableAIFeatures": true,
      "security.workspace.trust.startupPrompt": "never",
      "editor.minimap.enabled": false,
      "editor.cursorBlinking": "solid",
      "files.autoSave": "off",
      ...traceSettings,
      ...settings,
    }),
  );
  execFileSync(node, [...common, "--install-extension", process.env.LISAD_TEST_VSIX], { env, stdio: "pipe" });
  fill(folder);
  const flags = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const server = spawn(node, [...common, ...flags, ...(trusted ? ["--disable-workspace-trust"] : [])], { env, detached: true });
  const url = await new Promise((resolve, reject) => {
    let log = "";
    server.stdout.on("data", (data) => {
      const found = /http:\/\/127\.0\.0\.1:\d+/.exec((log += data));
      if (found) resolve(found[0]);
    });
    server.on("exit", () => reject(new Error(`code-server stopped: ${log}`)));
  });
  const browser = await chromium.launch({ executablePath: onPath("chromium"), args: ["--disable-quic", "--disable-background-networking"] });
  const context = await browser.newContext({ viewport: { width: 1200, height: 680 }, permissions: ["clipboard-read", "clipboard-write"] });
  await context.route((target) => !["127.0.0.1", ""].includes(target.hostname) && !target.hostname.includes("vscode-resource"), (route) => route.abort());
  const page = await context.newPage();
  page.setDefaultTimeout(patienceMs);
  const texts = async (selector) => (await page.locator(selector).allInnerTexts()).map((text) => text.replaceAll("\u00a0", " ").trim());
  const editor = {
    page,
    folder,
    texts,
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text, { delay: 40 }),
    sees: (selector, text) =>
      eventually(`"${text}" in ${selector}`, async () => (await texts(selector)).some((t) => t.includes(text)) || (await texts(selector)).join(" | ")),
    async open(name) {
      await page.goto(`${url}/?folder=${folder}&payload=${encodeURIComponent(JSON.stringify([["openFile", `vscode-remote://${new URL(url).host}${join(folder, name)}`]]))}`);
      await page.locator(".monaco-editor .view-line").first().click();
      await page.locator(".part.sidebar .explorer-item").first().waitFor();
      await page.keyboard.press("Control+b");
      await page.locator(".part.sidebar").waitFor({ state: "hidden" });
    },
    /** The lines on the screen, without their inlay hints. The page holds them in any order. */
    lines: () =>
      page.locator(".editor-instance .view-line").evaluateAll((lines) => {
        const left = (line) => line.getBoundingClientRect().left;
        const pieces = (line) => [...line.querySelectorAll("span > span:not([class*=dyn-rule])")];
        return lines
          .sort((a, b) => left(a) - left(b) || a.offsetTop - b.offsetTop)
          .map((line) => pieces(line).map((piece) => piece.textContent).join("").replaceAll("\u00a0", " "));
      }),
    /** Waits for a text to be in the editor, however it is wrapped, or to be gone. */
    holds: (text, wanted = true) =>
      eventually(text, async () => {
        const shown = (await editor.lines()).join("");
        return shown.replace(/\s/g, "").includes(text.replace(/\s/g, "")) === wanted || shown;
      }),
    /** Replaces the whole text. Unlike typing, pasting opens no list. */
    async write(text) {
      await page.locator(".editor-instance .view-line").first().click();
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.keyboard.press("Control+a");
      await page.keyboard.press("Control+v");
      const bare = (written) => written.replace(/\s/g, "");
      await eventually(text, async () => bare((await editor.lines()).join("")) === bare(text) || editor.lines());
    },
    /** Presses a key that makes VS Code ask for completion, and waits until the server has answered. */
    async completesOn(key) {
      const completions = () => requests(home, "textDocument/completion");
      const before = completions().sent;
      await page.keyboard.press(key);
      await eventually(`completion on ${key}`, async () => {
        const { sent, answered } = completions();
        return (sent > before && answered === sent) || `${before} before, ${sent} sent, ${answered} answered`;
      });
    },
    /** Waits until the server has answered all that it was asked, and the list has stopped changing. */
    async settles() {
      const seen = [];
      await eventually("a list at rest", async () => {
        const { sent, answered } = requests(home, "textDocument/completion");
        seen.unshift(`${sent} sent, ${answered} answered: ${await texts(".suggest-widget.visible")}`);
        return (sent === answered && seen[0] === seen[1] && seen[0] === seen[2]) || seen[0];
      });
    },
    /** With LISAD_SCREENSHOTS set to a folder, takes a picture once the screen is still. */
    async shoot(name, clip) {
      if (!process.env.LISAD_SCREENSHOTS) return;
      let last = Buffer.alloc(0);
      await eventually("a still screen", async () => {
        const before = last;
        last = await page.screenshot({ path: join(process.env.LISAD_SCREENSHOTS, `${name}.png`), clip, animations: "disabled" });
        return last.equals(before);
      });
    },
    async command(title) {
      // The palette lists the commands that were known when it opened, and ours may come later.
      await eventually(`"${title}" in the palette`, async () => {
        await page.keyboard.press("F1");
        try {
          await page.locator(".quick-input-box input").fill(`>${title}`, { timeout: 5000 });
          await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: title }).waitFor({ timeout: 5000 });
        } catch (error) {
          await page.keyboard.press("Escape");
          throw error;
        }
        return true;
      });
      await page.keyboard.press("Enter");
    },
    /** The frame of the view that has a selector. */
    async view(selector) {
      let found;
      await eventually(`a view with ${selector}`, async () => {
        for (const frame of page.frames().slice(1)) {
          if (await frame.locator(`main ${selector}`).count()) found = frame;
        }
        return found !== undefined;
      });
      return found;
    },
    /** The ids of the lisad servers that this editor has started. */
    servers() {
      const all = execFileSync("ps", ["-o", "pid=,args=", "--sid", String(server.pid)], { encoding: "utf8" }).split("\n");
      return all.filter((line) => line.endsWith("bin/lisad lsp")).map((line) => parseInt(line));
    },
    async close() {
      await browser.close();
      process.kill(-server.pid, "SIGKILL");
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  return editor;
}
