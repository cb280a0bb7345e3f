// Protects a file with an erasure code, throws part of it away, and recovers it on each backend.
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { explain, GF, registerBackend, withBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";
import { InputError, InputFile } from "./recover/input";
import { ProgressBar } from "./recover/progress";
import { BLOCK_BYTES, DATA_ROWS, LOST_ROWS, PARITY_ROWS, RoundTrip } from "./recover/round-trip";

const USAGE = "Usage: npm start -- [FILE]. Without FILE it takes the running Node binary. FILE is only read.";

function rate(bytes: number, milliseconds: number): string {
  return (bytes === 0 ? "-" : `${Math.round(bytes / milliseconds / 1000)} MB/s`).padStart(10);
}

/** Prints the report, and tells whether every backend gave the file back. */
function recover(path: string): boolean {
  const file = new InputFile(path);
  const progress = new ProgressBar(file.size);
  const original = createHash("sha256");
  const trips = ["js", "wasm"].map((backend) => new RoundTrip(backend));
  const block = new Uint8Array(BLOCK_BYTES);
  let bytes = 0;
  try {
    for (let length; (length = file.fill(block)) > 0;) {
      original.update(block.subarray(0, length));
      for (const trip of trips) trip.run(block, length);
      progress.show((bytes += length));
    }
  } finally {
    progress.clear();
    file.close();
  }

  const digest = original.digest("hex");
  const recovered = trips.map((trip) => trip.digest());
  const { backend, declined } = withBackend("wasm", () => explain(GF(256), "matmul"));
  console.log(`${path}: ${bytes.toLocaleString("en")} bytes as ${DATA_ROWS} + ${PARITY_ROWS} rows over GF(2^8)`);
  console.log(`Rows ${LOST_ROWS.join(", ")} are thrown away.`);
  console.log(
    backend === "wasm" ? '"wasm" runs on WebAssembly SIMD.' : `"wasm" fell back on "js": ${declined?.wasm ?? ""}.`,
  );
  console.log(`\n${"".padEnd(8)}  ${"SHA-256".padEnd(64)}  ${"encode".padStart(10)}  ${"recover".padStart(10)}`);
  console.log(`original  ${digest}`);
  trips.forEach(({ backend: name, encodeMs, recoverMs }, i) => {
    console.log(`${name.padEnd(8)}  ${recovered[i]}  ${rate(bytes, encodeMs)}  ${rate(bytes, recoverMs)}`);
  });
  const intact = recovered.every((other) => other === digest);
  console.log(intact ? "\nThe file was recovered." : "\nThe recovered bytes differ from the file.");
  return intact;
}

function main([path = process.execPath, ...rest]: string[]): number {
  if (path === "--help" || path === "-h") {
    console.log(USAGE);
    return 0;
  }
  try {
    if (rest.length > 0) throw new InputError(`Expected one file, got ${rest.length + 1}. ${USAGE}`);
    registerBackend(wasm());
    // npm runs its scripts at the root, and tells where the user stood.
    const started = process.env.npm_lifecycle_event === "start" ? process.env.INIT_CWD : undefined;
    return recover(resolve(started ?? ".", path)) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return 2;
  }
}

process.exitCode = main(process.argv.slice(2));
