// What SRS-Config says of the PUSCH's antenna ports.
import type { TxConfig } from '../../reference/nr/precoding/sri.js';
import type { Node } from '../tree.js';
import { field, integerField, integersOf, itemsOf, numberedField, required, wordField, wordOf } from './fields.js';

export interface SrsResource {
  readonly ports: number;
  readonly ptrsPortIndex?: number;
}

export interface SrsSet {
  readonly usage: TxConfig;
  /** It is for DCI format 0_2. */
  readonly isCompact: boolean;
  readonly resources: readonly SrsResource[];
}

const listed = (config: Node | undefined, name: string): Node[] => {
  const list = field(config, name);
  return list && !list.isCut ? itemsOf(list, 1, 64) : [];
};

const resourceOf = (node: Node): SrsResource => ({
  ports: wordField(node, 'nrofSRS-Ports-n8-r18', ['ports8', 'ports8tdm'])
    ? 8
    : Number(wordOf(required(node, 'nrofSRS-Ports'), ['port1', 'ports2', 'ports4']).at(-1)),
  ptrsPortIndex: numberedField(node, 'ptrs-PortIndex', 'n', [0, 1]),
});

/** The sets for a PUSCH, where the message has all their resources. */
export const readSrsSets = (config: Node | undefined): SrsSet[] => {
  const resources = new Map(
    listed(config, 'srs-ResourceToAddModList').map((node) => [integerField(node, 'srs-ResourceId', 0, 63), node]),
  );
  return ['', 'DCI-0-2-r16'].flatMap((suffix) =>
    listed(config, `srs-ResourceSetToAddModList${suffix}`).flatMap((set) => {
      const usage = wordField(set, 'usage', ['beamManagement', 'codebook', 'nonCodebook', 'antennaSwitching']);
      if (usage !== 'codebook' && usage !== 'nonCodebook') return [];
      const nodes = integersOf(field(set, 'srs-ResourceIdList'), [1, 16], 0, 63)?.map((id) => resources.get(id));
      if (!nodes?.every((node) => node !== undefined)) return [];
      return [{ usage, isCompact: suffix !== '', resources: nodes.map(resourceOf) }];
    }),
  );
};
