/* M4RIE: matrices over GF(2^m). The one parameter is the modulus. */
#define RESULT_WIDTH 2
#include "serve.h"

#include <m4rie/m4rie.h>

static mzed_t *A, *B, *C;

static mzed_t *read_matrix(const gf2e *field, const char *name) {
  operand x = read_operand(name);
  mzed_t *M = mzed_init(field, x.rows, x.columns);
  for (rci_t i = 0; i < M->nrows; i++)
    for (rci_t j = 0; j < M->ncols; j++) mzed_write_elem(M, i, j, entry(x, i, j));
  return M;
}

static void prepare(void) {
  gf2e *field = gf2e_init(parameter(0));
  A = read_matrix(field, "0");
  B = task_is("matmul") ? read_matrix(field, "1") : A;
  C = mzed_init(field, A->nrows, B->ncols);
}

static void run(void) {
  if (task_is("matmul")) mzed_mul(C, A, B);
  else mzed_echelonize(mzed_copy(C, A), 1);
}

static void report(void) {
  for (rci_t i = 0; i < C->nrows; i++)
    for (rci_t j = 0; j < C->ncols; j++) emit(mzed_read_elem(C, i, j));
}
