/* The critical r^2 of a probability plot of 10 failures, asked for by name. */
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
    return 0;
}
