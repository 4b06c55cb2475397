// Runs Khronos's validator on a .glb file, and prints the number of triangles.
let validator;
try {
  validator = require("gltf-validator");
} catch {
  console.error("gltf-validator is not installed: npm install --prefix artifacts gltf-validator");
  process.exit(77);
}
validator.validateBytes(new Uint8Array(require("fs").readFileSync(process.argv[2]))).then(report => {
  const faults = report.issues.numErrors + report.issues.numWarnings;
  console.log(faults ? JSON.stringify(report.issues.messages.slice(0, 3)) : report.info.totalTriangleCount);
  process.exit(faults ? 1 : 0);
});
