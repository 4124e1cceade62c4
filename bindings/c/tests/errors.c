/* Bad calls get a code and a message, and leave the result alone. */
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <weibull.h>

static int failures;

static void expect(int line, WeibullStatus got, WeibullStatus wanted, const char *words) {
    if (got == wanted && strstr(weibull_last_error(), words)) return;
    fprintf(stderr, "line %d: status %d, \"%s\"\n", line, (int)got, weibull_last_error());
    failures++;
}
#define EXPECT(call, status, words) expect(__LINE__, call, WEIBULL_STATUS_##status, words)

int main(void) {
    const WeibullOptions *usual = weibull_default_options();
    WeibullOptions *own = weibull_options_new();
    WeibullFactor out = {-7.0, 0.0, WEIBULL_SOURCE_TABLE}, simulated;
    const uint64_t ranks[] = {3, 2};
    const WeibullPlan too_many = {4, 3, 1, WEIBULL_SIDE_UPPER}, no_side = {1, 3, 1, 2};
    const WeibullScheme null = {10, NULL, 2}, unordered = {10, ranks, 2}, endless = {10, ranks, SIZE_MAX};

    EXPECT(weibull_shape(NULL, 10, 10, 0.95, &out), NULL_POINTER, "options");
    EXPECT(weibull_shape(usual, 10, 10, 0.95, NULL), NULL_POINTER, "out");
    EXPECT(weibull_scale(usual, 10, 11, 0.95, &out), ARGUMENT, "r is 11");
    EXPECT(weibull_tolerance(usual, 10, 10, NAN, 0.95, &out), ARGUMENT, "p is NaN");
    EXPECT(weibull_prediction(usual, 10, 10, too_many, 0.95, &out), ARGUMENT, "at_least is 4");
    EXPECT(weibull_prediction(usual, 10, 10, no_side, 0.95, &out), ARGUMENT, "side is 2");
    EXPECT(weibull_fit_test(usual, 10, 10, -1, 0.95, &out), ARGUMENT, "test is -1");
    EXPECT(weibull_shape_ratio(usual, 10, 10, 5, 6, 0.95, &out), ARGUMENT, "r2 is 6");
    EXPECT(weibull_order_statistic(usual, null, 5, 0, 0.9, &out), NULL_POINTER, "observed");
    EXPECT(weibull_order_statistic(usual, unordered, 5, 0, 0.9, &out), ARGUMENT, "out of order");
    EXPECT(weibull_order_statistic(usual, endless, 5, 0, 0.9, &out), ARGUMENT, "count");

    const WeibullArgument twice[] = {{"n", 9, NULL}, {"level", 0.9, NULL}, {"n", 8, NULL}};
    const WeibullArgument odd[] = {{"level", 0, "high"}, {"nn", 9, NULL}, {NULL, 9, NULL}};
    EXPECT(weibull_query(usual, NULL, twice, 2, &out), NULL_POINTER, "quantity");
    EXPECT(weibull_query(usual, "shape", NULL, 2, &out), NULL_POINTER, "arguments");
    EXPECT(weibull_query(usual, "shap", twice, 2, &out), ARGUMENT, "one of shape");
    EXPECT(weibull_query(usual, "shape", twice, SIZE_MAX, &out), ARGUMENT, "count");
    EXPECT(weibull_query(usual, "shape", twice, 3, &out), ARGUMENT, "given once");
    EXPECT(weibull_query(usual, "tolerance", twice, 2, &out), ARGUMENT, "needs p");
    EXPECT(weibull_query(usual, "shape", odd, 1, &out), ARGUMENT, "high");
    EXPECT(weibull_query(usual, "shape", odd + 1, 1, &out), ARGUMENT, "nn");
    EXPECT(weibull_query(usual, "shape", odd + 2, 1, &out), NULL_POINTER, "name");

    EXPECT(weibull_options_set_seed(NULL, 1), NULL_POINTER, "options");
    EXPECT(weibull_options_set_tables(own, NULL), NULL_POINTER, "folder");
    EXPECT(weibull_options_set_tables(own, "no-such-folder"), TABLES, "no-such-folder");
    EXPECT(weibull_options_set_precision(own, 2.0), ARGUMENT, "precision");
    EXPECT(weibull_options_set_replicates(own, 1), ARGUMENT, "replicates");
    EXPECT(weibull_options_set_method(own, 9), ARGUMENT, "method");
    EXPECT(weibull_options_set_simulate(own, WEIBULL_SIMULATE_NEVER), OK, "");
    EXPECT(weibull_shape(own, 10, 10, 1e-6, &out), OFF_TABLE, "tables");
    EXPECT(weibull_options_set_simulate(own, WEIBULL_SIMULATE_ALWAYS), OK, "");
    EXPECT(weibull_shape(own, 10, 10, 0.95, &simulated), OK, "");

    weibull_options_free(own);
    weibull_options_free(NULL);
    return failures || out.value != -7.0 || simulated.source != WEIBULL_SOURCE_SIMULATION ||
           !*weibull_tables_version();
}
