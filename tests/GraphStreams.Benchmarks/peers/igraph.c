// igraph's side of the comparison: `igraph components|spanner|mincut FILE` prints one JSON object.
// igraph's default error handler aborts, so no status needs checking.
#include <igraph.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BUDGET_SECONDS = 2, MOST_CALLS = 10000 };

static igraph_t graph;
static igraph_vector_int_t kept;
static igraph_real_t cut;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static int ascending(const void *left, const void *right) {
  double difference = *(const double *)left - *(const double *)right;
  return (difference > 0) - (difference < 0);
}

// The median of the later half of the calls, as on our side.
static double seconds_for(void (*call)(void)) {
  static double times[MOST_CALLS];
  int count = 0;
  double deadline = now() + BUDGET_SECONDS;
  do {
    igraph_rng_seed(igraph_rng_default(), 1);
    double start = now();
    call();
    times[count++] = now() - start;
  } while (count < MOST_CALLS && now() < deadline);
  double *warm = times + count / 2;
  count -= count / 2;
  qsort(warm, count, sizeof *warm, ascending);
  return (warm[(count - 1) / 2] + warm[count / 2]) / 2;
}

static void spanner(void) { igraph_spanner(&graph, &kept, 3, NULL); }

static void mincut(void) { igraph_mincut_value(&graph, &cut, NULL); }

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[2], "r") : NULL;
  if (!file) {
    fputs("Give components, spanner or mincut, and a readable file.\n", stderr);
    return 2;
  }

  igraph_read_graph_edgelist(&graph, file, 0, IGRAPH_UNDIRECTED);
  if (!strcmp(argv[1], "components")) {
    igraph_integer_t count;
    igraph_connected_components(&graph, NULL, NULL, &count, IGRAPH_WEAK);
    printf("{\"components\": %ld}\n", (long)count);
  } else if (!strcmp(argv[1], "spanner")) {
    igraph_vector_int_init(&kept, 0);
    printf("{\"seconds\": %.9f, \"kept\": [", seconds_for(spanner));
    for (igraph_integer_t i = 0; i < igraph_vector_int_size(&kept); i++) {
      igraph_integer_t edge = VECTOR(kept)[i];
      printf("%s[%ld, %ld]", i ? ", " : "", (long)IGRAPH_FROM(&graph, edge), (long)IGRAPH_TO(&graph, edge));
    }
    puts("]}");
  } else if (!strcmp(argv[1], "mincut")) {
    double seconds = seconds_for(mincut);
    printf("{\"seconds\": %.9f, \"cut\": %.17g}\n", seconds, cut);
  } else {
    fprintf(stderr, "Unknown work: %s.\n", argv[1]);
    return 2;
  }
  return 0;
}
