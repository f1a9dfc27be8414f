import { hydrateRoot } from 'react-dom/client';
import { App } from './app';

const root = document.getElementById('root');
if (!root?.dataset.props) throw new Error('The page has no #root with data-props. Open it through `npm start`.');

hydrateRoot(root, <App {...JSON.parse(root.dataset.props)} />);
