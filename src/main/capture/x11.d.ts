// The little that we use of a package without types.
declare module 'x11' {
  interface Display {
    screen: { root: number }[]
    client: Client
  }
  interface Client {
    QueryPointer(
      window: number,
      callback: (error: Error | null, pointer?: { rootX: number; rootY: number }) => void,
    ): void
    terminate(): void
    on(event: 'error', listener: (error: Error) => void): void
  }
  const x11: { createClient(callback: (error: Error | null, display?: Display) => void): Client }
  export default x11
}
