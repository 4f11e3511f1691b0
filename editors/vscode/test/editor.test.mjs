// Run by scripts/test. With LISAD_SCREENSHOTS set to a folder, it also takes the README's pictures.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { eventually, openEditor } from "./editor.mjs";

const lisad = join(import.meta.dirname, "..", "bin", "lisad");
const chinook = join(import.meta.dirname, "..", "..", "..", "..", "shared", "corpus", "chinook", "Chinook_Sqlite.sqlite");
const suggestions = ".suggest-widget.visible .monaco-list-row";
const actions = ".action-widget .monaco-list-row";
const notifications = ".notifications-toasts .notification-list-item-message";

function routes(folder, schema, ...points) {
  return JSON.parse(execFileSync(lisad, ["paths", "--json", "-n", "20", "--schema", schema, ...points], { cwd: folder })).routes;
}

async function using(options, play) {
  const editor = await openEditor(options);
  editor.shoot = async (name) => {
    if (!process.env.LISAD_SCREENSHOTS) return;
    await editor.page.waitForTimeout(700);
    await editor.page.screenshot({ path: join(process.env.LISAD_SCREENSHOTS, `${name}.png`) });
  };
  /** Waits for a text to be in the editor, however it is wrapped, or to be gone. */
  editor.holds = (text, wanted = true) =>
    eventually(text, async () => {
      const shown = (await editor.texts(".editor-instance .view-lines")).join("");
      return shown.replace(/\s/g, "").includes(text.replace(/\s/g, "")) === wanted || shown;
    });
  /** A click on a lens that is about to be drawn again is dropped or refused, so click until a text shows. */
  editor.lens = (title, selector, text) =>
    eventually(`"${text}" after ${title}`, async () => {
      await editor.page.locator(".codelens-decoration").getByText(title).first().click();
      await editor.page.waitForTimeout(2500);
      return (await editor.texts(selector)).join().includes(text);
    });
  /** VS Code drops a slow menu when new diagnostics arrive, so ask until it shows a title, as a person would. */
  editor.menu = (title) =>
    eventually(`"${title}" among the actions`, async () => {
      if ((await editor.texts(actions)).length === 0) await editor.press("Control+.");
      await editor.page.locator(actions).first().waitFor({ timeout: 5000 });
      return (await editor.texts(actions)).join().includes(title);
    });
  editor.act = async (title) => {
    await editor.sees(actions, title);
    for (let i = 0; i < 60 && !(await editor.texts(`${actions}.focused`))[0]?.startsWith(title); i++) await editor.press("ArrowDown");
    await editor.press("Enter");
  };
  try {
    await play(editor);
  } catch (error) {
    await editor.shoot("failure");
    throw error;
  } finally {
    await editor.close();
  }
}

/** Types a placeholder with completion, at the end of the file, and leaves the cursor after its bracket. */
async function typePlaceholder(editor, points) {
  await editor.sees(".codelens-decoration", "Run");
  await editor.press("Control+End");
  await editor.type("PPQ(");
  for (const [i, point] of points.entries()) {
    await editor.type(point.slice(0, -2));
    await editor.sees(`${suggestions}.focused`, point);
    await editor.press("Tab");
    await editor.type(i + 1 < points.length ? ", " : ")");
  }
  await editor.holds(`PPQ(${points.join(", ")})`);
}

async function scene(editor, points, expected, value, query) {
  // A label leaves out the words that all the routes begin with.
  const focused = (i) =>
    eventually(`route ${i + 1} in focus`, async () => {
      const [label, detail] = (await editor.texts(`${suggestions}.focused`))[0].split("\n");
      return (expected[i].words.endsWith(label.replace("… ", "")) && detail.startsWith(`#${i + 1},`)) || `${label} ${detail}`;
    });
  await typePlaceholder(editor, points);
  await focused(0);
  await editor.shoot(`completion-${points[0]}`);
  await editor.press("Escape");
  await editor.press("Control+Space");
  await focused(5);
  await editor.press("PageDown");
  await editor.press("PageDown");
  await editor.sees(`${suggestions}.focused`, "More…");
  await editor.press("Enter");
  await focused(10);
  await editor.press("Escape");
  // VS Code asks again by itself when the cursor moves left, and that must add no page.
  await editor.press("Home");
  await editor.press("Control+ArrowRight");
  await editor.press("Control+Space");
  await focused(15);
  await editor.press("ArrowLeft");
  await editor.page.waitForTimeout(1500);
  await focused(15);
  await editor.press("Escape");
  await editor.press("End");

  await editor.menu(expected[0].words);
  await editor.shoot(`actions-${points[0]}`);
  await editor.act(expected[0].words);
  await editor.holds(expected[0].expression);
  await editor.menu("Swap for: ");
  await editor.act("Swap for: ");
  await editor.holds(expected[0].expression, false);
  await editor.press("Control+z");
  await editor.holds(expected[0].expression);

  await editor.type(query ? `;\n${query}` : "");
  await editor.press("Control+Enter");
  const results = await editor.view("table");
  await eventually(value, async () => (await results.locator("td").allInnerTexts()).includes(value));
  return results;
}

