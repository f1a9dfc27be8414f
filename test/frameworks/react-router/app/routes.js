import { index, route } from '@react-router/dev/routes';

export default [index('home.jsx'), route('plain', 'plain.jsx')];
