// dmrs-conformance run --release rel18 --module module.js

// TS 38.212 Table 7.3.1.2.2-1, by value: the CDM groups without data, and the ports.
// prettier-ignore
const rows = [
  [1, [0]], [1, [1]], [1, [0, 1]], [2, [0]], [2, [1]], [2, [2]], [2, [3]],
  [2, [0, 1]], [2, [2, 3]], [2, [0, 1, 2]], [2, [0, 1, 2, 3]], [2, [0, 2]],
];

// YOUR FUNCTION goes here: from a suite's input to its output, { rejected: true } or { unsupported: true }.
const pdschAntennaPorts = ({ dmrsType, maxLength, codewords, value, dmrsTypeEnh, twoTciStates }) => {
  if (dmrsType !== 1 || maxLength !== 1 || codewords !== 1 || dmrsTypeEnh || twoTciStates) return { unsupported: true };
  if (value >= rows.length) return { rejected: true };
  const [cdmGroupsWithoutData, ports] = rows[value];
  return { cdmGroupsWithoutData, ports, frontLoadSymbols: 1 };
};

export default {
  name: 'javascript-example',
  version: '1.0',
  suites: { 'pdsch-antenna-ports': pdschAntennaPorts },
};
