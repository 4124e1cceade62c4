/* The critical r^2 of a probability plot of 10 failures, and a censored lognormal factor, by name. */
#include <stdio.h>
#include <weibull.h>

int main(void) {
    const WeibullArgument arguments[] = {{"n", 10, NULL}, {"level", 0.1, NULL}};
    WeibullFactor critical;
    if (weibull_query(weibull_default_options(), "r-squared", arguments, 2, &critical) != WEIBULL_STATUS_OK) {
        fprintf(stderr, "error: %s\n", weibull_last_error());
        return 1;
    }
    printf("r^2 = %.2f\n", critical.value);

    const WeibullArgument censored[] = {
        {"distribution", 0, "lognormal"}, {"n", 40, NULL}, {"r", 20, NULL}, {"p", 0.01, NULL}, {"level", 0.95, NULL}};
    WeibullFactor k;
    if (weibull_query(weibull_default_options(), "tolerance", censored, 5, &k) != WEIBULL_STATUS_OK) {
        fprintf(stderr, "error: %s\n", weibull_last_error());
        return 1;
    }
    printf("k = %.3f\n", k.value);
    return 0;
}
