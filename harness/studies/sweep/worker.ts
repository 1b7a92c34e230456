export { measurePoint as default } from "./point.js";
