// Finds import circles in src/. Which folder may import which is in eslint.config.js.
export default {
  forbidden: [{ name: 'no-circular', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    includeOnly: '^src/',
    exclude: '\\.test\\.tsx?$',
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
