import { createRequire } from 'node:module';
import { decl } from 'bem-strata';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

const required = createRequire(import.meta.url)('bem-strata');

const Note = decl({ block: 'Note', content: 'imported' }).applyDecls();
required.decl({
  block: 'Note',
  content() {
    return `${this.__base()} and required`;
  },
});

console.log(renderToStaticMarkup(createElement(Note)));
