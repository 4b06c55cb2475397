// CGAL's exact analysis of a square-free plane curve, read as lines "i j coefficient". It gives topology and no curves.
// CGAL remembers every analysis, so a process can time only one.
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpz.h>

#include "protocol.h"

int main() {
    using Algebra = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
    using Curve = Algebra::Polynomial_2;
    Curve equation(0);
    std::string digits;
    for (int i, j; std::cin >> i >> j >> digits;)
        equation += CGAL::shift(CGAL::shift(Curve(CGAL::Gmpz(digits)), i, 0), j, 1);

    const Algebra algebra;
    Laps laps;
    laps.start();
    const Algebra::Curve_analysis_2 analysis = algebra.construct_curve_2_object()(equation);
    analysis.status_line_of_interval(0);  // Nothing is computed until it is asked for.
    for (int event = 0; event < analysis.number_of_status_lines_with_event(); event++) {
        analysis.status_line_at_event(event);
        analysis.status_line_of_interval(event + 1);
    }
    laps.stop();
    laps.printMedian();
}
