export const withoutUndefined = <Type extends object>(values: Type): Type =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Type;
