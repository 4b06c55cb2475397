// The plain-text protocol between the comparison and a driver.
//
// In:   METHOD TOLERANCE SURFACE SURFACE, where a surface is one of
//         net  degreeU degreeV countU countV  knotsU... knotsV...  (x y z weight)...   with V running fastest
//         plane|sphere|cylinder|cone|torus  origin axis  radius otherRadius height
// Out:  "seconds S", then "curve x y z x y z ..." for each curve or isolated point, and "overlap" if there is one.
#pragma once

#include <time.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <functional>
#include <iostream>
#include <string>
#include <vector>

using Triple = std::array<double, 3>;

struct Shape {
    std::string kind;
    Triple origin{}, axis{};
    double radius = 0, otherRadius = 0, height = 0;
    int degree[2]{}, count[2]{};
    std::vector<double> knots[2];
    std::vector<std::array<double, 4>> controls;

    const std::array<double, 4>& control(int i, int j) const { return controls[i * count[1] + j]; }

    bool isRational() const {
        return std::any_of(controls.begin(), controls.end(), [&](auto& c) { return c[3] != controls[0][3]; });
    }
};

template <class Numbers> void fill(Numbers& numbers) {
    for (double& number : numbers) std::cin >> number;
}

inline Shape readShape() {
    Shape shape;
    std::cin >> shape.kind;
    if (shape.kind != "net") {
        fill(shape.origin);
        fill(shape.axis);
        std::cin >> shape.radius >> shape.otherRadius >> shape.height;
        return shape;
    }
    std::cin >> shape.degree[0] >> shape.degree[1] >> shape.count[0] >> shape.count[1];
    for (int side : {0, 1}) {
        shape.knots[side].resize(shape.count[side] + shape.degree[side] + 1);
        fill(shape.knots[side]);
    }
    shape.controls.resize(shape.count[0] * shape.count[1]);
    for (auto& control : shape.controls) fill(control);
    return shape;
}

struct Job {
    std::string method;
    double tolerance = 0;
    Shape a, b;

    Job() {
        std::cin >> method >> tolerance;
        a = readShape();
        b = readShape();
    }
};

// CPU time of this thread, in the stretches between start() and stop().
class Laps {
public:
    void start() { begun = now(); }

    void stop() {
        laps.push_back(now() - begun);
        total += laps.back();
    }

    bool wantsMore() const { return laps.size() < 11 && total < 1; }

    void printMedian() {
        std::nth_element(laps.begin(), laps.begin() + (laps.size() - 1) / 2, laps.end());
        std::printf("\nseconds %.9f\n", laps[(laps.size() - 1) / 2]);  // A kernel may have left a line of its own open.
    }

private:
    static double now() {
        timespec time;
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return time.tv_sec + time.tv_nsec / 1e9;
    }

    std::vector<double> laps;
    double begun = 0, total = 0;
};

inline void printCurve(const std::vector<Triple>& points) {
    std::printf("curve");
    for (const Triple& p : points) std::printf(" %.17g %.17g %.17g", p[0], p[1], p[2]);
    std::printf("\n");
}

// Doubles the number of samples in each span until no midpoint strays from its neighbours' mean by the tolerance.
inline void printSampled(const std::function<Triple(double)>& at, const std::vector<double>& spanEnds, double tolerance) {
    std::vector<Triple> points{at(spanEnds[0])};
    for (size_t span = 1; span < spanEnds.size(); span++) {
        const double from = spanEnds[span - 1], width = spanEnds[span] - from;
        std::vector<Triple> samples;
        for (int count = spanEnds.size() > 32 ? 4 : 128; width > 0 && count <= 1 << 14; count *= 2) {
            samples.clear();
            for (int k = 0; k <= count; k++) samples.push_back(at(from + width * k / count));
            double stray = 0;
            for (int k = 1; k < count; k++)
                for (int axis : {0, 1, 2})
                    stray = std::max(stray, std::abs(samples[k][axis] - (samples[k - 1][axis] + samples[k + 1][axis]) / 2));
            if (stray < 4 * tolerance) break;  // That was over two chords; one strays a quarter as far.
        }
        if (!samples.empty()) points.insert(points.end(), samples.begin() + 1, samples.end());
    }
    printCurve(points);
}
