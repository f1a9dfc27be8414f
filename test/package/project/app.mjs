import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Greeting from 'b:Greeting';

console.log(renderToStaticMarkup(createElement(Greeting, { name: 'import' })));
