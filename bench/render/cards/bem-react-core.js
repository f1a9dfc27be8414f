import * as library from 'bem-react-core';
import { declareCard } from './declare.jsx';

export const Item = declareCard(library);
