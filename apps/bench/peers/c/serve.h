/* The peer's end of the protocol that src/peers/external.ts describes, for a little-endian machine. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  uint32_t rows, columns, width;
  unsigned char *bytes;
} operand;

/* A program defines these three: it reads its operands, does the work once, and emits the last result. */
static void prepare(void);
static void run(void);
static void report(void);

static char **arguments;
static FILE *result_file;

static void require(int condition, const char *complaint) {
  if (condition) return;
  fprintf(stderr, "%s: %s\n", arguments[0], complaint);
  exit(1);
}

static int task_is(const char *name) { return strcmp(arguments[2], name) == 0; }

static inline uint64_t parameter(int index) { return strtoull(arguments[3 + index], NULL, 10); }

static FILE *open_file(const char *name, const char *mode) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", arguments[1], name);
  FILE *file = fopen(path, mode);
  require(file != NULL, "cannot open an operand or the result");
  return file;
}

/* Aligned to a cache line, which the SIMD libraries gain from. */
static unsigned char *allocate(size_t size) {
  void *memory;
  require(posix_memalign(&memory, 64, size) == 0, "out of memory");
  return memory;
}

static operand read_operand(const char *name) {
  FILE *file = open_file(name, "rb");
  uint32_t header[3];
  require(fread(header, sizeof header, 1, file) == 1 && header[2] <= 8, "an operand has a bad header");
  size_t size = (size_t)header[0] * header[1] * header[2];
  operand x = {header[0], header[1], header[2], allocate(size)};
  require(fread(x.bytes, size, 1, file) == 1, "an operand is cut short");
  fclose(file);
  return x;
}

static inline uint64_t entry(operand x, size_t row, size_t column) {
  uint64_t value = 0;
  memcpy(&value, x.bytes + (row * x.columns + column) * x.width, x.width);
  return value;
}

/* The program sets RESULT_WIDTH, the bytes of an element, before it includes this file. */
static void emit(uint64_t value) { fwrite(&value, RESULT_WIDTH, 1, result_file); }

static long long nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000000LL + now.tv_nsec;
}

int main(int count, char **words) {
  arguments = words;
  require(count >= 3, "expected a folder and a task");
  prepare();
  for (char request[32]; scanf("%31s", request) == 1; fflush(stdout)) {
    if (strcmp(request, "versions") == 0) {
      puts("{}");
    } else if (strcmp(request, "result") == 0) {
      result_file = open_file("result", "wb");
      report();
      require(fclose(result_file) == 0, "cannot write the result");
      printf("%d\n", RESULT_WIDTH);
    } else {
      long long start = nanoseconds();
      for (long calls = atol(request); calls > 0; calls--) run();
      printf("%lld\n", nanoseconds() - start);
    }
  }
  return 0;
}
