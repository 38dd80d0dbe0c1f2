export const MAX_FILE_MEGABYTES = 50;

/** How long a picture that is loading is waited for. */
export const MAX_WAIT_SECONDS = 30;
