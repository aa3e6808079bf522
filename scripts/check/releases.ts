/** The commit of the last release. */
export const LAST_RELEASE = "d51ba57";
