export default {
  paths: process.argv.some((arg) => arg.startsWith("features/") || arg.endsWith(".feature"))
    ? []
    : ["features"],
  import: ["dist/steps/register.js"],
};
