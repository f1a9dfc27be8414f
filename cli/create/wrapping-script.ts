// The script of `bem create --wrap`: it builds on what the lower levels have, and so far changes nothing.
import { basename, extname } from 'node:path';
import {
  BemError,
  groundworkFor,
  installedVersion,
  isIdentifier,
  notationOf,
  PACKAGE_NAME,
  packageNameFrom,
  type Entity,
  type Groundwork,
  type Level,
  type Project,
  type Traits,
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
  const extension = extname(path);
  return {
    isTyped: extension.includes('ts'),
    hasJsx: extension.endsWith('x'),
    needsForwardRef: installedVersion('react', root)?.startsWith('18.') ?? false,
  };
}

const lines = (...all: (string | false)[]): string => `${all.filter((line) => line !== false).join('\n')}\n`;

function declScript({ entity: { block, elem }, level, root }: Wrapping, specifier: string, style: Style): string {
  const from = packageNameFrom(level.path, root) ?? PACKAGE_NAME;
  return lines(
    `import { decl${style.isTyped ? ', type Above' : ''} } from '${from}';`,
    style.isTyped && `import type Below from '${specifier}';`,
    '',
    style.isTyped && '// The first type argument is for the props that this layer adds.',
    `export default decl${style.isTyped ? '<object, Above<typeof Below>>' : ''}({`,
    `  block: '${block}',`,
    elem !== undefined && `  elem: '${elem}',`,
    '});',
  );
}

/** The export that is wrapped. `isNamed` is for one that its module exports by name. */
interface Wrapped extends Omit<Traits, 'use'> {
  readonly name: string;
  readonly specifier: string;
  readonly isNamed: boolean;
}

const importOf = ({ name, specifier, isNamed }: Wrapped, local: string): string =>
  `import ${isNamed ? `{ ${name} as ${local} }` : local} from '${specifier}';`;

/** Exports `code`, a function or a call, with the members and the type of what it wraps. */
function exportOf(code: string, local: string, wrapped: Wrapped, { isTyped }: Style): string {
  const { name, isNamed, hasOwnType } = wrapped;
  const members = wrapped.members.filter(isIdentifier).map((member) => `${member}: ${local}.${member}`);
  let value = members.length > 0 ? `Object.assign(${code}, { ${members.join(', ')} })` : code;
  // By way of `unknown`, since a wrapper returns an element whatever the component does.
  if (isTyped && hasOwnType) value = `(${value}) as unknown as typeof ${local}`;
  if (value.startsWith('function')) return `export ${isNamed ? '' : 'default '}${value}`;
  return `export ${isNamed ? `const ${name} =` : 'default'} ${value};`;
}

function componentScript(wrapped: Wrapped, style: Style): string {
  const { isTyped, hasJsx } = style;
  // The type that is kept would not fit what `forwardRef` gives.
  const needsForwardRef = style.needsForwardRef && !(isTyped && wrapped.hasOwnType);
  const propsType = needsForwardRef ? 'ComponentPropsWithoutRef' : 'ComponentProps';
  const values = [!hasJsx && 'createElement', needsForwardRef && 'forwardRef'];
  const types = isTyped ? [propsType, needsForwardRef && 'ComponentRef', needsForwardRef && 'Ref'] : [];
  const fromReact = [...values, ...types.map((type) => type && `type ${type}`)].filter(Boolean);
  const typed = (type: string): string => (isTyped ? `: ${type}` : '');
  const functionOf = (more: string, node: string): string =>
    `function ${wrapped.name}(props${typed(`${propsType}<typeof Below>`)}${more}) {\n  return ${node};\n}`;

  const ref = `, ref${typed('Ref<ComponentRef<typeof Below>>')}`;
  const code = needsForwardRef
    ? `forwardRef(${functionOf(ref, hasJsx ? '<Below {...props} ref={ref} />' : 'createElement(Below, { ...props, ref })')})`
    : functionOf('', hasJsx ? '<Below {...props} />' : 'createElement(Below, props)');
  return lines(
    fromReact.length > 0 && `import { ${fromReact.join(', ')} } from 'react';`,
    importOf(wrapped, 'Below'),
    '',
    exportOf(code, 'Below', wrapped, style),
  );
}

const isHookName = (name: string): boolean => /^use\p{Lu}/u.test(name);

function functionScript(wrapped: Wrapped, style: Style): string {
  const local = isHookName(wrapped.name) ? 'useBelow' : 'below';
  const args = `...args${style.isTyped ? `: Parameters<typeof ${local}>` : ''}`;
  const code = `function ${wrapped.name}(${args}) {\n  return ${local}(...args);\n}`;
  return lines(importOf(wrapped, local), '', exportOf(code, local, wrapped, style));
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

  // Only a function or a value has a name such as `formatDate`.
  const isCamelCase = !entity.elem && /^\p{Ll}+\p{Lu}/u.test(entity.block) && isIdentifier(entity.block);
  const name = isCamelCase ? entity.block : componentName(entity);
  const isNamed = allAre('none');
  const traits = all.map(({ traitsOf }) => traitsOf(isNamed ? name : 'default'));
  const [first] = traits;
  const use = isHookName(name) ? 'called' : (first?.use ?? (isCamelCase ? undefined : 'rendered'));
  if (isNamed && (!use || use === 'constructed' || !all.every(({ names }) => names.includes(name)))) {
    return lines('// An export of this file takes the place of the one below.', `export * from '${specifier}';`);
  }
  if (allAre('data') || !use || use === 'constructed') {
    return lines(`import below from '${specifier}';`, '', 'export default below;');
  }
  const members = first?.members.filter((member) => traits.every((each) => each?.members.includes(member))) ?? [];
  const wrapped = { name, specifier, isNamed, members, hasOwnType: first?.hasOwnType ?? false };
  return (use === 'called' ? functionScript : componentScript)(wrapped, style);
}
