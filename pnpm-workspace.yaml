packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - esbuild
updateNotifier: false
