/* Times one operation of Arb or MPFI at 53 bits on the inputs of IntervalBenchmark.
 * Prints the nanoseconds per operation of each iteration. */
#include <arb.h>
#include <mpfi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { COUNT = 65536, BITS = 53 };

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

#define TIME(library, operation, call)                               \
  if (!strcmp(argv[2], library) && !strcmp(argv[3], operation)) {    \
    for (int iteration = 0; iteration < iterations; iteration++) {   \
      double start = now();                                          \
      long passes = 0;                                               \
      do {                                                           \
        for (int i = 0; i < COUNT; i++) call;                        \
        passes++;                                                    \
      } while (now() - start < seconds);                             \
      printf("%f\n", 1e9 * (now() - start) / passes / COUNT);        \
    }                                                                \
    return 0;                                                        \
  }

int main(int argc, char **argv) {
  FILE *file = argc == 6 ? fopen(argv[1], "r") : NULL;
  if (!file) {
    fprintf(stderr, "usage: peers INPUTS LIBRARY OPERATION ITERATIONS SECONDS\n");
    return 2;
  }
  int iterations = atoi(argv[4]);
  double seconds = atof(argv[5]);

  arb_ptr a = _arb_vec_init(3 * COUNT);
  mpfi_t *m = malloc(3 * COUNT * sizeof(mpfi_t));
  arf_t lower, upper;
  arf_init(lower);
  arf_init(upper);
  for (int i = 0; i < 3 * COUNT; i++) {
    double lo, hi;
    if (fscanf(file, "%la %la", &lo, &hi) != 2) {
      fprintf(stderr, "%s: line %d is not an interval\n", argv[1], i + 1);
      return 2;
    }
    arf_set_d(lower, lo);
    arf_set_d(upper, hi);
    arb_set_interval_arf(a + i, lower, upper, BITS);
    mpfi_init2(m[i], BITS);
    mpfi_interv_d(m[i], lo, hi);
  }

  /* The peers overwrite one result, which is their quickest use. */
  arb_t ball;
  arb_init(ball);
  TIME("Arb", "add", arb_add(ball, a + i, a + COUNT + i, BITS));
  TIME("Arb", "mul", arb_mul(ball, a + i, a + COUNT + i, BITS));
  TIME("Arb", "div", arb_div(ball, a + i, a + COUNT + i, BITS));
  TIME("Arb", "sqrt", arb_sqrt(ball, a + 2 * COUNT + i, BITS));
  TIME("Arb", "exp", arb_exp(ball, a + i, BITS));
  TIME("Arb", "log", arb_log(ball, a + 2 * COUNT + i, BITS));

  mpfi_t interval;
  mpfi_init2(interval, BITS);
  TIME("MPFI", "add", mpfi_add(interval, m[i], m[COUNT + i]));
  TIME("MPFI", "mul", mpfi_mul(interval, m[i], m[COUNT + i]));
  TIME("MPFI", "div", mpfi_div(interval, m[i], m[COUNT + i]));
  TIME("MPFI", "sqrt", mpfi_sqrt(interval, m[2 * COUNT + i]));
  TIME("MPFI", "exp", mpfi_exp(interval, m[i]));
  TIME("MPFI", "log", mpfi_log(interval, m[2 * COUNT + i]));
  fprintf(stderr, "%s has no operation %s\n", argv[2], argv[3]);
  return 2;
}
