import { union, type Box, type Size } from '../geometry.ts'

export interface Cluster<T> {
  box: Box
  members: T[]
}

/** Gathers small boxes that lie in the same or in touching cells of a grid. Takes linear time. */
export function clusterBoxes<T extends { box: Box }>(items: readonly T[], cell: Size): Cluster<T>[] {
  const ROW = 1 << 16
  const cells = new Map<number, T[]>()
  for (const item of items) {
    const key = Math.floor(item.box.y / cell.height) * ROW + Math.floor(item.box.x / cell.width)
    const sharing = cells.get(key)
    if (sharing) sharing.push(item)
    else cells.set(key, [item])
  }
  const clusters: Cluster<T>[] = []
  for (const first of cells.keys()) {
    const members: T[] = []
    const open = [first]
    for (const key of open) {
      const found = cells.get(key)
      if (!found) continue
      cells.delete(key)
      members.push(...found)
      for (const row of [key - ROW, key, key + ROW]) open.push(row - 1, row, row + 1)
    }
    clusters.push({ box: union(members.map(({ box }) => box)), members })
  }
  return clusters
}
