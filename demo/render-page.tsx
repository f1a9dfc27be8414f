import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { App, type AppProps } from './app';

/** The whole HTML page. The props travel in an attribute, which React escapes, so they can never become markup. */
export function renderPage(props: AppProps, assets: string): string {
  const app = renderToString(<App {...props} />);

  return `<!doctype html>${renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{props.title}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href={`${assets}/client.css`} />
        <script defer src={`${assets}/client.js`} />
      </head>
      <body>
        <div id="root" data-props={JSON.stringify(props)} dangerouslySetInnerHTML={{ __html: app }} />
      </body>
    </html>,
  )}`;
}
