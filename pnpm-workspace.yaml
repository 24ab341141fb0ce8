packages:
  - packages/*

# Any script installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Jest loads ES modules only behind this flag.
nodeOptions: --experimental-vm-modules --disable-warning=ExperimentalWarning

updateNotifier: false

# Any pnpm 10 will do. To switch to the version in package.json, it needs signatures that a registry's mirror may lack.
managePackageManagerVersions: false

# Their install scripts add nothing: binaries come as optional dependencies, and protobufjs's only prints advice.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - protobufjs
  - unrs-resolver

# Scripts then run on Windows too.
shellEmulator: true
