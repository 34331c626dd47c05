import type { Field, Fields, FieldSet } from '../../field.js';

/** Their absence says that a signal or a hop is not there, so a value in its place is wrong. */
const absenceMatters = ['ptrsDmrsPorts', 'ptrsSeedSymbol', 'lteCrsPorts', 'secondHopPrb'];

const asOutput = (name: string, { tag: _tag, needs: _needs, ...field }: Field): Field =>
  field.optional || field.default !== undefined
    ? { ...field, optional: true, ...(!absenceMatters.includes(name) && { ignoredWhereAbsent: true }) }
    : field;

/** A mapper's inputs as the outputs of a PDU. A vector leaves out those that its mapper does not read. */
export const pduOutputs = <Pdu>(mapperFields: FieldSet): Fields<Pdu> =>
  Object.fromEntries(Object.entries(mapperFields).map(([name, field]) => [name, asOutput(name, field)])) as Fields<Pdu>;

export const pduComparison =
  'A vector leaves out the fields that its mapper does not read, and any value passes there. A field that an answer leaves out has its default.';
