export default {
  output: 'export',
  serverExternalPackages: ['orbfield/dist/node'],
  turbopack: { root: process.cwd() },
};
