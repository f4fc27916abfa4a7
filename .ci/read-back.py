"""Exports each example, reads the files back with other people's readers, and compares them with the model's cells."""
import csv
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
from ezdxf import path as curves

POCHE = sys.argv[1:]


def ring_area(points):
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(points, points[1:] + points[:1])) / 2


def model_areas(storeys):
    """The area of each material and of all rooms, from the boundary rows alone."""
    areas = Counter()
    for storey in storeys:
        cells = {cell["id"]: cell for cell in storey["drawing"]["cells"]}
        materials = {cell["id"]: cell.get("material") for cell in storey["details"]["cells"]}
        rooms = {cell["id"] for cell in storey["sketch"]["cells"] if cell["dim"] == 2} - {"outside"}
        ends = {(edge, sign): cells[vertex]["xy"] for edge, vertex, sign in storey["drawing"]["boundary"] if cells[edge]["dim"] == 1}
        signed = Counter()
        for face, edge, sign in storey["drawing"]["boundary"]:
            if cells[face]["dim"] == 2 and sign:
                signed[face] += sign * ring_area([(0, 0), ends[edge, -1], *cells[edge].get("via", []), ends[edge, 1]])
        for face, area in signed.items():
            areas["rooms" if cells[face]["sketch"] in rooms else materials[cells[face]["detail"]]] += abs(area)
    del areas[None]
    return areas


def agree(what, found, expected, share=2e-3):
    if abs(found - expected) > share * expected + 50:
        sys.exit(f"{what}: {found:.0f} mm² in the file, {expected:.0f} in the model")


def flat_area(path):
    return ring_area([(point.x, point.y) for point in path.flattening(0.01)])


def check_dxf(file, areas):
    drawing = ezdxf.readfile(file)
    audit = drawing.audit()
    if audit.errors or audit.fixes:
        sys.exit(f"{file.name}: {[each.message for each in audit.errors + audit.fixes]}")
    space = drawing.modelspace()
    found = Counter()
    for hatch in space.query("HATCH[solid_fill==1]"):
        found[hatch.dxf.layer.removeprefix("A-WALL-PATT-")] += sum(flat_area(path) for path in curves.from_hatch(hatch))
    found["rooms"] = sum(flat_area(curves.make_path(room)) for room in space.query("LWPOLYLINE[layer=='A-AREA']"))
    for material, area in areas.items():
        agree(f"{file.name}, {material}", found[material], area)
    if not all(outline.closed for outline in space.query("LWPOLYLINE[layer=='A-WALL']")):
        sys.exit(f"{file.name}: a wall's outline is open")
    for dimension in space.query("DIMENSION"):
        (figure,) = dimension.get_geometry_block().query("TEXT")
        if abs(float(figure.dxf.text) - dimension.get_measurement()) > 0.26:
            sys.exit(f"{file.name}: a dimension says {figure.dxf.text} and measures {dimension.get_measurement()}")


def path_area(data):
    return abs(sum(ring_area([(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", ring)]) for ring in data.split("Z")))


def check_svg(file, areas):
    groups = {group.get("id"): group for group in ElementTree.parse(file).getroot()}
    for material, area in areas.items():
        if material != "rooms" and area > 1e6:
            fills = [path for path in groups["A-WALL-PATT-" + material] if path.get("fill") != "none"]
            agree(f"{file.name}, {material}", sum(path_area(path.get("d")) for path in fills) * 50**2, area)
    subprocess.run(["rsvg-convert", "-w", "200", file, "-o", file.with_suffix(".png")], check=True)


def check_pdf(file, areas, plans):
    def poppler(*command):
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout

    if poppler("pdfimages", "-list", file).count("\n") > 2 or " yes " not in poppler("pdffonts", file):
        sys.exit(f"{file.name}: it has pictures, or its font is not embedded")
    if "Quantities" not in poppler("pdftotext", file, "-"):
        sys.exit(f"{file.name}: its text cannot be searched")
    pages = [poppler("pdftocairo", "-svg", "-f", str(page), "-l", str(page), file, "-") for page in range(1, plans + 1)]
    fills = Counter()
    for page in pages:
        for path in ElementTree.fromstring(page).iterfind(".//{*}path"):
            colour = re.search(r"fill:rgb\([^)]*\)", f"fill:{path.get('fill')};{path.get('style')}")
            # A legend's swatch is smaller than this.
            if colour and path_area(path.get("d")) > 500:
                fills[colour[0]] += path_area(path.get("d")) * (50 * 25.4 / 72) ** 2
    largest = max(area for material, area in areas.items() if material != "rooms")
    agree(f"{file.name}, the largest material", min(fills.values(), key=lambda area: abs(area - largest)), largest)


def check_csv(file, areas):
    rows = list(csv.DictReader(file.open(encoding="utf-8-sig", newline="")))
    agree(f"{file.name}, rooms", 1e6 * sum(float(row["Area (m²)"]) for row in rows if row["Schedule"] == "Rooms"), areas["rooms"])
    agree(f"{file.name}, materials", 1e6 * sum(float(row["Cut area (m²)"] or 0) for row in rows), sum(areas.values()) - areas["rooms"])


with tempfile.TemporaryDirectory() as folder:
    for example in sorted(Path("sample-libraries").glob("*.poche")):
        files = {kind: Path(folder, f"{example.stem}.{kind}") for kind in ("json", "dxf", "svg", "pdf", "csv")}
        for out in files.values():
            subprocess.run([*POCHE, "export", example, "-o", out, "--scale", "50"], check=True)
        storeys = json.loads(files["json"].read_text())["storeys"]
        model = model_areas(storeys)
        check_dxf(files["dxf"], model)
        check_svg(files["svg"], model)
        check_pdf(files["pdf"], model, len(storeys))
        check_csv(files["csv"], model)
        print(f"{example.name}: DXF, SVG, PDF and CSV agree with the model")
