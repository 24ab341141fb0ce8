packages:
  - packages/*

# Any script installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Jest loads ES modules only behind this flag.
nodeOptions: --experimental-vm-modules --disable-warning=ExperimentalWarning

updateNotifier: false

# Their binaries come as optional dependencies; the install scripts add nothing.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver

# Scripts then run on Windows too.
shellEmulator: true
