// vee-validate's adapter needs zod 3, beside recipes that use zod 4, and no setting turns a peer into a dependency.
function readPackage(manifest) {
  if (manifest.name === '@vee-validate/zod') {
    manifest.dependencies.zod = '3.25.76';
    delete manifest.peerDependencies.zod;
  }
  return manifest;
}

module.exports = { hooks: { readPackage } };
