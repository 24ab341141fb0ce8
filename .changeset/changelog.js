// The packages share one version, so a line for each updated dependency would tell a user nothing.
export default {
  getReleaseLine: async ({ summary }) => `- ${summary.replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
