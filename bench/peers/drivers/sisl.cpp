// SISL, which first searches for the branches and then marches along each. The first surface is a net; the second is
// another net, or an analytic surface that SISL takes as unbounded.
#include <sisl.h>

#include "protocol.h"

constexpr int Space = 3, InSpaceOnly = 1, Undrawn = 0, Coincident = 10;
constexpr double MachineResolution = 1e-15, UnlimitedStep = 0;

// SISL wants U to run fastest, and rational control points multiplied by their weights.
static SISLSurf* build(Shape shape) {
    if (shape.kind != "net") return nullptr;
    const bool rational = shape.isRational();
    std::vector<double> net;
    for (int k = 0; k < shape.count[0] * shape.count[1]; k++) {
        const auto [x, y, z, w] = shape.control(k % shape.count[0], k / shape.count[0]);
        if (rational)
            net.insert(net.end(), {x * w, y * w, z * w, w});
        else
            net.insert(net.end(), {x, y, z});
    }
    return newSurf(shape.count[0], shape.count[1], shape.degree[0] + 1, shape.degree[1] + 1, shape.knots[0].data(),
                   shape.knots[1].data(), net.data(), rational ? 2 : 1, Space, /* copy */ 1);
}

// The surfaces are built afresh for each call, since SISL would reuse the bounds that it stores in them.
struct Call {
    SISLSurf *a, *b;
    Shape other;
    Triple apex{}, rim{}, centre{};  // SISL takes a cone as three points.
    int points = 0, branches = 0, status = 0;
    double *parametersA = nullptr, *parametersB = nullptr;
    SISLIntcurve** branch = nullptr;

    explicit Call(const Job& job) : a(build(job.a)), b(build(job.b)), other(job.b) {
        if (other.kind != "cone") return;
        const Triple& n = other.axis;
        const Triple side = std::abs(n[0]) < 0.5 ? Triple{0, n[2], -n[1]} : Triple{n[1], -n[0], 0};
        const double slope = (other.otherRadius - other.radius) / other.height;
        for (int k : {0, 1, 2}) {
            apex[k] = other.origin[k] - n[k] * other.radius / slope;
            centre[k] = apex[k] + n[k];
            rim[k] = centre[k] + slope * side[k] / std::hypot(side[0], side[1], side[2]);
        }
    }

    ~Call() {
        if (branch) freeIntcrvlist(branch, branches);
        for (double* parameters : {parametersA, parametersB}) free(parameters);
        for (SISLSurf* surface : {a, b})
            if (surface) freeSurf(surface);
    }

    void run(double tolerance) {
        const double search = std::min(tolerance, 1e-6);  // A coarser search is no faster, and loses branches.
        const auto against = [&](auto find, auto march, auto... surface) {
            find(a, surface..., Space, MachineResolution, search, &points, &parametersA, &branches, &branch, &status);
            for (int k = 0, ignored; status >= 0 && k < branches; k++)
                march(a, surface..., Space, MachineResolution, tolerance, UnlimitedStep, branch[k], InSpaceOnly, Undrawn,
                    &ignored);
        };
        double *origin = other.origin.data(), *axis = other.axis.data();
        if (other.kind == "plane") return against(s1851, s1314, origin, axis);
        if (other.kind == "sphere") return against(s1852, s1315, origin, other.radius);
        if (other.kind == "cylinder") return against(s1853, s1316, origin, axis, other.radius);
        if (other.kind == "cone") return against(s1854, s1317, apex.data(), centre.data(), rim.data());
        if (other.kind == "torus") return against(s1369, s1318, origin, axis, other.radius, other.otherRadius);
        s1859(a, b, MachineResolution, search, &points, &parametersA, &parametersB, &branches, &branch, &status);
        for (int k = 0, ignored; status >= 0 && k < branches; k++)
            s1310(a, b, branch[k], tolerance, UnlimitedStep, InSpaceOnly, Undrawn, &ignored);
    }

    std::vector<Triple> onSurface(double* parameters, int count) const {
        std::vector<Triple> images(count);
        Triple normal;
        for (int k = 0, u = 0, v = 0, ignored; k < count; k++)
            s1421(a, 0, parameters + 2 * k, &u, &v, images[k].data(), normal.data(), &ignored);
        return images;
    }

    void print(double tolerance) const {
        if (status == Coincident) std::puts("overlap");
        for (const Triple& point : onSurface(parametersA, points)) printCurve({point});
        for (int k = 0; k < branches; k++) {
            SISLCurve* spline = branch[k]->pgeom;
            if (!spline) {  // Marching failed; the points that the search left may still be the whole of a straight branch.
                printCurve(onSurface(branch[k]->epar1, branch[k]->ipoint));
                continue;
            }
            int hint = 0, ignored;
            const auto at = [&](double t) {
                Triple point;
                s1221(spline, 0, t, &hint, point.data(), &ignored);
                return point;
            };
            printSampled(at, std::vector<double>(spline->et + spline->ik - 1, spline->et + spline->in + 1), tolerance);
        }
    }
};

int main() {
    const Job job;
    for (Laps laps;;) {
        Call call(job);
        laps.start();
        call.run(job.tolerance);
        laps.stop();
        if (call.status < 0) return 1;
        if (laps.wantsMore()) continue;
        laps.printMedian();
        call.print(job.tolerance);
        return 0;
    }
}
