export { wasm } from "./wasm";
