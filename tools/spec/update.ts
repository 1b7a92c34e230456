import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { pageMakers } from "./page-tables.js";
import { PAPER_MAP_FILE, paperMapPage } from "./paper-map.js";
import { readSpecification } from "./read-features.js";
import { readIssuedIds, RULE_IDS_FILE } from "./rule-ids.js";
import { readRunnables } from "./scenarios.js";
import { STEPS_PAGE, stepsPage } from "./steps-page.js";
import { compareRuleIds } from "../../harness/formats/rules/rules.js";
import { rulesOf } from "../../harness/formats/rules/specification.js";

const rules = rulesOf(readSpecification());
const ids = [...new Set([...readIssuedIds(PACKAGE_ROOT), ...rules.map(({ id }) => id)])];
ids.sort(compareRuleIds);
writeAtomic(RULE_IDS_FILE, `${ids.join("\n")}\n`, PACKAGE_ROOT);
writeAtomic(PAPER_MAP_FILE, paperMapPage(rules), PACKAGE_ROOT);
writeAtomic(STEPS_PAGE, stepsPage(readRunnables()), PACKAGE_ROOT);
for (const [page, make] of await pageMakers()) {
  writeAtomic(page, make(readFileSync(join(PACKAGE_ROOT, page), "utf8")), PACKAGE_ROOT);
}
