import { BENCHES } from "../../../spec-model/conformance/blocks/index.js";
import {
  RESPONSE_KINDS,
  type Response,
  type ResponseRecord,
  type Stimulus,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { counted } from "../../io/output/print.js";
import type { ResponseHeader } from "./form.js";
import type { AnyRecord } from "./rows.js";

/** Holds a response's records to its header. A breach is the adapter's fault, not the router's. */
export class ResponseShape {
  private readonly kinds: ReadonlySet<string>;
  private cycle = 0;

  constructor(private readonly header: Omit<ResponseHeader, "count">) {
    const { subject, events } = header;
    if (subject === "mesh" && !events.includes("deliver")) {
      throw new InputError("a mesh's events must include deliver");
    }
    this.kinds = new Set(subject === "mesh" ? events : RESPONSE_KINDS[subject]);
  }

  admit(record: AnyRecord): ResponseRecord {
    if (!this.kinds.has(record.kind)) {
      const { subject } = this.header;
      const holder = subject === "mesh" ? "the header's events are" : `${subject} answers with`;
      throw new InputError(`this is a ${record.kind}, but ${holder} ${[...this.kinds].join(", ")}`);
    }
    if ("cycle" in record) {
      if (record.cycle < this.cycle) {
        throw new InputError(`cycle ${record.cycle} follows ${this.cycle}; log in cycle order`);
      }
      this.cycle = record.cycle;
    }
    return record as ResponseRecord;
  }
}

/** Throws unless the response is for this subject and, if a block's is done, answers everything. */
export function checkAnswers(stimulus: Stimulus, { subject, status, records }: Response): void {
  if (subject !== stimulus.subject) {
    throw new InputError(
      `the response is for ${subject}, but the stimulus for ${stimulus.subject}`,
    );
  }
  if (subject === "mesh" || status !== "done") return;
  const { asks, answersEach } = BENCHES[subject];
  const asked = stimulus.records.filter(({ kind }) => kind === asks).length * answersEach;
  if (records.length === asked) return;
  throw new InputError(
    `the stimulus asks for ${counted(asked, "answer")}, and the response has ${records.length}`,
  );
}
