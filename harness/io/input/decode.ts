import { StringDecoder } from "node:string_decoder";
import { InputError } from "../../../spec-model/input-error.js";

export type Chunks<Chunk> = AsyncIterable<Chunk> | Iterable<Chunk>;

/** Formats that are given by mistake, by their first bytes in hexadecimal. */
const NOT_READ: readonly (readonly [RegExp, string])[] = [
  [/^(504b0304|d0cf11e0)/, "a workbook or a zip archive; save it as CSV"],
  [/^(fffe0000|0000feff)/, "UTF-32; save it as UTF-8"],
  [/^(fd377a58|28b52ffd|425a683.314159)/, "compressed, but not by gzip; unpack it first"],
];

/** Bytes as text: gunzipped if need be, from UTF-8 or UTF-16, with every line ended by `\n`. */
export async function* decode(chunks: Chunks<Uint8Array>, file: string): AsyncGenerator<string> {
  let { magic, bytes } = await withMagic(chunks);
  if (magic.startsWith("1f8b")) ({ magic, bytes } = await withMagic(await gunzip(bytes)));
  const decoder = decoderFor(magic);
  let atStart = true;
  let afterReturn = false;
  for await (const chunk of bytes) {
    const refused = atStart && NOT_READ.find(([pattern]) => pattern.test(magic));
    if (refused) throw new InputError(`it is ${refused[1]}`, { file });
    let text = decoder.write(chunk);
    if (text === "") continue;
    if (atStart) text = text.replace(/^\ufeff+/, "");
    if (afterReturn && text.startsWith("\n")) text = text.slice(1);
    atStart = false;
    afterReturn = text.endsWith("\r");
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
  yield decoder.end();
}

/** The first bytes in hexadecimal, and the whole stream again. */
async function withMagic(
  chunks: Chunks<Uint8Array>,
): Promise<{ magic: string; bytes: AsyncIterable<Uint8Array> }> {
  const { head, whole } = await lookAhead(chunks, 8);
  return { magic: Buffer.concat(head).toString("hex", 0, 8), bytes: whole };
}

/** Takes chunks until they hold `length` items. `whole` gives those again, then the rest. */
export async function lookAhead<Chunk extends { readonly length: number }>(
  chunks: Chunks<Chunk>,
  length: number,
): Promise<{ head: Chunk[]; whole: AsyncIterable<Chunk> }> {
  const rest = (async function* () {
    yield* chunks;
  })();
  const head: Chunk[] = [];
  for (let taken = 0; taken < length;) {
    const next = await rest.next();
    if (next.done) break;
    head.push(next.value);
    taken += next.value.length;
  }
  async function* whole(): AsyncGenerator<Chunk> {
    try {
      yield* head;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { head, whole: whole() };
}

async function gunzip(bytes: AsyncIterable<Uint8Array>): Promise<AsyncIterable<Uint8Array>> {
  const { createGunzip } = await import("node:zlib");
  const { pipeline } = await import("node:stream");
  // An error reaches whoever iterates the result, so the callback has nothing to do.
  return pipeline(bytes, createGunzip({ chunkSize: 1 << 16 }), () => {});
}

/** UTF-16 shows by its byte-order mark or, without one, by the zero beside an ASCII character. */
function decoderFor(magic: string): { write(chunk: Uint8Array): string; end(): string } {
  if (/^(fffe|..00)/.test(magic)) return new StringDecoder("utf16le");
  if (!/^(feff|00)/.test(magic)) return new StringDecoder("utf8");
  const decoder = new TextDecoder("utf-16be");
  return { write: (chunk) => decoder.decode(chunk, { stream: true }), end: () => decoder.decode() };
}
