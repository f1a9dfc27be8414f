import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Button from 'b:Button m:wide';
import note from 'b:Note';
import required from './desktop.blocks/Note/Note.required.cjs';

export default [renderToStaticMarkup(createElement(Button, { wide: true })), note, required.Required === Button];
