/* M4RI: matrices over GF(2). */
#define RESULT_WIDTH 1
#include "serve.h"

#include <m4ri/m4ri.h>

static mzd_t *A, *B, *C;

static mzd_t *read_matrix(const char *name) {
  operand x = read_operand(name);
  mzd_t *M = mzd_init(x.rows, x.columns);
  for (rci_t i = 0; i < M->nrows; i++)
    for (rci_t j = 0; j < M->ncols; j++) mzd_write_bit(M, i, j, entry(x, i, j));
  return M;
}

static void prepare(void) {
  A = read_matrix("0");
  B = task_is("matmul") ? read_matrix("1") : A;
  C = mzd_init(A->nrows, B->ncols);
}

static void run(void) {
  if (task_is("matmul")) mzd_mul(C, A, B, 0);
  else mzd_echelonize(mzd_copy(C, A), 1);
}

static void report(void) {
  for (rci_t i = 0; i < C->nrows; i++)
    for (rci_t j = 0; j < C->ncols; j++) emit(mzd_read_bit(C, i, j));
}
