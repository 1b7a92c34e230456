import type { Bug } from "../entry.js";
import { DECLARED_BUGS } from "./declared.js";
import { ENDPOINT_BUGS } from "./endpoints.js";
import { SHAPE_BUGS } from "./shape.js";
import { TIME_BUGS } from "./time.js";

export const BUGS: readonly Bug[] = [
  ...TIME_BUGS,
  ...SHAPE_BUGS,
  ...ENDPOINT_BUGS,
  ...DECLARED_BUGS,
];
