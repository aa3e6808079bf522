/** The commit of the last release. */
export const LAST_RELEASE = "a7108ec";
