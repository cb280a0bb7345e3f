import { program } from "../../tsup.base.js";

// Each file of rows is an entry, so that a row's process loads no other topic.
export default program(["src/main.ts", "src/child.ts", "src/oracle/main.ts", "src/rows/*.ts"]);
