packages:
  - packages/*
  - packages/examples/*
ignoredBuiltDependencies:
  - esbuild
