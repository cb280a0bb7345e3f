import { DecodingError, type FieldArray, type Integer } from "@gf/core";
import { checkOptions } from "@gf/core/toolkit";
import { resultLike, type Input } from "../scheme/batch";
import { readWords } from "../scheme/input";
import type { Scheme } from "../scheme/scheme";
import { budgetFor } from "../search/effort";
import { type Corrector, type Job } from "./corrector";
import { completeFailures } from "./complete";
import { DECODE_OPTIONS, readErasures, readReach, type DecodeOptions } from "./options";

/** What `tryDecode` gives. A word that failed comes back as it was received. */
export interface DecodeResult<E extends Integer = Integer> {
  /** Whether every word was decoded. */
  readonly ok: boolean;
  /** The message of each word. */
  readonly message: FieldArray<E>;
  /** The corrected words. */
  readonly codeword: FieldArray<E>;
  /** For each word the number of symbols corrected outside the erasures, or -1 where it failed. */
  readonly errors: Int32Array;
}

const NO_OPTIONS: DecodeOptions = {};
const ROWS_SHOWN = 10;

/** The error that names what failed: the only word, or some rows or blocks. */
export function decodingError(
  { errors, erased, maxErrors }: Pick<Job, "errors" | "erased" | "maxErrors">,
  { distance }: Corrector,
  unit: "word" | "row" | "block",
): DecodingError {
  const rows = [...errors.keys()].filter((row) => errors[row] < 0);
  const more = rows.length > ROWS_SHOWN ? ` and ${rows.length - ROWS_SHOWN} more` : "";
  const listed = `${unit}${rows.length > 1 ? "s" : ""} ${rows.slice(0, ROWS_SHOWN).join(", ")}${more}`;
  const reach = `${maxErrors} ${maxErrors === 1 ? "error" : "errors"}`;
  const cause = erased ? `${reach} and 2 · errors + erasures < ${distance}` : reach;
  const what = unit === "word" ? "the word" : `${listed} of ${errors.length}`;
  const lost = unit === "word" && erased ? erased.reduce((count, flag) => count + flag, 0) : 0;
  const why =
    lost >= distance
      ? `it has ${lost} erasures, and ${distance - 1} is the most`
      : `no codeword was found within ${cause}`;
  return new DecodingError(`cannot decode ${what}: ${why}`, { rows });
}

/** Corrects `words` in place, with `chosen` or else with the code's own decoder. */
function correct(scheme: Scheme, words: Input, options: DecodeOptions, chosen: Corrector | undefined): Job {
  const erased = readErasures(options.erasures, words);
  const budget = budgetFor("decoding", options);
  const corrector = chosen ?? scheme.corrector(budget);
  budget?.check(0);
  const { maxErrors, complete } = readReach(options, corrector);
  const job = { words, erased, maxErrors, complete, errors: new Int32Array(words.count), budget };
  if (words.count > 0) corrector.correct(job);
  if (complete) completeFailures(scheme, job, corrector.distance);
  return job;
}

function messagesOf<E extends Integer>(scheme: Scheme<E>, words: Input): FieldArray<E> {
  return resultLike(scheme.field, words, scheme.messages(words), words.length - (scheme.n - scheme.k));
}

export function tryDecode<E extends Integer>(
  scheme: Scheme<E>,
  like: unknown,
  options: DecodeOptions | undefined,
  corrector?: Corrector,
): DecodeResult<E> {
  checkOptions(options, DECODE_OPTIONS, "tryDecode");
  const words = readWords(scheme, like, "copy", !corrector && scheme.shortens);
  const { errors } = correct(scheme, words, options ?? NO_OPTIONS, corrector);
  const codeword = resultLike(scheme.field, words, words.data, words.length);
  return { ok: !errors.includes(-1), message: messagesOf(scheme, words), codeword, errors };
}

export function decode<E extends Integer>(
  scheme: Scheme<E>,
  like: unknown,
  options: DecodeOptions | undefined,
  corrector?: Corrector,
): FieldArray<E> {
  checkOptions(options, DECODE_OPTIONS, "decode");
  const words = readWords(scheme, like, "copy", !corrector && scheme.shortens);
  const job = correct(scheme, words, options ?? NO_OPTIONS, corrector);
  if (!job.errors.includes(-1)) return messagesOf(scheme, words);
  throw decodingError(job, corrector ?? scheme.corrector(), words.single ? "word" : "row");
}
