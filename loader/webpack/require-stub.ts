// What `#generated` resolves to for a `require()`. Rspack tells a plugin the kind of an import in no other way.
export {};
