// The same as client-stub.ts, under the condition `react-server`. Turbopack tells a loader its layer in no other way.
export {};
