// Jest's Node environment, on an ordinary global object. In Jest's own, each read of a global such as `Map` goes through
// an interceptor and a proxy, which slows the bundlers and compilers that these tests run.
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

const FROM_NODE = ['ArrayBuffer', 'Uint8Array'];

module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    const plain = vm.createContext(vm.constants.DONT_CONTEXTIFY);
    for (const name of Reflect.ownKeys(this.global)) {
      if (!(name in plain) || FROM_NODE.includes(name)) plain[name] = this.global[name];
    }
    plain.global = plain;
    this.context = plain;
    this.global = plain;
    this.moduleMocker = new this.moduleMocker.constructor(plain);
  }
};
