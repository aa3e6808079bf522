/** The commit of the last release. Its tests carry forward those of all earlier ones. */
export const LAST_RELEASE = "7edad77";
