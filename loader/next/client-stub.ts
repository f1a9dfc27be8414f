// Under Turbopack, the file behind every generated module outside server components. The loader replaces its text.
export {};
