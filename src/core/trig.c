#include "core/trig.h"

#include <math.h>

double trig_sine(double turns) {
    const double radians_per_turn = 6.283185307179586;
    double x = (turns - floor(turns + 0.5)) * radians_per_turn;
    double term = x;
    double sum = 0;
    for (int power = 1; power < 19; power += 2) {
        sum += term;
        term *= -x * x / ((power + 1) * (power + 2));
    }
    return sum;
}

double trig_cosine(double turns) {
    return trig_sine(turns + 0.25);
}
