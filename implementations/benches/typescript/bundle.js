// Makes one JavaScript file of a TypeScript program and all that it imports, without checking its
// types: bundle.js <program.ts> <output.mjs>
import { build } from "esbuild";

const [program, outfile] = process.argv.slice(2);
await build({
  entryPoints: [program],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  target: `node${process.versions.node}`,
  sourcemap: "inline",
  logLevel: "warning",
  // A CommonJS package among the imports needs this to reach Node's own modules.
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
}).catch(() => (process.exitCode = 1));
