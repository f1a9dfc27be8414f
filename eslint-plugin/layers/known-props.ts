// The props that an entity's files speak of, as far as their text tells.
import type { Node } from '@babel/types';
import {
  BemError,
  haveSameOwner,
  isRelative,
  nameOrTextOf,
  parseScript,
  readTextFile,
  resolveScript,
  walk,
  type Entity,
  type Project,
} from '../../levels';

/** A prop's name stands in a type, in a pattern, or after `props.`. */
function nameIn(node: Node): (string | undefined)[] {
  if (node.type === 'TSPropertySignature' || node.type === 'ObjectTypeProperty') return [nameOrTextOf(node.key)];
  if (node.type === 'ObjectPattern')
    return node.properties.map((each) => ('key' in each ? nameOrTextOf(each.key) : undefined));
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return [];
  const holder = nameOrTextOf('property' in node.object ? node.object.property : node.object);
  return holder?.toLowerCase().endsWith('props') ? [nameOrTextOf(node.property)] : [];
}

/** The nodes by which a script uses a name as a type, or passes it on. */
const TYPE_USE =
  /^(TS(TypeReference|ExpressionWithTypeArguments|InterfaceHeritage)|GenericTypeAnnotation|ExportSpecifier)$/;

/** The specifiers that may bring a script its types. Other imports would lead through the whole app. */
function typeSources(nodes: readonly Node[]): string[] {
  const used = new Set<string | undefined>();
  for (const use of nodes.filter(({ type }) => TYPE_USE.test(type))) walk(use, (node) => used.add(nameOrTextOf(node)));
  return nodes.flatMap((node) => {
    if (node.type === 'ImportDeclaration')
      return node.specifiers.some(({ local }) => used.has(local.name)) ? node.source.value : [];
    const isExport = node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration';
    return (isExport && node.source?.value) || [];
  });
}

function textIn(path: string): string {
  try {
    return readTextFile(path);
  } catch (error) {
    // A file that cannot be read is the build's to report.
    if (error instanceof BemError) return '';
    throw error;
  }
}

/** The props that a script names, with those of the files that it takes types from by a relative path. */
export function propsReadIn(path: string, source = textIn(path), seen = new Set([path])): string[] {
  const nodes: Node[] = [];
  const program = parseScript(source, path);
  if (program) walk(program, (node) => nodes.push(node));
  const imported = typeSources(nodes).flatMap((specifier) => {
    const file = isRelative(specifier) && resolveScript(path, specifier);
    return file && !seen.has(file) ? propsReadIn(file, textIn(file), seen.add(file)) : [];
  });
  return [...nodes.flatMap(nameIn).filter((name) => name !== undefined), ...imported];
}

/** The modifiers that have a file, on any platform. */
export const modsOnDisk = (project: Project, owner: Entity): string[] =>
  [...project.filesOfBlock(owner.block), ...project.foreignFilesOfBlock(owner.block)].flatMap(({ entity }) =>
    haveSameOwner(entity, owner) ? (entity.mod ?? []) : [],
  );
