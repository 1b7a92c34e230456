import assert from "node:assert/strict";
import { Random } from "../../spec-model/traffic/random.js";
import { NETWORK, SUBJECTS } from "../subjects/index.js";
import { expectCell } from "../support/cells.js";
import { drawOf, product } from "../support/draw.js";
import { oneOf, range, rows, type Row, type Table } from "../support/parse.js";
import { Pattern } from "../support/pattern.js";
import { step } from "../support/step.js";
import type { Subject } from "../support/subject.js";
import type { World } from "../support/world.js";

const SEED = 2019;

class Bench {
  subject!: Subject;
  /** The inputs that every row shares. */
  fixed: Row = {};
  /** Every row so far. The subject is put through them afresh, so it keeps no state between steps. */
  history: Row[] = [];
  /** The latest step's rows, and what came of each. */
  given: Row[] = [];
  cases: unknown[] = [];

  give(given: readonly Row[], world: World): void {
    assert.ok(this.subject, "no subject has been named");
    assert.ok(given.length > 0, "the table has no row");
    this.given = given.map((row) => ({ ...this.fixed, ...row }));
    this.history = this.history.concat(this.given);
    this.cases = this.subject.put(this.history, world).slice(-given.length);
  }
}

/** The cells that are neither empty nor answers. */
function inputsOf(row: Row): Row {
  const cells = Object.entries(row).filter(([heading, cell]) => cell && !heading.endsWith("?"));
  return Object.fromEntries(cells);
}

function inWords(row: Row): string {
  const cells = Object.entries(row).map(([input, value]) => `${input}: ${value}`);
  return `| ${cells.join(" | ")} |`;
}

function claimOf({ name, claims = {} }: Subject, sentence: string): (of: unknown) => boolean {
  for (const [text, holds] of Object.entries(claims)) {
    const values = new Pattern(text).match(sentence);
    if (values) return (of) => holds(of, ...values);
  }
  return assert.fail(`the claims about the ${name} are:\n${Object.keys(claims).join("\n")}`);
}

export const CASE_STEPS = [
  step(
    "the/its {subject}[ of a[n] {router} router][ with {options}]",
    "Starts a new one of the subjects below. The router and the options are inputs that every row shares.",
    (world, name: string, router?: string, options?: Row) => {
      const subject = SUBJECTS.find((each) => each.name === name) as Subject;
      const fixed = { ...(router && { router }), ...options };
      for (const input of Object.keys(fixed)) oneOf(input, subject.inputs);
      Object.assign(world.state(Bench), { subject, fixed, history: [], given: [], cases: [] });
    },
    { subject: [SUBJECTS.map(({ name }) => name).join("|")] },
  ),
  step(
    "it answers:",
    "Gives it each row in turn. A heading that ends in `?` is an answer, any other an input. An empty input is left out, and a `note` is not read.",
    (world, table: Table) => {
      const bench = world.state(Bench);
      const { inputs, answers = {} } = bench.subject;
      const body = rows(table, [
        ...inputs,
        ...Object.keys(answers).map((name) => `${name}?`),
        "note",
      ]);
      const asked = table.raw()[0].filter((heading) => heading.endsWith("?"));
      assert.ok(asked.length > 0, "no heading ends in a question mark");
      bench.give(body.map(inputsOf), world);
      body.forEach((row, at) => {
        for (const heading of asked) {
          const name = heading.slice(0, -1);
          const what = `in row ${at + 1}, ${inWords(bench.given[at])}, ${name}`;
          expectCell(what, answers[name](bench.cases[at]), row[heading]);
        }
      });
    },
  ),
  step(
    "it is given:",
    "Gives it rows of inputs, and asks for no answer.",
    (world, table: Table) => {
      const bench = world.state(Bench);
      bench.give(rows(table, [...bench.subject.inputs, "note"]).map(inputsOf), world);
    },
  ),
  step(
    "it is given {all N or N random} cases of:",
    "Draws rows: all that there are, or so many from a fixed seed. A row may name several inputs, which are drawn apart.",
    (world, howMany: string, table: Table) => {
      const [all, count] = [howMany.startsWith("all"), parseInt(howMany.replace("all", ""))];
      const bench = world.state(Bench);
      const columns = rows(table, ["input", "drawn from"]).flatMap((row) =>
        row.input.split(", ").map((input) => ({
          input: oneOf(input, bench.subject.inputs),
          draw: drawOf(row["drawn from"]),
        })),
      );
      const random = new Random(SEED);
      const drawn = all
        ? product(columns.map(({ draw }) => draw.all()))
        : range(count).map(() => columns.map(({ draw }) => draw.any(random)));
      assert.equal(drawn.length, count, `there are ${drawn.length} cases`);
      const rowOf = (values: string[]): Row =>
        Object.fromEntries(values.map((value, at) => [columns[at].input, value]));
      bench.history = [];
      bench.give(drawn.map(rowOf), world);
    },
    { "all N or N random": ["all \\d+|\\d+ random"] },
  ),
  step(
    "in {cases}, {text}",
    "One of the subject's claims holds in `every case` of the latest table, or in a count such as `12 cases` or `above 12 cases`. `the run` is the latest run, as a case of the subject `network`.",
    (world, where: string, sentence: string) => {
      if (where === "the run") {
        const holds = claimOf(NETWORK, sentence)({ run: world.run, before: world.runs.at(-2) });
        return assert.ok(holds, "it does not hold");
      }
      const { subject, given, cases } = world.state(Bench);
      assert.ok(cases.length > 0, "no case has been given");
      const holds = claimOf(subject, sentence);
      if (where !== "every case") {
        return expectCell("the count", cases.filter(holds).length, where.replace(" cases", ""));
      }
      cases.forEach((each, at) => {
        try {
          assert.ok(holds(each), "it does not hold");
        } catch (error) {
          if (!(error instanceof assert.AssertionError)) throw error;
          assert.fail(`in case ${at + 1}, ${inWords(given[at])}, ${error.message}`);
        }
      });
    },
    { cases: ["the run|every case|(?:above )?\\d+ cases"] },
  ),
];
