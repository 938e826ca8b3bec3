import { readFileSync } from 'node:fs'

/** A stored file as a past release wrote it. Never edit one: add another for a new version. */
export const formatSample = (name: string) =>
  readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), 'utf8')
