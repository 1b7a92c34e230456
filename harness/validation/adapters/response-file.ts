import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Stimulus } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { fileSource, type Input } from "../../io/input/source.js";
import { fileName, FORMS } from "../../formats/protocol/files.js";
import { UnknownValue } from "../../formats/protocol/hex.js";
import { readResponse, streamAnswer } from "../../formats/protocol/read-response.js";
import {
  NoResponse,
  type Adapter,
  type Reply,
  type ResponseSink,
  type Trouble,
} from "../programs/adapter.js";
import type { Claims } from "../suite/claims.js";

/** Reads what an implementation wrote. A file that cannot be read costs only its own vector. */
export async function readResponseFile(
  file: string,
  stimulus: Stimulus,
  trouble?: Trouble,
  sink?: ResponseSink,
): Promise<Reply> {
  if (!existsSync(file) || !statSync(file).isFile()) {
    throw new NoResponse("the command exited 0 but wrote no response", trouble);
  }
  try {
    const source = { ...fileSource(file), name: basename(file) };
    const read = await (sink ? pour(source, stimulus, sink) : readResponse(source, stimulus));
    const response = trouble?.complaints ? { ...read, complaints: trouble.complaints } : read;
    // The response cannot say which signal was unknown; the bench prints that.
    return response.status === "unknown" ? { ...response, output: trouble?.output } : response;
  } catch (error) {
    if (error instanceof UnknownValue || !(error instanceof InputError)) throw error;
    throw new NoResponse(error.message, trouble);
  }
}

async function pour(input: Input, stimulus: Stimulus, sink: ResponseSink): Promise<Reply> {
  let header: Pick<Reply, "events" | "offers"> = { events: [] };
  const status = await streamAnswer(input, stimulus, {
    onStart({ events, offers = false }) {
      header = offers ? { events, offers: [] } : { events };
      sink.begin(events, offers);
    },
    onRecord: (record) => sink.record(record),
    onOffer: (offer) => sink.offer(offer),
  });
  return { subject: stimulus.subject, ...header, status, records: [] };
}

/** Answers from responses that were written elsewhere, to stimuli that were exported. */
export function storedAdapter(claims: Claims, folder: string, cwd: string): Adapter {
  const absolute = resolve(cwd, folder);
  if (!existsSync(absolute)) throw new InputError("there is no such folder", { file: folder });
  return {
    claims,
    async answer({ id }, stimulus, sink) {
      const names = Object.values(FORMS).map((form) => fileName(id, "response", form));
      const found = names
        .flatMap((name) => [name, `${name}.gz`])
        .filter((name) => existsSync(join(absolute, name)));
      if (found.length === 1) return readResponseFile(join(absolute, found[0]), stimulus, {}, sink);
      if (found.length === 0) throw new NoResponse(`${folder} has no response to this vector`);
      throw new NoResponse(`there are two responses, ${found[0]} and ${found[1]}; remove one`);
    },
  };
}
