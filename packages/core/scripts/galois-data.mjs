// The databases in the PyPI package of galois, read through Python's own sqlite3 module.
import { execFileSync } from "node:child_process";

export const GALOIS_VERSION = "0.4.10";

const READER = `
import importlib.metadata, json, sqlite3, sys
package = importlib.metadata.distribution("galois")
if package.version != "${GALOIS_VERSION}":
    sys.exit("found galois " + package.version + ", expected ${GALOIS_VERSION}")
database = sqlite3.connect(package.locate_file("galois/_databases/" + sys.argv[1]))
json.dump(database.execute(sys.argv[2]).fetchall(), sys.stdout)
`;

/** The rows of an SQL query. `$PYTHON`, or `python3`, must have had `pip install --no-deps galois==0.4.10`. */
export function query(database, sql) {
  const options = { encoding: "utf8", maxBuffer: 2 ** 28, stdio: ["ignore", "pipe", "inherit"] };
  return JSON.parse(execFileSync(process.env.PYTHON ?? "python3", ["-c", READER, database, sql], options));
}
