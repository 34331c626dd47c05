// npx dmrs-conformance run --release rel18 --module module.js
// This is an ES module: in a CommonJS project, give your copy the ending .mjs.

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

// A second suite: TS 38.211 7.4.1.2.2. The count starts again at each DM-RS symbol.
const ptrsSymbols = ({ startSymbol, length, dmrsSymbols, timeDensity }) => {
  const end = startSymbol + length;
  if (end > 14 || dmrsSymbols.some((l) => l < startSymbol || l >= end)) return { rejected: true };
  const symbols = [];
  for (let l = startSymbol, lRef = startSymbol; l < end; l++) {
    if (dmrsSymbols.includes(l)) lRef = l;
    else if ((l - lRef) % timeDensity === 0) symbols.push(l);
  }
  return { symbols };
};

export default {
  name: 'javascript-example',
  version: '1.0',
  suites: { 'pdsch-antenna-ports': pdschAntennaPorts, 'ptrs-symbols': ptrsSymbols },
};
