// The parts that our JSON Schemas are built from.
export const text = { type: 'string' } as const;
export const count = { type: 'integer', minimum: 0 } as const;

export const arrayOf = <const Items>(items: Items) => ({ type: 'array', items }) as const;
export const texts = arrayOf(text);
export const textsByName = { type: 'object', additionalProperties: text } as const;

/** Every property is required, except those named in `optional`. */
export const objectOf = <const Properties extends object, Optional extends keyof Properties = never>(
  properties: Properties,
  ...optional: Optional[]
): { type: 'object'; properties: Properties; required: Exclude<keyof Properties, Optional>[] } => {
  const required = Object.keys(properties).filter((name) => !optional.includes(name as Optional));
  return { type: 'object', properties, required: required as Exclude<keyof Properties, Optional>[] };
};
