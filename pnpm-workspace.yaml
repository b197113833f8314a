packages:
  - packages/*
  - private/*
  - apps/*
  - tests/kit
  - tests/release

# Lets `npx -y pnpm@10 <script>` install first, on a machine that has only Node.
verifyDepsBeforeRun: install
shellEmulator: true
onlyBuiltDependencies:
  - esbuild
