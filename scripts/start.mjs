import './build.mjs';

// npm has moved to the package's folder, but a file is named from where the user stood.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import('../out/cli/linkwright.mjs');
