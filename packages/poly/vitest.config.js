import base from "../../vitest.base.js";

// The files share one process, and with it the kernels that have been compiled for their many fields.
export default { ...base, test: { ...base.test, isolate: false, fileParallelism: false } };
