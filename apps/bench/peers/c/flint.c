/* FLINT over a prime field of up to 32 bits. The one parameter is the prime. */
#define RESULT_WIDTH 4
#include "serve.h"

#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

static nmod_mat_t A, B, C;
static nmod_poly_t f, g, product;
static nmod_poly_factor_t factors;

static void read_matrix(nmod_mat_t M, const char *name) {
  operand x = read_operand(name);
  nmod_mat_init(M, x.rows, x.columns, parameter(0));
  for (size_t i = 0; i < x.rows; i++)
    for (size_t j = 0; j < x.columns; j++) nmod_mat_entry(M, i, j) = entry(x, i, j);
}

static void read_poly(nmod_poly_t poly, const char *name) {
  operand x = read_operand(name);
  nmod_poly_init(poly, parameter(0));
  for (size_t j = 0; j < x.columns; j++) nmod_poly_set_coeff_ui(poly, x.columns - 1 - j, entry(x, 0, j));
}

static int on_matrices(void) { return task_is("matmul") || task_is("matrix_inv"); }

static void prepare(void) {
  if (on_matrices()) {
    read_matrix(A, "0");
    read_matrix(B, task_is("matmul") ? "1" : "0");
    nmod_mat_init(C, A->r, B->c, parameter(0));
  } else {
    read_poly(f, "0");
    if (task_is("poly_mul")) read_poly(g, "1");
    nmod_poly_init(product, parameter(0));
    nmod_poly_factor_init(factors);
  }
}

static void run(void) {
  if (task_is("matmul")) {
    nmod_mat_mul(C, A, B);
  } else if (task_is("matrix_inv")) {
    require(nmod_mat_inv(C, A), "the matrix is singular");
  } else if (task_is("poly_mul")) {
    nmod_poly_mul(product, f, g);
  } else {
    nmod_poly_factor_clear(factors);
    nmod_poly_factor_init(factors);
    nmod_poly_factor(factors, f);
  }
}

static void emit_poly(const nmod_poly_struct *poly) {
  for (slong i = poly->length - 1; i >= 0; i--) emit(poly->coeffs[i]);
}

/* Compares two indices into `factors` by the integer values of their polynomials. */
static int by_value(const void *left, const void *right) {
  const nmod_poly_struct *a = factors->p + *(const slong *)left, *b = factors->p + *(const slong *)right;
  if (a->length != b->length) return a->length < b->length ? -1 : 1;
  return mpn_cmp(a->coeffs, b->coeffs, a->length);
}

static void report(void) {
  if (on_matrices()) {
    for (slong i = 0; i < C->r; i++)
      for (slong j = 0; j < C->c; j++) emit(nmod_mat_entry(C, i, j));
  } else if (task_is("poly_mul")) {
    emit_poly(product);
  } else {
    slong order[factors->num];
    for (slong i = 0; i < factors->num; i++) order[i] = i;
    qsort(order, factors->num, sizeof(slong), by_value);
    for (slong i = 0; i < factors->num; i++) {
      emit(factors->exp[order[i]]);
      emit_poly(factors->p + order[i]);
    }
  }
}
