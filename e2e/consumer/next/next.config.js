export default { output: 'export', turbopack: { root: process.cwd() } };
