// commander loads child_process, and with it all of Node's networking, for a feature that is not used here. That is a
// tenth of a small run. Imported ahead of commander, this hands it a stand-in that loads the module on first use.
const { Module } = process.getBuiltinModule('node:module');
const NAME = 'node:child_process';
const load = Module.prototype.require;

Module.prototype.require = function requireLazily(this: NodeJS.Module, name: string): unknown {
  if (name !== NAME) return load.call(this, name);
  Module.prototype.require = load;
  return new Proxy({}, { get: (_, member) => Reflect.get(process.getBuiltinModule(NAME), member) });
} as typeof load;

export {};
