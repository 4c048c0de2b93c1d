import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  external: ["vscode"],
  platform: "node",
  target: "node18",
  minify: true,
  metafile: true,
});

// The list comes from the bundle's own inputs, so no library can be left out.
const libraryFolders = new Set(
  Object.keys(metafile.inputs).flatMap((input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", [...libraryFolders].sort().map(notice).join("\n"));

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licenceFiles = readdirSync(folder).filter((file) => /^(licen[cs]e|thirdpartynotices)/i.test(file));
  if (licenceFiles.length === 0) {
    throw new Error(`${name} is bundled, but has no licence file`);
  }
  const texts = licenceFiles.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
  return `===== ${name} ${version} =====\n\n${texts.join("\n\n")}\n`;
}
