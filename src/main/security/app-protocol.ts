// Pages come from kasane://app rather than from file://, which would let them name any file on the machine.
import { randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { protocol } from 'electron'
import { packageFolder, resourcePath } from '../../engine/paths.ts'

const SCHEME = 'kasane'
export const APP_ORIGIN = `${SCHEME}://app`

export const isAppAddress = (url: string | undefined): boolean => url?.startsWith(`${APP_ORIGIN}/`) ?? false

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.otf': 'font/otf',
  '.woff2': 'font/woff2',
}

const contentSecurityPolicy = (nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')

function fileFor(url: URL): string | undefined {
  const path = decodeURIComponent(url.pathname)
  const [root, rest] = path.startsWith('/resources/')
    ? [resourcePath(), path.slice('/resources'.length)]
    : [join(packageFolder, 'out', 'renderer'), path]
  const file = join(root, rest)
  return file.startsWith(root + sep) ? file : undefined
}

async function respond(request: Request): Promise<Response> {
  const file = fileFor(new URL(request.url))
  const type = file && CONTENT_TYPES[extname(file)]
  const bytes = type && (await readFile(file).catch(() => undefined))
  if (!bytes) return new Response(undefined, { status: 404 })
  const nonce = randomBytes(16).toString('base64')
  return new Response(extname(file) === '.html' ? bytes.toString().replaceAll('CSP_NONCE', nonce) : bytes, {
    headers: { 'Content-Type': type, 'Content-Security-Policy': contentSecurityPolicy(nonce) },
  })
}

/** Must be called before the app is ready. */
export function declareAppProtocol(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function serveAppProtocol(): void {
  protocol.handle(SCHEME, respond)
}
