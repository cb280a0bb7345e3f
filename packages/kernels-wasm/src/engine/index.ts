export { Engine, type Routine } from "./engine";
export { roundUp } from "./heap";
export { type Block, Staging } from "./staging";
