import { basicPortCount, cdmGroupCount, cdmGroupOf } from '../../reference/nr/cdm-group.js';
import { formatRanges } from '../../number-ranges.js';
import { type Fault, fault } from './fault.js';

/** One row of an NR antenna-port table, read. A check whose field is absent is left out. */
export interface PortRow {
  readonly dmrsType: number;
  readonly ports: readonly number[];
  readonly dmrsTypeEnh?: boolean;
  readonly cdmGroupsWithoutData?: number;
  readonly frontLoadSymbols?: number;
}

const namePorts = (ports: readonly number[]): string => `port${ports.length > 1 ? 's' : ''} ${formatRanges(ports)}`;

/**
 * `no-such-port`, `repeated-port`, `no-such-cdm-group`, `port-outside-cdm-groups` and `double-symbol-port`, by
 * TS 38.211 Tables 7.4.1.1.2-1, -2 and -5. `place` names the row in messages.
 */
export function* checkPorts(place: string, row: PortRow): Generator<Fault> {
  const { dmrsType, dmrsTypeEnh = true, cdmGroupsWithoutData: groups, frontLoadSymbols } = row;
  const report = (rule: string, text: string): Fault => fault(rule, `${place}: ${text}`);
  const groupCount = cdmGroupCount(dmrsType);
  const basicPorts = basicPortCount(dmrsType);
  const portCount = dmrsTypeEnh ? 2 * basicPorts : basicPorts;

  const unknown = row.ports.filter((port) => port < 0 || port >= portCount);
  if (unknown.length > 0) {
    const type = `type ${dmrsType}${dmrsTypeEnh ? '' : ' without dmrs-TypeEnh'}`;
    yield report('no-such-port', `${namePorts(unknown)}, but ${type} has ports 0-${portCount - 1}`);
  }
  const repeated = row.ports.filter((port, at) => row.ports.indexOf(port) < at);
  if (repeated.length > 0) yield report('repeated-port', `${namePorts([...new Set(repeated)])} listed more than once`);

  const ports = [...new Set(row.ports)].filter((port) => !unknown.includes(port));
  if (groups !== undefined && (groups < 1 || groups > groupCount)) {
    yield report('no-such-cdm-group', `${groups} CDM groups without data, but type ${dmrsType} has 1 to ${groupCount}`);
  } else if (groups !== undefined) {
    for (let group = groups; group < groupCount; group++) {
      const outside = ports.filter((port) => cdmGroupOf(dmrsType, port) === group);
      if (outside.length === 0) continue;
      const withoutData = groups === 1 ? 'group 0 is' : 'groups 0 and 1 are';
      yield report(
        'port-outside-cdm-groups',
        `${namePorts(outside)} in CDM group ${group}, but only ${withoutData} without data`,
      );
    }
  }
  const doubleSymbol = ports.filter((port) => port % basicPorts >= basicPorts / 2);
  if (frontLoadSymbols === 1 && doubleSymbol.length > 0) {
    yield report('double-symbol-port', `${namePorts(doubleSymbol)} with one front-loaded symbol, but two are needed`);
  }
}
