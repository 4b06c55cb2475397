"""Audits a DXF file with ezdxf, and prints the type, layer and length of each entity."""
import math
import sys

try:
    import ezdxf
except ImportError:
    print("ezdxf is not installed.", file=sys.stderr)
    sys.exit(77)

drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
if audit.errors or audit.fixes:
    sys.exit("\n".join(entry.message for entry in audit.errors + audit.fixes))
for entity in drawing.modelspace():
    kind = entity.dxftype()
    if entity.dxf.layer not in drawing.layers:
        sys.exit(f"The layer {entity.dxf.layer} is not declared.")
    if kind in ("ARC", "SPLINE"):
        points = [tuple(p) for p in entity.flattening(1e-4)]
    elif kind == "LINE":
        points = [tuple(entity.dxf.start), tuple(entity.dxf.end)]
    else:
        points = list(entity.vertices()) if kind == "LWPOLYLINE" else []
    print(kind, entity.dxf.layer, sum(map(math.dist, points, points[1:])))
