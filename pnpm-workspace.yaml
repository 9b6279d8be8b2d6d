packages:
  - packages/*
  - apps/*
  - tools/*

onlyBuiltDependencies:
  - esbuild

peerDependencyRules:
  allowedVersions:
    eslint-plugin-jsx-a11y>eslint: '10'

ignoredBuiltDependencies:
  - '@bundled-es-modules/glob'
  - style-dictionary
