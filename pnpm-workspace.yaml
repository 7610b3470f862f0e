packages:
  - packages/*
  - plugins/*
  - apps/*
  - test

# The root repeats the run-time ranges, because npm reads its manifest too.
catalog:
  "@foxglove/crc": ^0.0.3
  "@mcap/core": ^2.2.2
  "@preact/signals": ^2.3.0
  commander: ^14.0.3
  fastest-levenshtein: ^1.0.16
  fflate: ^0.8.4
  immer: ^11.2.15
  inversify: ^8.3.0
  preact: ^10.27.0
  rxjs: ^7.8.2
  uplot: ^1.6.32
  yaml: ^2.9.1
  zod: ^4.6.7

# Their binaries come inside the packages, so no install script has to run.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
