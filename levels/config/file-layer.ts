import { COMMON } from './layer-folder';

/** The technology starts at the first dot, unless that stands inside a number, as in `Tile_zoom_1.5.css`. */
export function splitFileName(file: string): { name: string; layer: string; extension: string } {
  const [stem = ''] = file.match(/^[^.]*(?:(?<=\d)\.\d[^.]*(?=\.))*/) ?? [];
  const [name = ''] = stem.split('@');
  return { name, layer: name === stem ? COMMON : stem.slice(name.length + 1), extension: file.slice(stem.length + 1) };
}
