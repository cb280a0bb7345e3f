import base from "../../vitest.base.js";

// Compiling shaders takes most of the time, on one thread, and the default would leave one of two cores idle.
export default { ...base, test: { ...base.test, maxWorkers: 2 } };
