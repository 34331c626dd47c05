import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// With this set, every Node that a test starts first parses certificates, for as long as the rest of its start takes.
delete process.env.NODE_EXTRA_CA_CERTS;

const builtIns = 'Array, BigInt, Boolean, Error, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol';

/** The sandbox finds a global through an interceptor and a proxy. A lexical declaration comes first, and costs nothing. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${builtIns} } = globalThis;`, this.getVmContext());
  }
}
