// The little that we use of a package without types.
declare module 'x11' {
  /** It returns true to say that it has dealt with the error. */
  export type Callback<Reply> = (error: Error | null, reply?: Reply) => unknown

  export interface Display {
    screen: { root: number; root_depth: number }[]
    image_byte_order: number
    client: Client
  }

  export interface DamageExtension {
    ReportLevel: { BoundingBox: number }
    Create(damage: number, drawable: number, level: number): void
    Subtract(damage: number, repair: 0, parts: 0): void
  }

  export interface CompositeExtension {
    Redirect: { Automatic: number }
    RedirectWindow(window: number, update: number): void
  }

  type ImageRequest = [drawable: number, x: number, y: number, width: number, height: number, planes: number]

  export interface Segment {
    size: number
    buffer: Buffer
    getImage(...request: [...ImageRequest, format: number, offset: number, callback: Callback<{ depth: number }>]): void
    detach(callback?: () => void): void
  }

  export interface ShmExtension {
    createSegment(size: number, callback: Callback<Segment>): void
  }

  interface Extensions {
    damage: DamageExtension
    composite: CompositeExtension
    shm: ShmExtension
  }

  export interface DamageEvent {
    name?: string
    area: { x: number; y: number; w: number; h: number }
  }

  export interface Client {
    AllocID(): number
    QueryPointer(window: number, callback: Callback<{ rootX: number; rootY: number }>): void
    RaiseWindow(window: number): void
    GetGeometry(drawable: number, callback: Callback<{ width: number; height: number }>): void
    GetImage(...request: [format: number, ...ImageRequest, callback: Callback<{ depth: number; data: Buffer }>]): void
    require<Name extends keyof Extensions>(name: Name, callback: Callback<Extensions[Name]>): void
    terminate(): void
    on(event: 'error' | 'end', listener: (error?: Error) => void): void
    on(event: 'event', listener: (event: DamageEvent) => void): void
  }

  const x11: {
    createClient(callback: Callback<Display>): Client
    createClient(options: { display?: string | undefined }, callback: Callback<Display>): Client
  }
  export default x11
}
