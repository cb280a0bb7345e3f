import { library } from "../../tsup.base.js";

export default library({
  index: "src/index.ts",
  integers: "src/integers/index.ts",
  backend: "src/backend/index.ts",
  testing: "src/testing/index.ts",
  toolkit: "src/toolkit/index.ts",
});
