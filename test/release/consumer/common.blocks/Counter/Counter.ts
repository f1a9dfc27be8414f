import { decl, type Above } from 'bem-strata';
import type Counter from 'released-kit/common.blocks/Counter/Counter.js';

export default decl({
  block: 'Counter' as Above<typeof Counter>,
  attrs({ hint }: { hint?: string }) {
    // @ts-expect-error The hook of the layer below gives a number.
    this.hooks.count.trim();
    // @ts-expect-error Its `willInit` sets a string.
    this.unit.toFixed();
    return { title: hint ?? this.hooks.count.toFixed() + this.unit.trim() };
  },
});
