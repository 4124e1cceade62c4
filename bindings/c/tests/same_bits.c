/* Reads the output of `weibull lookup --batch bindings/queries.csv`, and asks each row again:
 * by name, and by its own function if it has one. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <weibull.h>

enum { QUANTITY, N, R, P, ESTIMATE, LOCATIONS, AT_LEAST, OF, SIDE, N2, R2, OBSERVED, J, STATISTIC,
       ESTIMATOR, TRUTH, GROUPS, CONTENT, LEVEL, LEVEL_OF, VALUE, ERROR, SOURCE, COLUMNS };

static char *heading[COLUMNS], *cell[COLUMNS];

static uint64_t count(int column) { return strtoull(cell[column], NULL, 10); }
static double real(int column) { return strtod(cell[column], NULL); }
static int is(int column, const char *text) { return strcmp(cell[column], text) == 0; }

#define ASK(name, ...)                                                                 \
    (*cell[LEVEL] ? weibull_##name(options, __VA_ARGS__, real(LEVEL), out)             \
                  : weibull_##name##_level(options, __VA_ARGS__, real(LEVEL_OF), out))

static WeibullStatus ask(WeibullFactor *out) {
    const WeibullOptions *options = weibull_default_options();
    const uint64_t n = count(N), r = count(R);
    const WeibullPlan plan = {count(AT_LEAST), count(OF), count(LOCATIONS),
                              is(SIDE, "lower") ? WEIBULL_SIDE_LOWER : WEIBULL_SIDE_UPPER};
    if (is(QUANTITY, "shape")) return ASK(shape, n, r);
    if (is(QUANTITY, "scale")) return ASK(scale, n, r);
    if (is(QUANTITY, "tolerance")) return ASK(tolerance, n, r, real(P));
    if (is(QUANTITY, "reliability")) return ASK(reliability, n, r, real(ESTIMATE));
    if (is(QUANTITY, "prediction")) return ASK(prediction, n, r, plan);
    if (is(QUANTITY, "unbiasing")) return weibull_unbiasing(options, n, r, out);
    if (is(QUANTITY, "ks")) return ASK(fit_test, n, r, WEIBULL_TEST_KS);
    if (is(QUANTITY, "cvm")) return ASK(fit_test, n, r, WEIBULL_TEST_CVM);
    if (is(QUANTITY, "ad")) return ASK(fit_test, n, r, WEIBULL_TEST_AD);
    if (is(QUANTITY, "shape-ratio")) return ASK(shape_ratio, n, r, count(N2), count(R2));

    uint64_t ranks[64];
    WeibullScheme scheme = {n, ranks, 0};
    for (char *rank = strtok(cell[OBSERVED], " "); rank && scheme.count < 64; rank = strtok(NULL, " "))
        ranks[scheme.count++] = strtoull(rank, NULL, 10);
    const int32_t spread = is(STATISTIC, "u1")   ? WEIBULL_SPREAD_U1
                           : is(STATISTIC, "u2") ? WEIBULL_SPREAD_U2
                           : is(STATISTIC, "u3") ? WEIBULL_SPREAD_U3
                           : is(STATISTIC, "u4") ? WEIBULL_SPREAD_U4
                                                 : WEIBULL_SPREAD_UA;
    return ASK(order_statistic, scheme, count(J), spread);
}

static WeibullStatus ask_by_name(WeibullFactor *out) {
    WeibullArgument arguments[COLUMNS];
    size_t given = 0;
    for (int column = N; column < VALUE; column++) {
        char *end;
        const double number = strtod(cell[column], &end);
        const WeibullArgument argument = {heading[column], number, *end ? cell[column] : NULL};
        if (*cell[column]) arguments[given++] = argument;
    }
    return weibull_query(weibull_default_options(), cell[QUANTITY], arguments, given, out);
}

static int differs(WeibullStatus (*how)(WeibullFactor *)) {
    WeibullFactor got;
    return how(&got) != WEIBULL_STATUS_OK || got.value != real(VALUE) || got.error != real(ERROR) ||
           is(SOURCE, "table") != (got.source == WEIBULL_SOURCE_TABLE);
}

static void split(char *line, char **cells) {
    for (int column = 0; column < COLUMNS; column++) {
        cells[column] = line;
        line += strcspn(line, ",\n");
        if (*line) *line++ = '\0';
    }
}

int main(void) {
    char first[1024], line[1024];
    int rows = 0, faults = 0;
    if (!fgets(first, sizeof first, stdin)) return 1;
    split(first, heading);
    while (fgets(line, sizeof line, stdin)) {
        split(line, cell);
        rows++;
        const int has_function = !(*cell[ESTIMATOR] || *cell[TRUTH] || *cell[GROUPS] || *cell[CONTENT] ||
                                   is(QUANTITY, "r-squared"));
        if (differs(ask_by_name) || (has_function && differs(ask))) {
            fprintf(stderr, "row %d differs from the command's %s\n", rows, cell[VALUE]);
            faults++;
        }
    }
    printf("%d rows, %d differ\n", rows, faults);
    return faults || !rows;
}
