import { InputError } from "../../../spec-model/input-error.js";
import { counted } from "../../../harness/io/output/print.js";
import { runScenarios, scenariosHavePassed } from "../../spec/run-scenarios.js";
import { buildSite } from "./build-site.js";
import { pathTo } from "../repository.js";

/* `npm run docs`. It runs the examples, unless `npm test` has just passed them. */

const FOLDER = "reports/site";

try {
  if (!scenariosHavePassed()) {
    console.log("Running the examples.");
    if (!(await runScenarios()))
      throw new InputError(`an example fails, so ${FOLDER} is not built`);
  }
  const { pages, problems } = await buildSite(pathTo(FOLDER));
  for (const problem of problems) console.error(problem);
  console.log(`${FOLDER}: ${counted(pages, "page")}, ${counted(problems.length, "problem")}`);
  if (problems.length > 0) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
