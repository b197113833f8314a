// Ordering and bounding work that overlaps.

export { Gate, inLine, type Lines } from "../turns.js";
