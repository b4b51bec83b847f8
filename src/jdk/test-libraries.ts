/** Whether the package belongs to a library that `data/testing` describes and `javats/testing` implements. */
export const isTestLibrary = (packageName: string): boolean =>
  /^(?:junit|org\.(?:junit|junitpioneer|opentest4j|hamcrest|assertj))(?:\.|$)/.test(packageName);
