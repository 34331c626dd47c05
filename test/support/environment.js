import { setFlagsFromString } from 'node:v8';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// With this set, every Node that a test starts first parses certificates, for as long as the rest of its start takes.
delete process.env.NODE_EXTRA_CA_CERTS;

// Each test file loads the code anew, and Node 20 would optimize much of it just in time to throw it away.
if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=1000000');

const builtIns = 'Array, BigInt, Boolean, Error, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol';

/** The sandbox finds a global through an interceptor and a proxy. A lexical declaration comes first, and costs nothing. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${builtIns} } = globalThis;`, this.getVmContext());
  }
}