test("from a placeholder to rows, on the starter folder", () =>
  using(
    {
      fill(folder) {
        execFileSync(lisad, ["init", folder], { stdio: "pipe" });
        const uses = "USE 'elections.lisad';\nUSE 'elections.sqlite' WITHOUT TYPES;\n\n";
        writeFileSync(join(folder, "votes.lisad"), `${uses}Politician member of Party 'Whig';\n\n`);
      },
    },
    async (editor) => {
      await editor.open("votes.lisad");
      const expected = routes(editor.folder, "elections.lisad", "Party", "Election", "Year");
      const results = await scene(editor, ["Party", "Election", "Year"], expected, "Whig");
      await results.locator("th button").last().click();
      await results.locator("th button").last().click();
      assert.equal(await results.locator("tbody tr td").nth(1).innerText(), "1864");
      await editor.shoot("results");
      await results.getByText("Copy").click();
      await eventually("the rows on the clipboard", async () =>
        (await editor.page.evaluate(() => navigator.clipboard.readText())).startsWith("Party\tYear\n"),
      );
      await editor.page.locator(".tab", { hasText: "Results" }).click({ button: "middle" });

      await editor.page.locator(".editor-instance .view-line").last().click();
      await editor.press("Control+End");
      await editor.menu("Collapse to");
      await editor.act("Collapse to");
      await editor.holds("PPQ(Party, Year)");
      const others = routes(editor.folder, "elections.lisad", "Party", "Year");
      await editor.menu("More routes…");
      await editor.act("More routes…");
      await editor.sees(actions, others[9].words);
      await editor.press("Escape");
      await editor.press("Backspace");
      await editor.page.waitForTimeout(600);
      await editor.type(");");
      await editor.press("ArrowLeft");
      await editor.command("LISA-D: Show Routes as a Graph");
      const picture = await editor.view("svg");
      await editor.shoot("routes");
      await picture.getByText("More routes").click();
      await picture.locator("button.route").nth(7).click();
      await editor.holds(others[7].expression);

      await editor.lens("Show SQL", ".tab", "Query");
      await editor.holds(`WHERE "party"."name" = 'Whig'`);

      process.kill(editor.servers()[0], "SIGKILL");
      await editor.sees(notifications, "stopped, and was started again");
      await eventually("a new server", async () => editor.servers().length === 1);
    },
  ));

test("the same on Chinook", { skip: !existsSync(chinook) && "there is no ../shared/corpus" }, () =>
  using(
    {
      fill(folder) {
        copyFileSync(chinook, join(folder, "chinook.sqlite"));
        writeFileSync(join(folder, "music.lisad"), "USE 'chinook.sqlite';\nArtist;\n");
      },
    },
    async (editor) => {
      // Chinook is nearly a tree. Only a route that passes Employee again has many forms.
      const points = ["Artist", ...Array(5).fill("Employee")];
      await editor.open("music.lisad");
      await scene(editor, points, routes(editor.folder, "chinook.sqlite", ...points), "AC/DC", "PPQ(Artist, Employee);");
    },
  ));

/** Accepts the name that an export offers, and returns what it wrote. */
async function exportAs(editor, results, format, name) {
  await results.getByRole("button", { name: `Export ${format}` }).click();
  const dialog = editor.page.locator(".quick-input-widget");
  await eventually(`the name ${name}`, async () => (await dialog.locator(".quick-input-box input").inputValue()).endsWith(name));
  await editor.sees(".quick-input-list", "..");
  await dialog.getByRole("button", { name: "OK" }).click();
  await editor.sees(notifications, `Wrote all rows to ${name}`);
  return readFileSync(join(editor.folder, name), "utf8");
}

