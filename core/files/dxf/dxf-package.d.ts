declare module 'dxf/lib/handlers/entity/*' {
  /** Gives names to the values in one entity's groups. What the file leaves out is absent. */
  export function process<Entity>(groups: readonly (readonly [number, number | string])[]): Entity;
}
