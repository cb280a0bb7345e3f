/* ISA-L: the parity of the shards in the operand's rows. The task is the code path, the parameter the parity count. */
#define RESULT_WIDTH 1
#include "serve.h"

#include <isa-l/erasure_code.h>

static int k, m, length;
static unsigned char *tables, *shards[256];

/* V times the inverse of its top square, where V[r][j] = r^j: the default matrix of ErasureCode. */
static void build_tables(void) {
  unsigned char V[k + m][k], inverse[k][k], parity[m][k];
  for (int r = 0; r < k + m; r++)
    for (int j = 0; j < k; j++) V[r][j] = j == 0 ? 1 : gf_mul(V[r][j - 1], r);
  require(gf_invert_matrix(V[0], inverse[0], k) == 0, "the matrix is singular");
  memset(parity, 0, sizeof parity);
  for (int r = 0; r < m; r++)
    for (int j = 0; j < k; j++)
      for (int i = 0; i < k; i++) parity[r][j] ^= gf_mul(V[k + r][i], inverse[i][j]);
  tables = allocate(32 * k * m);
  ec_init_tables(k, m, parity[0], tables);
}

static void prepare(void) {
  operand data = read_operand("0");
  k = data.rows, m = parameter(0), length = data.columns;
  require(k + m <= 256, "too many shards");
  for (int i = 0; i < k + m; i++) shards[i] = i < k ? data.bytes + (size_t)i * length : allocate(length);
  build_tables();
}

static void run(void) {
  if (task_is("SSE")) ec_encode_data_sse(length, k, m, tables, shards, shards + k);
  else ec_encode_data(length, k, m, tables, shards, shards + k);
}

static void report(void) {
  for (int i = k; i < k + m; i++)
    for (int j = 0; j < length; j++) emit(shards[i][j]);
}
