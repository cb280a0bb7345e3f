/* libfec: a Reed-Solomon code over GF(2^8), on a word in each row. The parameters are the modulus, n and k. */
#define RESULT_WIDTH 1
#include "serve.h"

#include <fec.h>

static int n, k, encoding;
static void *code;
static operand input;
static unsigned char *words;

static void prepare(void) {
  n = parameter(1), k = parameter(2), encoding = task_is("encode");
  code = init_rs_char(8, parameter(0), 1, 1, n - k, 255 - n);
  require(code != NULL, "there is no such code");
  input = read_operand("0");
  words = allocate((size_t)input.rows * n);
}

/* libfec works in place, so each call starts from a copy. */
static void run(void) {
  for (size_t i = 0; i < input.rows; i++) {
    unsigned char *word = memcpy(words + i * n, input.bytes + i * input.columns, input.columns);
    if (encoding) encode_rs_char(code, word, word + k);
    else require(decode_rs_char(code, word, NULL, 0) >= 0, "a word cannot be decoded");
  }
}

static void report(void) {
  for (size_t i = 0; i < input.rows; i++)
    for (int j = 0; j < (encoding ? n : k); j++) emit(words[i * n + j]);
}
