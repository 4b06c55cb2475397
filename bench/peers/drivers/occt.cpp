// Open CASCADE. Method "surfaces" is GeomInt_IntSS; "faces" is IntTools_FaceFace, which its Boolean operations use.
// Both are asked for curves in space and for none in the parameter planes.
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BSplCLib.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomInt_IntSS.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <IntTools_Context.hxx>
#include <IntTools_FaceFace.hxx>
#include <Precision.hxx>
#include <optional>

#include "protocol.h"

static Handle(Geom_Surface) buildNet(const Shape& shape) {
    TColgp_Array2OfPnt poles(0, shape.count[0] - 1, 0, shape.count[1] - 1);
    TColStd_Array2OfReal weights(0, shape.count[0] - 1, 0, shape.count[1] - 1);
    for (int i = 0; i < shape.count[0]; i++) {
        for (int j = 0; j < shape.count[1]; j++) {
            const auto [x, y, z, weight] = shape.control(i, j);
            poles(i, j).SetCoord(x, y, z);
            weights(i, j) = weight;
        }
    }
    TColStd_Array1OfReal knots[2];
    TColStd_Array1OfInteger repeats[2];
    for (int side : {0, 1}) {
        const TColStd_Array1OfReal sequence(shape.knots[side][0], 1, shape.knots[side].size());
        knots[side].Resize(1, BSplCLib::KnotsLength(sequence), false);
        repeats[side].Resize(1, knots[side].Length(), false);
        BSplCLib::Knots(sequence, knots[side], repeats[side]);
    }
    return new Geom_BSplineSurface(poles, weights, knots[0], knots[1], repeats[0], repeats[1], shape.degree[0], shape.degree[1]);
}

static Handle(Geom_Surface) build(const Shape& shape) {
    if (shape.kind == "net") return buildNet(shape);
    const gp_Ax3 axes({shape.origin[0], shape.origin[1], shape.origin[2]}, gp_Dir(shape.axis[0], shape.axis[1], shape.axis[2]));
    const double r = shape.radius, flare = shape.otherRadius - r;
    if (shape.kind == "plane") return new Geom_RectangularTrimmedSurface(new Geom_Plane(axes), -r, r, -r, r);
    if (shape.kind == "sphere") return new Geom_SphericalSurface(axes, r);
    if (shape.kind == "torus") return new Geom_ToroidalSurface(axes, r, shape.otherRadius);
    Handle(Geom_Surface) side = new Geom_CylindricalSurface(axes, r);
    if (shape.kind == "cone") side = new Geom_ConicalSurface(axes, std::atan(flare / shape.height), r);
    return new Geom_RectangularTrimmedSurface(side, 0.0, std::hypot(flare, shape.height), /* UTrim */ false);
}

static void print(const gp_Pnt& p) { printCurve({{p.X(), p.Y(), p.Z()}}); }

static void print(const Handle(Geom_Curve)& handle, double tolerance) {
    if (handle.IsNull()) return;
    const GeomAdaptor_Curve curve(handle);
    TColStd_Array1OfReal ends(1, curve.NbIntervals(GeomAbs_CN) + 1);
    curve.Intervals(ends, GeomAbs_CN);
    const auto at = [&](double t) {
        const gp_Pnt p = curve.Value(t);
        return Triple{p.X(), p.Y(), p.Z()};
    };
    printSampled(at, std::vector<double>(ends.begin(), ends.end()), tolerance);
}

template <class Intersector, class Perform> static bool measure(std::optional<Intersector>& intersector, Perform perform) {
    Laps laps;
    while (laps.wantsMore()) {
        intersector.emplace();
        laps.start();
        perform();
        laps.stop();
    }
    laps.printMedian();
    return intersector->IsDone();
}

int main() {
    const Job job;
    const Handle(Geom_Surface) a = build(job.a), b = build(job.b);
    if (job.method == "surfaces") {
        std::optional<GeomInt_IntSS> found;
        if (!measure(found, [&] { found->Perform(a, b, job.tolerance, /* Approx */ true); })) return 1;
        for (int line = 1; line <= found->NbLines(); line++) print(found->Line(line), job.tolerance);
        for (int point = 1; point <= found->NbPoints(); point++) print(found->Point(point));
        return 0;
    }
    const TopoDS_Face first = BRepBuilderAPI_MakeFace(a, Precision::Confusion());
    const TopoDS_Face second = BRepBuilderAPI_MakeFace(b, Precision::Confusion());
    std::optional<IntTools_FaceFace> found;
    const auto perform = [&] {
        found->SetParameters(/* in space */ true, /* on the first face */ false, /* on the second */ false, job.tolerance);
        found->Perform(first, second);
    };
    if (!measure(found, perform)) return 1;
    for (const auto& line : found->Lines()) print(line.Curve(), job.tolerance);
    for (const auto& point : found->Points()) print(point.P1().Pnt());
    if (found->TangentFaces()) std::puts("overlap");
}
