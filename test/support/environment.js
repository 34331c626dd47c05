// Jest's sandbox looks up every global name through a C++ interceptor, which makes the model several times slower than
// it is in Node. A lexical declaration is found first, and costs nothing.
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const builtIns =
  'Array, BigInt, Boolean, Error, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol, Uint8Array, WeakMap';

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${builtIns} } = globalThis;`, this.getVmContext());
  }
}
