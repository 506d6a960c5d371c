import fc from 'fast-check';

fc.configureGlobal({ seed: 20_261_221, numRuns: 50 });
// Loading the electron package under plain Node would otherwise start its download.
process.env.ELECTRON_OVERRIDE_DIST_PATH = 'no-electron-in-unit-tests';
