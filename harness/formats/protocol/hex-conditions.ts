/** The lines that protocol 2 adds to the hex form. */
import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import {
  splitPayload,
  type Conditions,
  type FullPacket,
} from "../../../spec-model/network/conditions.js";
import { conditionsSchema, spelledOut } from "./conditions.js";
import type { Line } from "./form.js";
import { hex, HexLine, WORDS } from "./hex-line.js";
import { PROTOCOL_2_LAYOUTS } from "./rows.js";

const { reset, stall, flit, upper } = PROTOCOL_2_LAYOUTS;
const UPPER_WORDS = WORDS - 1;
const MOST_UPPER_LINES = Math.ceil((LIMITS.payloadBits / 32 - 1) / UPPER_WORDS);

export function conditionLines(conditions: Conditions, packets: readonly FullPacket[]): number[][] {
  const { payloadBits, headPayloadBits, classes, seqBits, linger, resets, stalls } = conditions;
  const flits = packets.reduce((sum, packet) => sum + packet.flits, 0);
  return [
    [3, payloadBits, headPayloadBits, classes, seqBits, linger],
    [4, resets.length, stalls.length, flits],
    ...resets.map(({ cycle, cycles }) => [reset[0], cycle, cycles]),
    ...stalls.map(({ node, cycle, cycles }) => [stall[0], node, cycle, cycles]),
  ];
}

export function flitLines(packet: FullPacket, conditions: Conditions): number[][] {
  const full = spelledOut(packet, conditions);
  return full.payloads.flatMap((payload, number) => {
    const { data, upper } = splitPayload(payload);
    return [...upperLines(upper), [flit[0], number, full.class, full.pauses[number], data]];
  });
}

/** The lines that stand before a record whose payload has these bits above its lowest 32. */
export function upperLines(bits = ""): number[][] {
  const lines: number[][] = [];
  for (let end = bits.length, word = 0; end > 0; end -= 8, word++) {
    if (word % UPPER_WORDS === 0) lines.push([upper[0]]);
    lines[lines.length - 1].push(parseInt(bits.slice(Math.max(0, end - 8), end), 16));
  }
  return lines;
}

/** Gathers `upper` lines for the record that follows them. */
export class UpperBits {
  private lines = 0;
  private digits = "";

  get isWaiting(): boolean {
    return this.lines > 0;
  }

  add(line: HexLine): void {
    if (++this.lines > MOST_UPPER_LINES) {
      line.fail(0, `a payload has at most ${LIMITS.payloadBits} bits`);
    }
    this.digits = line.numbers(WORDS).slice(1).reverse().map(hex).join("") + this.digits;
  }

  /** In hexadecimal without leading zeros, and so empty if no bit is set. */
  take(): string {
    const digits = this.digits.replace(/^0+/, "");
    this.lines = 0;
    this.digits = "";
    return digits;
  }
}

export function readConditions(next: () => Line): { conditions: Conditions; flits: number } {
  const widths = new HexLine(next());
  const [payloadBits, headPayloadBits, classes, seqBits, linger] = fields(widths, 3, 5);
  const [resets, stalls, flits] = fields(new HexLine(next()), 4, 3);
  const spans = (count: number, layout: typeof reset | typeof stall): object[] => {
    const [code, ...names] = layout;
    const found = [];
    while (found.length < count) {
      const values = fields(new HexLine(next()), code, names.length);
      wholeNumber("a span's cycles", values[values.length - 1], 1, LIMITS.cycle);
      found.push(Object.fromEntries(names.map((name, at) => [name, values[at]])));
    }
    return found;
  };
  const given = { resets: spans(resets, reset), stalls: spans(stalls, stall) };
  const sizes = { payloadBits, headPayloadBits, classes, seqBits, linger };
  const { data, error } = conditionsSchema.safeParse({ ...sizes, ...given });
  if (data) return { conditions: data, flits };
  const [{ path, message }] = error.issues;
  throw new InputError(`${path.join(".")}: ${message}`, widths.placeOf(0));
}

/** Reads the lines that follow a packet's own. */
export function readFlits(count: number, next: () => Line): Partial<FullPacket> {
  const pauses: number[] = [];
  const payloads: string[] = [];
  const above = new UpperBits();
  let chosen: number | undefined;
  while (payloads.length < count) {
    const line = new HexLine(next());
    if (line.number(0) === upper[0]) {
      above.add(line);
      continue;
    }
    const [number, itsClass, pause, data] = fields(line, flit[0], 4);
    if (number !== payloads.length) line.fail(1, `flit ${payloads.length} must come here`);
    if (itsClass !== (chosen ??= itsClass)) line.fail(2, "a packet's flits have one class");
    const digits = above.take();
    pauses.push(pause);
    payloads.push(digits ? digits + hex(data) : data.toString(16));
  }
  return { class: chosen, pauses, payloads };
}

function fields(line: HexLine, code: number, count: number): number[] {
  if (line.number(0) !== code) line.fail(0, `the line that belongs here starts with ${hex(code)}`);
  return line.numbers(count + 1).slice(1, count + 1);
}
