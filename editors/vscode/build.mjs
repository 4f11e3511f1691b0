// Bundles the extension and its views into out/, with the licences of the packages that went in.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const common = { bundle: true, minify: true, metafile: true, logLevel: "warning" };
const bundles = await Promise.all([
  build({ ...common, entryPoints: ["src/extension.ts"], outdir: "out", platform: "node", external: ["vscode"] }),
  build({ ...common, entryPoints: ["src/views/results.ts", "src/views/routes.ts"], outdir: "out/views" }),
]);

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} is bundled, but has no licence file`);
  }
  return `==== ${name} ${version} ====\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
}

const packageFolder = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const folders = new Set(inputs.flatMap((input) => packageFolder.exec(input)?.[0] ?? []));
// dagre is published with graphlib already inside it, where esbuild cannot see it.
folders.add("node_modules/@dagrejs/graphlib");
writeFileSync("out/THIRD-PARTY-NOTICES.txt", [...folders].sort().map(notice).join("\n"));
