/* The B-basis value of the 23 ball bearings of Lieblein and Zelen (1956). */
#include <math.h>
#include <stdio.h>
#include <weibull.h>

int main(void) {
    const double shape = 2.102, scale = 81.878;
    WeibullFactor k;
    if (weibull_tolerance(weibull_default_options(), 23, 23, 0.10, 0.95, &k) != WEIBULL_STATUS_OK) {
        fprintf(stderr, "error: %s\n", weibull_last_error());
        return 1;
    }
    printf("k = %.3f, B-basis = %.1f\n", k.value, scale * exp(-k.value / shape));
    return 0;
}
