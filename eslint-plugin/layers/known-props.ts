// The props that an entity's files speak of, as far as their text tells.
import type { Node } from '@babel/types';
import { haveSameOwner, nameOrTextOf, parseScript, walk, type Entity, type Project } from '../../levels';

/** A prop's name stands in a type, in a pattern, or after `props.`. */
function nameIn(node: Node): (string | undefined)[] {
  if (node.type === 'TSPropertySignature' || node.type === 'ObjectTypeProperty') return [nameOrTextOf(node.key)];
  if (node.type === 'ObjectPattern')
    return node.properties.map((each) => ('key' in each ? nameOrTextOf(each.key) : undefined));
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return [];
  const holder = nameOrTextOf('property' in node.object ? node.object.property : node.object);
  return holder?.toLowerCase().endsWith('props') ? [nameOrTextOf(node.property)] : [];
}

export function propsReadIn(source: string, path: string): string[] {
  const names: (string | undefined)[] = [];
  const program = parseScript(source, path);
  if (program) walk(program, (node) => void names.push(...nameIn(node)));
  return names.filter((name) => name !== undefined);
}

/** The modifiers that have a file, on any platform. */
export const modsOnDisk = (project: Project, owner: Entity): string[] =>
  [...project.filesOfBlock(owner.block), ...project.foreignFilesOfBlock(owner.block)].flatMap(({ entity }) =>
    haveSameOwner(entity, owner) ? (entity.mod ?? []) : [],
  );
