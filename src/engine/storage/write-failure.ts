import { UserError } from '../../core/user-error.ts'

/** The system's code for a failure, such as `ENOENT`, from the error or from what caused it. */
export function errorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined
  return 'code' in error && typeof error.code === 'string' ? error.code : errorCode(error.cause)
}

/** Puts a full or forbidden disk into words. Any other error is given back as it is. */
export function explainWriteFailure(error: unknown, what: string, folder: string): unknown {
  if (error instanceof UserError) return error
  const code = errorCode(error) ?? ''
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) {
    return new UserError(`There is no room for ${what} in ${folder}.`, 'Free some space on that disk, and try again.')
  }
  if (['EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EISDIR', 'EEXIST'].includes(code)) {
    return new UserError(
      `Kasane cannot write ${what} in ${folder} (${code}).`,
      'Make sure that it is a folder you may write to.',
    )
  }
  return error
}
