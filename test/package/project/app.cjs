const { createElement } = require('react');
const { renderToStaticMarkup } = require('react-dom/server');
const Greeting = require('b:Greeting').default;

console.log(renderToStaticMarkup(createElement(Greeting, { name: 'require' })));
