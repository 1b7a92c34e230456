import { InputError } from "../input-error.js";
import { LIMITS } from "../limits.js";
import { D, E, L, N, S, U, W } from "./ports.js";

/** The geometry of a 2D or 3D mesh. MESH-1: node = x + X·y + X·Y·z. */
export class Mesh {
  readonly nodes: number;
  readonly xOf: Uint16Array;
  readonly yOf: Uint16Array;
  readonly zOf: Uint16Array;
  private readonly strides: Int32Array;

  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number = 1,
  ) {
    this.nodes = x * y * z;
    const each = { length: this.nodes };
    this.xOf = Uint16Array.from(each, (_, node) => node % x);
    this.yOf = Uint16Array.from(each, (_, node) => Math.floor(node / x) % y);
    this.zOf = Uint16Array.from(each, (_, node) => Math.floor(node / (x * y)));
    this.strides = Int32Array.of(1, -1, x, -x, x * y, -x * y);
  }

  /** Reads `8x8` or `3x3x4`. */
  static parse(text: string): Mesh {
    const match = /^(\d+)[x×](\d+)(?:[x×](\d+))?$/i.exec(text);
    if (!match) throw new InputError(`a mesh is written like 8x8 or 3x3x4, not "${text}"`);
    const [x, y, z] = [match[1], match[2], match[3] ?? 1].map(Number);
    if (!(x * y * z > 0)) throw new InputError(`mesh ${text} has a side of 0`);
    if (x * y * z > LIMITS.routers) {
      throw new InputError(`mesh ${text} is past the limit of ${LIMITS.routers} routers`);
    }
    return new Mesh(x, y, z);
  }

  /** A mesh of one layer is 2D, however it was written. */
  get is3d(): boolean {
    return this.z > 1;
  }

  nodeAt(x: number, y: number, z: number = 0): number {
    return x + this.x * (y + this.y * z);
  }

  /** Whether a link leaves `node` by `port`. The local port always has one. */
  hasLink(node: number, port: number): boolean {
    if (port === E) return this.xOf[node] < this.x - 1;
    if (port === W) return this.xOf[node] > 0;
    if (port === N) return this.yOf[node] < this.y - 1;
    if (port === S) return this.yOf[node] > 0;
    if (port === U) return this.zOf[node] < this.z - 1;
    if (port === D) return this.zOf[node] > 0;
    return port === L;
  }

  /** The node at the far end of a link. East is +x, North +y, Up +z. */
  neighbour(node: number, port: number): number {
    return node + this.strides[port];
  }

  /** Links on a shortest path. */
  distance(from: number, to: number): number {
    return (
      Math.abs(this.xOf[to] - this.xOf[from]) +
      Math.abs(this.yOf[to] - this.yOf[from]) +
      Math.abs(this.zOf[to] - this.zOf[from])
    );
  }

  toString(): string {
    return this.is3d ? `${this.x}x${this.y}x${this.z}` : `${this.x}x${this.y}`;
  }
}
