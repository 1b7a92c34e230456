export default {
  paths: process.argv.some((arg) => arg.startsWith("features/")) ? [] : ["features"],
  import: ["dist/steps/**/*.js"],
};
