// A factor for a limit on at least 2 of 3 values at each of 8 wells, from the tables alone.
#include <iomanip>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <weibull.h>

static void check(WeibullStatus status) {
    if (status != WEIBULL_STATUS_OK) throw std::runtime_error(weibull_last_error());
}

int main() try {
    const std::unique_ptr<WeibullOptions, decltype(&weibull_options_free)> options(
        weibull_options_new(), weibull_options_free);
    check(weibull_options_set_simulate(options.get(), WEIBULL_SIMULATE_NEVER));

    const WeibullPlan plan{2, 3, 8, WEIBULL_SIDE_UPPER};
    WeibullFactor u;
    check(weibull_prediction(options.get(), 15, 15, plan, 0.95, &u));
    std::cout << "u = " << std::fixed << std::setprecision(2) << u.value << '\n';
} catch (const std::exception &error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
