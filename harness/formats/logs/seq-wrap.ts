import { InputError } from "../../../spec-model/input-error.js";

/** The sequence numbers of one flow, which may wrap round to 0. */
export class SeqWrap {
  private count = 0;
  private previous = 0;
  private most = 0;
  private greatestFall = 0;

  /** @param front The highest number so far, unwrapped; at first, the one that is expected. */
  constructor(
    private readonly bits: number | undefined,
    private front: number | undefined,
  ) {}

  /** Of all the numbers that leave `seq` in so many bits, the one nearest to the highest so far. */
  unwrap(seq: number): number {
    this.count++;
    this.greatestFall = Math.max(this.greatestFall, this.previous - seq);
    this.most = Math.max(this.most, seq);
    this.previous = seq;
    if (this.bits === undefined) return seq;
    const range = 2 ** this.bits;
    // With no first number known, start a lap up, so that an earlier packet may still come.
    this.front ??= seq + range;
    const number = seq + range * Math.floor((this.front - seq) / range + 0.5);
    this.front = Math.max(this.front, number);
    return number;
  }

  /** The width at which the numbers seem to wrap, if none was given. */
  get suspectedBits(): number | undefined {
    const bits = this.most.toString(2).length;
    const range = 2 ** bits;
    if (this.bits !== undefined || bits < 2 || this.greatestFall < 0.75 * range) return undefined;
    // A few numbers that fill their range once are as likely a late packet.
    return bits >= 8 || this.count > range || 2 * this.count <= range ? bits : undefined;
  }
}

export function checkFits(what: string, seq: number, bits: number | undefined): void {
  if (bits === undefined || seq < 2 ** bits) return;
  throw new InputError(`${what} ${seq} does not fit --seq-bits ${bits}`);
}
