packages:
  - packages/*
  - apps/*
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - unrs-resolver
onlyBuiltDependencies:
  - esbuild
updateNotifier: false
