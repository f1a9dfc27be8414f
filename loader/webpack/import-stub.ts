// The resource of every generated module: a bundler wants a file behind a request. The loader replaces its text.
// package.json marks it as having side effects, so that `import 'b:Button m:theme=action'` is never dropped.
export {};
