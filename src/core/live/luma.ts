/** The brightness, from 0 to 255, of the RGBA pixel at byte `offset`. Video keeps it far better than it keeps colour. */
export const lumaAt = (data: Uint8ClampedArray, offset: number): number =>
  (77 * data[offset]! + 150 * data[offset + 1]! + 29 * data[offset + 2]!) >> 8