test("from a bare database to a chart and an export", () =>
  using(
    {
      settings: { "lisad.maxRows": 3, "lisad.database": "../example/elections.sqlite" },
      fill(folder) {
        execFileSync(lisad, ["init", join(folder, "..", "example")], { stdio: "pipe" });
        copyFileSync(join(folder, "..", "example", "elections.sqlite"), join(folder, "it's.sqlite"));
        writeFileSync(join(folder, "notes.txt"), "No LISA-D file is here yet.\n");
      },
    },
    async (editor) => {
      const query = "LIST party.name, COUNT(party) FROM party";
      const write = async (text) => {
        await editor.page.locator(".editor-instance .view-line").first().click();
        await editor.press("Control+a");
        await editor.page.keyboard.insertText(text);
        await editor.holds(text);
      };
      await editor.open("notes.txt");
      await editor.command("LISA-D: Set Up This Folder");
      await editor.holds("USE 'it''s.sqlite';");
      await editor.command("LISA-D: New Query");
      await editor.sees(suggestions, "party");
      await editor.sees(".statusbar-item", "it's.sqlite");
      await editor.shoot("new-query");
      await editor.type("party, state)");
      await editor.holds("PPQ(party, state);");
      await editor.press("Escape");

      // The text is unsaved, and has another query, which the export must leave out.
      await write(`LIST party.name FROM party WHERE party.name <> ';'; -- ;\n${query};`);
      await editor.press("Control+Enter");
      const results = await editor.view("table");
      assert.match(await results.locator(".origin").innerText(), /^3 rows from .*elections.sqlite$/);
      assert.match(await results.locator(".notice").first().innerText(), /^Warning: this runs in .* and not in it's.sqlite/);
      assert.match(await results.locator(".notice").last().innerText(), /^Cut after 3 rows. Sorting/);
      await results.getByRole("button", { name: "Line chart" }).click();
      assert.equal(await results.locator(".chart circle").count(), 3);
      await editor.shoot("line-chart");
      await results.getByRole("button", { name: "Bar chart" }).click();
      assert.equal(await results.locator(".chart rect").count(), 3);
      await editor.shoot("bar-chart");

      const exported = await exportAs(editor, results, "CSV", "query.csv");
      const all = execFileSync(lisad, ["run", "--csv", "-e", query], { cwd: editor.folder, encoding: "utf8" });
      assert.ok(all.trim().split("\n").length > 4);
      assert.equal(exported, all);

      await write("nothing;");
      await editor.press("Control+Enter");
      assert.match(await (await editor.view(".error")).locator(".error").innerText(), /no type is named "nothing"/);
      assert.equal(await results.locator("table").count(), 0);
      await editor.shoot("error");

      await editor.command("LISA-D: Import Schema from a Database");
      await editor.sees(".quick-input-message", "a URL with no password");
      await editor.page.locator(".quick-input-box input").fill("it's.sqlite");
      await editor.press("Enter");
      await editor.sees(notifications, "Wrote schema.lisad");
      const imported = execFileSync(lisad, ["import", "it's.sqlite"], { cwd: editor.folder, encoding: "utf8" });
      assert.equal(readFileSync(join(editor.folder, "schema.lisad"), "utf8"), imported);
    },
  ));

const shop = join(import.meta.dirname, "..", "..", "testdata", "shop.sql");

test("joins in a SQL file", () =>
  using(
    {
      fill(folder) {
        copyFileSync(shop, join(folder, "shop.sql"));
        writeFileSync(join(folder, "project.lisad"), "USE 'shop.sql';\n");
        writeFileSync(join(folder, "report.sql"), "SELECT region.name\n  FROM sale s\n");
      },
    },
    async (editor) => {
      const lines = () => editor.page.locator(".editor-instance .view-line").allTextContents();
      const hasLine = (line) => eventually(line, async () => (await lines()).some((l) => l.replaceAll("\u00a0", " ") === line) || lines());
      const write = async (text) => {
        await editor.press("Control+a");
        await editor.page.keyboard.insertText(text);
        await editor.holds(text);
        await editor.page.waitForTimeout(1000);
        await editor.press("Escape");
      };
      await editor.open("report.sql");

      // A quick fix joins the table that the query lacks. No .lisad file has been opened.
      await editor.page.locator(".squiggly-info").waitFor();
      await editor.press("Control+Home");
      for (let i = 0; i < 9; i++) await editor.press("ArrowRight");
      await editor.menu("region");
      await editor.shoot("sql-fix");
      await editor.press("Enter");
      await hasLine("  JOIN region ON region.id = c.region_id");

      // The list opens by itself after JOIN, and what it writes is not indented twice.
      await editor.press("Control+End");
      await editor.type("  JOIN ");
      await editor.sees(suggestions, "sale_line");
      await editor.press("Control+Space");
      await editor.shoot("sql-list");
      await editor.type("mak");
      await editor.sees(`${suggestions}.focused`, "maker");
      await editor.sees(".suggest-details", "JOIN product");
      await editor.shoot("sql-join");
      await editor.press("Control+Space");
      await editor.press("Tab");
      await hasLine("  JOIN maker m ON m.id = p.maker_id");
      await editor.type(" WHERE ");
      await editor.page.waitForTimeout(700);
      assert.deepEqual(await editor.texts(suggestions), []);

      for (let i = 0; i < 10; i++) await editor.press("ArrowLeft");
      await editor.command("Show or Focus Hover");
      await editor.sees(".monaco-hover", "maker");
      await editor.shoot("sql-hover");
      await editor.press("Escape");

      // A placeholder gives more on asking again, and from its last item.
      await write("SELECT * FROM ");
      await editor.type("PPQ(trip, port)");
      await editor.sees(`${suggestions}.focused`, "#1,");
      await editor.press("Escape");
      await editor.press("Control+Space");
      await editor.sees(`${suggestions}.focused`, "#6,");
      await editor.press("PageDown");
      await editor.press("PageDown");
      await editor.sees(`${suggestions}.focused`, "More…");
      await editor.press("Enter");
      await editor.sees(`${suggestions}.focused`, "#11,");
      await editor.shoot("sql-routes");
      await editor.press("Enter");
      await editor.holds("FROM trip JOIN port ON port.id = trip.");

      await write("SELECT * FROM PPQ(maker, region)");
      await editor.command("LISA-D: Show Routes as a Graph");
      const picture = await editor.view("svg");
      await editor.shoot("sql-graph");
      await picture.locator("button.route").first().click();
      await editor.holds("JOIN region ON region.id = customer.region_id");

      // We are no formatter of SQL, and a new server is told of the file.
      await editor.page.locator(".editor-instance .view-line").first().click();
      await editor.press("Control+Shift+i");
      await editor.sees(`${notifications}, .monaco-dialog-box`, "no formatter for 'sql'");
      await editor.press("Escape");
      process.kill(editor.servers()[0], "SIGKILL");
      await editor.sees(notifications, "stopped, and was started again");
      await editor.page.locator(".editor-instance .view-line").first().click();

      await write("SELECT * FROM prospect p JOIN customer c ON c.code = p.ref");
      await editor.menu("Record in project.lisad");
      await editor.act("Record in project.lisad");
      await editor.page.locator(".tab", { hasText: "project.lisad" }).click();
      await editor.holds("KEY prospect (ref) REFERENCES customer (code);");
      await editor.shoot("sql-key");
    },
  ));

test("a password goes into secret storage, and rows stay text", async () => {
  const admin = new URL(process.env.LISAD_TEST_POSTGRES);
  const hostile = `<script>alert(1)</script><img src=x onerror=alert(2)>`;
  const psql = (sql) => execFileSync("psql", ["-qc", sql, admin.href]);
  psql(`CREATE TABLE editor_test ("<b>" text); INSERT INTO editor_test VALUES ('${hostile}')`);
  const fill = (folder) => {
    writeFileSync(join(folder, "s.sql"), `CREATE TABLE editor_test ("<b>" text);`);
    writeFileSync(join(folder, "q.lisad"), "USE 's.sql';\neditor_test;\n");
  };
  await using({ fill, settings: { "lisad.database": admin.href.replace(`:${admin.password}`, "") } }, async (editor) => {
    await editor.open("q.lisad");
    await editor.lens("Run", notifications, "password authentication failed");
    await editor.page.getByRole("button", { name: "Set Password" }).click();
    await editor.page.locator(".quick-input-box input[type=password]").fill(admin.password);
    await editor.press("Enter");
    const results = await editor.view("table");
    assert.equal(await results.locator("td").innerText(), hostile);
    assert.equal(await results.locator("main img, main script, main b").count(), 0);
    await editor.shoot("wide");
    assert.deepEqual(JSON.parse(await exportAs(editor, results, "JSON", "q.json")).results[0].rows, [[hostile]]);
  }).finally(() => psql("DROP TABLE editor_test"));
});

function namingAnotherServer(folder) {
  mkdirSync(join(folder, ".vscode"));
  writeFileSync(join(folder, ".vscode", "settings.json"), JSON.stringify({ "lisad.serverPath": "./absent/lisad" }));
  writeFileSync(join(folder, "q.lisad"), "PPQ(Party, Election);\n");
}

test("a missing server says what to do", () =>
  using({ fill: namingAnotherServer }, async (editor) => {
    await editor.open("q.lisad");
    await editor.sees(notifications, "is missing, or cannot be run. Set lisad.serverPath");
  }));

test("an untrusted workspace neither names the server nor connects", () =>
  using({ fill: namingAnotherServer, trusted: false }, async (editor) => {
    await editor.open("q.lisad");
    await editor.lens("Run", notifications, "only in a workspace that you trust");
  }));
