"""Writes and checks DXF files with ezdxf, which shares no code with WebDim.

    drawings.py write FOLDER    seeded shafts in every DXF version; prints what was put into each
    drawings.py audit FILE...   prints what ezdxf finds in each
"""
import json
import random
import sys

import ezdxf

VERSIONS = ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]
SHAFTS = 21

# A dimension's text or style, and the tolerance that a reader of the drawing sees.
TOLERANCES = [
    ("<>", {}, ""),
    ("<>h11", {}, "h11"),
    ("<>%%p0.15", {}, "±0.15"),
    ("<>\\S+0.2^ 0;", {}, "+0.2"),
    ("<>", {"dimtol": 1, "dimtp": 0.1, "dimtm": 0.25}, "+0.1/-0.25"),
    ("<>", {"dimtol": 1, "dimtp": 0, "dimtm": 0.05}, "-0.05"),
]


def write_shaft(path, seed):
    dice = random.Random(seed)
    document = ezdxf.new(VERSIONS[seed % len(VERSIONS)], setup=["linetypes"])
    document.encoding = "cp1251"
    document.layers.new("Осевые", dxfattribs={"linetype": "CENTER"})
    model = document.modelspace()
    scale = dice.choice([1, 2, 0.5])
    is_upright = seed % 3 == 0

    def at(along, across):
        point = (along * scale + 50, across * scale + 120)
        return point[::-1] if is_upright else point

    def dimension(start, end, line, is_across, sign):
        text, style, tolerance = dice.choice(TOLERANCES)
        angle = 90 if is_across != is_upright else 0
        settings = {**style, "dimlfac": 1 / scale, "dimdec": 3}
        model.add_linear_dim(line, start, end, angle=angle, text=sign + text, dimstyle="Standard", override=settings).render()
        return tolerance

    diameters = dice.sample(range(20, 90), dice.randint(2, 6))
    places = [0]
    shaft = {"file": path, "diameters": [], "lengths": []}
    for diameter in diameters:
        left, right = places[-1], places[-1] + dice.randint(16, 120) / 2
        places.append(right)
        for side in (diameter / 2, -diameter / 2):
            model.add_line(at(left, side), at(right, side))
        for place in (left, right):
            model.add_line(at(place, diameter / 2), at(place, -diameter / 2))
        middle = (left + right) / 2
        tolerance = dimension(at(middle, -diameter / 2), at(middle, diameter / 2), at(middle, 0), True, "%%c")
        shaft["diameters"].append(f"{diameter}{tolerance}")
        tolerance = dimension(at(0, -diameters[0] / 2), at(right, -diameter / 2), at(0, -50 - 8 * len(places)), False, "")
        shaft["lengths"].append(f"{right:g}{tolerance}")
    model.add_line(at(-5, 0), at(places[-1] + 5, 0), dxfattribs={"layer": "Осевые"})
    document.saveas(path)
    return shaft


def audit(path):
    document = ezdxf.readfile(path)
    auditor = document.audit()
    model = document.modelspace()
    return {
        "faults": [fault.message for fault in auditor.errors + auditor.fixes],
        "layers": sorted({entity.dxf.layer for entity in model}),
        "texts": [text.plain_text() for text in model.query("TEXT")],
        "measurements": [round(dimension.get_measurement(), 3) for dimension in model.query("DIMENSION")],
        "blocksAreDrawn": all(len(dimension.get_geometry_block()) > 0 for dimension in model.query("DIMENSION")),
    }


if sys.argv[1] == "write":
    print(json.dumps([write_shaft(f"{sys.argv[2]}/shaft-{seed}.dxf", seed) for seed in range(SHAFTS)]))
else:
    print(json.dumps([audit(path) for path in sys.argv[2:]]))
