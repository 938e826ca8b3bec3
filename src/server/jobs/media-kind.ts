import { UserError } from '../../core/user-error.ts'

// File signatures, as Latin-1. AVIF comes before MP4, whose container it shares.
const PICTURE = /^(?:\x89PNG|\xff\xd8\xff|BM|GIF8|II\*|MM.\*|RIFF.{4}WEBP|.{4}ftypavi[fs])/s
const VIDEO = /^(?:.{4}(?:ftyp|moov|mdat|wide|free)|.E\xdf\xa3|RIFF.{4}AVI |FLV|OggS|YUV4MPEG|G.{187}G)/s

export function kindOf(bytes: Buffer): 'picture' | 'video' {
  const start = bytes.toString('latin1', 0, 256)
  if (PICTURE.test(start)) return 'picture'
  if (VIDEO.test(start)) return 'video'
  throw new UserError('The file is neither a picture nor a video.', 'Send a PNG, JPEG, MP4, MOV, MKV or the like.')
}
