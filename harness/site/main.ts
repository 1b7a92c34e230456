import { counted } from "../output/print.js";
import { buildSite } from "./build-site.js";
import { pathTo } from "./repository.js";

/* `npm run docs`. */

const FOLDER = "reports/site";

const { pages, problems } = await buildSite(pathTo(FOLDER));
for (const problem of problems) console.error(problem);
console.log(`${FOLDER}: ${counted(pages, "page")}, ${counted(problems.length, "problem")}`);
if (problems.length > 0) process.exitCode = 1;
