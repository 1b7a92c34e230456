import assert from "node:assert/strict";
import { it } from "node:test";
import fc from "fast-check";
import { InputError } from "../../../spec-model/input-error.js";
import type { FileForms } from "./file-forms.test.helper.js";
import { memorySource, type Source } from "./source.js";

type Reader = (source: Source) => Promise<unknown>;

/** One test for the clean text and one for each form: `read` must give `expected`. */
export function itReadsEachForm(
  forms: FileForms,
  clean: string,
  read: Reader,
  expected: unknown,
): void {
  for (const [name, form] of Object.entries({ "a clean file": Buffer.from, ...forms })) {
    it(`reads ${name}`, async () => {
      assert.deepEqual(await read(memorySource("sample", form(clean))), expected);
    });
  }
}

const SPLICES = [..."\"',;\t\n\r #-.{}[]:\\\0xé", "", "1e999", "99999999999999999999", "null"];

/** One test: any bytes, and any damage to the clean text, give a result or an error with a place. */
export function itSurvivesAnyBytes(clean: string, read: Reader, numRuns = 200): void {
  const edit = fc.tuple(fc.nat(clean.length), fc.nat(6), fc.constantFrom(...SPLICES));
  const damaged = fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), clean),
    );
  const content = fc.oneof(fc.uint8Array({ maxLength: 64 }), { arbitrary: damaged, weight: 4 });
  it("gives a result or a clear error for any bytes", () =>
    fc.assert(
      fc.asyncProperty(content, async (bytes) => {
        await read(memorySource("sample", bytes)).catch((error: unknown) => {
          if (!(error instanceof InputError && error.place?.file === "sample")) throw error;
        });
      }),
      { seed: 1, numRuns },
    ));
}

/** Asserts that `read` refuses the content with a message, place first, that matches. */
export async function assertRefused(
  read: Reader,
  content: string | Uint8Array,
  message: RegExp,
): Promise<void> {
  await assert.rejects(read(memorySource("sample", content)), { name: "InputError", message });
}

/** What `read` makes of the content, and its notices, each after its line's number. */
export async function withNotices<Result>(
  read: (source: Source) => Promise<Result>,
  content: string | Uint8Array,
): Promise<{ result: Result; notices: string }> {
  const notices: string[] = [];
  const result = await read({
    ...memorySource("sample", content),
    onNotice: (remark, { line = 0 }) => notices.push(`${line}: ${remark}`),
  });
  return { result, notices: notices.join("\n") };
}

/** One test a fault: the clean text with `from` changed to `to` gives the message. */
export function itRefuses(
  clean: string,
  read: Reader,
  faults: readonly (readonly [from: string | RegExp, to: string, message: RegExp])[],
): void {
  for (const [from, to, message] of faults) {
    it(`refuses with ${message}`, () => assertRefused(read, clean.replace(from, to), message));
  }
}
