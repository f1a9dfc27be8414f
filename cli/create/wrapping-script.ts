// The script of `bem create --wrap`: it builds on what the lower levels have, and so far changes nothing.
import { basename, extname, join } from 'node:path';
import {
  BemError,
  groundworkFor,
  installedFolder,
  isIdentifier,
  notationOf,
  PACKAGE_NAME,
  packageNameFrom,
  readDataFile,
  type Entity,
  type Groundwork,
  type Level,
  type Project,
} from '../../levels';

interface Wrapping {
  readonly entity: Entity;
  readonly level: Level;
  /** Of the new script. */
  readonly path: string;
  readonly root: string;
}

interface Style {
  readonly isTyped: boolean;
  readonly hasJsx: boolean;
  /** Before React 19 a ref is no prop. */
  readonly needsForwardRef: boolean;
}

function styleOf({ path, root }: Wrapping): Style {
  const react = installedFolder('react', root);
  const version: unknown = react && Object(readDataFile(join(react, 'package.json'))).version;
  const extension = extname(path);
  return {
    isTyped: extension.includes('ts'),
    hasJsx: extension.endsWith('x'),
    needsForwardRef: String(version).startsWith('18.'),
  };
}

const lines = (...all: (string | false)[]): string => `${all.filter((line) => line !== false).join('\n')}\n`;

function declScript({ entity: { block, elem }, level, root }: Wrapping, specifier: string, style: Style): string {
  const from = packageNameFrom(level.path, root) ?? PACKAGE_NAME;
  return lines(
    `import { decl${style.isTyped ? ', type Above' : ''} } from '${from}';`,
    style.isTyped && `import type Below from '${specifier}';`,
    '',
    'export default decl({',
    `  block: '${block}'${style.isTyped ? ' as Above<typeof Below>' : ''},`,
    elem !== undefined && `  elem: '${elem}',`,
    '});',
  );
}

/** `isNamed` is for a component that its module exports by name. */
function componentScript(name: string, specifier: string, style: Style, isNamed: boolean): string {
  const { isTyped, hasJsx, needsForwardRef } = style;
  const propsType = needsForwardRef ? 'ComponentPropsWithoutRef' : 'ComponentProps';
  const values = [!hasJsx && 'createElement', needsForwardRef && 'forwardRef'];
  const types = isTyped ? [propsType, needsForwardRef && 'ComponentRef', needsForwardRef && 'Ref'] : [];
  const fromReact = [...values, ...types.map((type) => type && `type ${type}`)].filter(Boolean);
  const typed = (type: string): string => (isTyped ? `: ${type}` : '');
  const props = `props${typed(`${propsType}<typeof Below>`)}`;

  const head = [
    fromReact.length > 0 && `import { ${fromReact.join(', ')} } from 'react';`,
    `import ${isNamed ? `{ ${name} as Below }` : 'Below'} from '${specifier}';`,
    '',
  ];
  if (!needsForwardRef) {
    const node = hasJsx ? '<Below {...props} />' : 'createElement(Below, props)';
    return lines(...head, `export ${isNamed ? '' : 'default '}function ${name}(${props}) {`, `  return ${node};`, '}');
  }
  return lines(
    ...head,
    `export ${isNamed ? `const ${name} =` : 'default'} forwardRef(function ${name}(${props}, ref${typed('Ref<ComponentRef<typeof Below>>')}) {`,
    `  return ${hasJsx ? '<Below {...props} ref={ref} />' : 'createElement(Below, { ...props, ref })'};`,
    '});',
  );
}

function hookScript(name: string, specifier: string, { isTyped }: Style, isNamed: boolean): string {
  return lines(
    `import ${isNamed ? `{ ${name} as useBelow }` : 'useBelow'} from '${specifier}';`,
    '',
    `export ${isNamed ? '' : 'default '}function ${name}(...args${isTyped ? ': Parameters<typeof useBelow>' : ''}) {`,
    '  return useBelow(...args);',
    '}',
  );
}

/** `my-menu` and `item` give `MyMenuItem`. */
function componentName({ block, elem = '' }: Entity): string {
  const words = `${block}-${elem}`.split(/[-_]/);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return isIdentifier(name) && name !== 'Below' ? name : 'Component';
}

function groundworksOf({ entity, level }: Wrapping, platforms: readonly Project[]): Groundwork[] {
  const place = 'bem create --wrap';
  if (entity.mod) {
    const fix = 'Leave out --wrap: a declMod stacks on what lies below as it is.';
    throw new BemError({ place, cause: `"${notationOf(entity)}" is a modifier.`, fix });
  }
  const found = platforms.flatMap((project) => groundworkFor(project, entity, level.path) ?? []);
  if (found.length > 0) return found;
  const cause = `No platform has a script of "${notationOf(entity)}" under the level ${basename(level.path)}.`;
  throw new BemError({ place, cause, fix: 'Check the name, name a higher level with -l, or leave out --wrap.' });
}

/** Where the platforms differ, the plain form is written, since it serves over declarations too. */
export function wrappingScript(wrapping: Wrapping, platforms: readonly Project[]): string {
  const { entity, level } = wrapping;
  const all = groundworksOf(wrapping, platforms);
  const allAre = (wanted: Groundwork['kind']): boolean => all.every(({ kind }) => kind === wanted);
  const label = basename(level.path, '.blocks').replace(/[^\p{L}\p{N}_-]/gu, '-');
  const specifier = `${notationOf(entity)} below${all.some(({ needsLabel }) => needsLabel) ? `:${label}` : ''}`;
  const style = styleOf(wrapping);
  if (allAre('declaration')) return declScript(wrapping, specifier, style);
  if (allAre('data')) return lines(`import below from '${specifier}';`, '', 'export default below;');

  const isHook = !entity.elem && /^use\p{Lu}/u.test(entity.block) && isIdentifier(entity.block);
  const name = isHook ? entity.block : componentName(entity);
  const isNamed = allAre('none');
  if (isNamed && !all.every(({ names }) => names.includes(name))) {
    return lines('// An export of this file takes the place of the one below.', `export * from '${specifier}';`);
  }
  return (isHook ? hookScript : componentScript)(name, specifier, style, isNamed);
}
