export const MEGABYTE = 2 ** 20

/** A 4K screen as uncompressed BMP passes, in base64 too. */
export const MAX_PICTURE_BODY = 48 * MEGABYTE
export const MAX_JOB_BODY = 256 * MEGABYTE
export const MAX_TEXT_BODY = MEGABYTE

/** Requests that are being received, waiting or running. More get 429. */
export const MAX_REQUESTS = 24
/** Jobs that are queued or running. More get 429. */
export const MAX_JOBS = 100
/** The bodies of those requests may hold this much together, and so may the jobs of the built-in queue. */
export const MAX_HELD_BYTES = 512 * MEGABYTE
export const RETRY_AFTER_SECONDS = 2

/** A job's result is kept for an hour, unless this many newer ones push it out. */
export const RESULT_SECONDS = 3600
export const MAX_RESULTS = 1000

/** A client that sends slower than this would hold its place for ever. */
export const UPLOAD_SECONDS = 120
/** An upload that brings nothing for this long is given up. */
export const STALL_SECONDS = 20
/** When the server stops, a client has this long to finish sending or receiving. */
export const LAST_CALL_SECONDS = 2
export const MAX_LISTENERS = 64
