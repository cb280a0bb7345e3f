packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

# The root depends on the packages only so that npm can install the repository from git. pnpm has no use for that.
overrides:
  "gf>@gf/codes": "-"
  "gf>@gf/core": "-"
  "gf>@gf/kernels-gpu": "-"
  "gf>@gf/kernels-wasm": "-"
  "gf>@gf/linalg": "-"
  "gf>@gf/poly": "-"
