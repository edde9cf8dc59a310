// The module that scripts/package.mjs builds from www/styles.
export const css: string;
