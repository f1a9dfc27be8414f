import * as library from 'bem-strata';
import { declareCard } from './declare.jsx';

export const Item = declareCard(library);
