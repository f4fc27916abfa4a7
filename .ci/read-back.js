// Exports each example as IFC and glTF, reads both with other people's readers, and compares them with the project.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const require = createRequire(import.meta.url);
const ifc = require("web-ifc");
const gltf = require("gltf-validator");
const [command, ...options] = process.argv.slice(2);
const api = new ifc.IfcAPI();
await api.Init();

function cone(a, b, c) {
  return (a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])) / 6;
}

/** The volume in cubic metres that web-ifc's own triangles enclose. */
function meshVolume(model, id) {
  const parts = api.GetFlatMesh(model, id).geometries;
  let volume = 0;
  for (let i = 0; i < parts.size(); i++) {
    const m = parts.get(i).flatTransformation;
    const shape = api.GetGeometry(model, parts.get(i).geometryExpressID);
    const points = api.GetVertexArray(shape.GetVertexData(), shape.GetVertexDataSize());
    const corners = api.GetIndexArray(shape.GetIndexData(), shape.GetIndexDataSize());
    const at = (k) => [0, 1, 2].map((row) => [0, 1, 2].reduce((sum, axis) => sum + m[4 * axis + row] * points[6 * corners[k] + axis], 0));
    for (let k = 0; k < corners.length; k += 3) volume += cone(at(k), at(k + 1), at(k + 2));
  }
  return volume;
}

function checkIfc(bytes, project) {
  const model = api.OpenModel(bytes);
  const lines = (type) => Array.from(api.GetLineIDsWithType(model, type), (id) => api.GetLine(model, id));
  const all = (table) => project.storeys.flatMap((storey) => storey[table] ?? []);
  const dividers = project.library.details.filter((detail) => detail.layers?.length === 0).map((detail) => detail.id);
  assert.equal(api.GetModelSchema(model), "IFC4");
  assert.equal(lines(ifc.IFCBUILDINGSTOREY).length, project.storeys.length);
  assert.equal(lines(ifc.IFCWALL).length, all("edges").filter((edge) => !dividers.includes(edge.uses)).length);
  assert.equal(lines(ifc.IFCSPACE).length, all("faces").length);
  assert.equal(lines(ifc.IFCOPENINGELEMENT).length, all("openings").length);
  assert.equal(lines(ifc.IFCWINDOW).length, all("openings").filter((opening) => opening.kind === "window").length);
  assert.equal(lines(ifc.IFCSLAB).length > 0, project.library.details.some((detail) => detail.kind === "slab"));
  let total = 0;
  for (const relation of lines(ifc.IFCRELDEFINESBYPROPERTIES)) {
    const element = api.GetLine(model, relation.RelatedObjects[0].value);
    const set = api.GetLine(model, relation.RelatingPropertyDefinition.value, true);
    const stated = set.Quantities.find((quantity) => quantity.Name.value === "NetVolume")?.VolumeValue.value;
    const found = meshVolume(model, element.expressID);
    if (stated !== undefined) {
      assert.ok(Math.abs(found - stated) < 0.005 * stated + 1e-4, `${element.Name.value} ${element.Tag?.value}: ${found} m³, not ${stated}`);
    }
    total += element.type === ifc.IFCSPACE ? 0 : found;
  }
  const guids = Buffer.from(bytes).toString().match(/(?<=^#\d+=IFC\w+\(')[\w$]{22}(?=',\$,)/gm);
  assert.equal(new Set(guids).size, guids.length);
  api.CloseModel(model);
  return total;
}

async function checkGlb(bytes) {
  const { issues } = await gltf.validateBytes(bytes);
  assert.equal(issues.numErrors + issues.numWarnings, 0, JSON.stringify(issues.messages));
  const start = 28 + new DataView(bytes.buffer).getUint32(12, true);
  const points = new Float32Array(bytes.buffer.slice(start));
  let volume = 0;
  for (let k = 0; k < points.length; k += 9) volume += cone(...[0, 3, 6].map((i) => points.subarray(k + i, k + i + 3)));
  return volume;
}

const folder = mkdtempSync(join(tmpdir(), "poche-"));
for (const example of readdirSync("sample-libraries").filter((name) => name.endsWith(".poche"))) {
  const source = join("sample-libraries", example);
  const [building, solids] = ["ifc", "glb"].map((kind) => {
    execFileSync(command, [...options, "export", source, "-o", join(folder, `out.${kind}`)]);
    return new Uint8Array(readFileSync(join(folder, `out.${kind}`)));
  });
  const volume = checkIfc(building, JSON.parse(readFileSync(source)));
  assert.ok(Math.abs((await checkGlb(solids)) - volume) < 0.002 * volume, `${example}: IFC and glTF differ in volume`);
  console.log(`${example}: IFC and glTF agree on ${volume.toFixed(2)} m³`);
}
rmSync(folder, { recursive: true });
