// The module that an import stands for in a server component.
import { formatRequest, type Request } from '../notation/specifier';
import type { Plan } from '../plan/import-plan';
import type { ServerSide } from '../plan/server-side';
import type { Project } from '../project/project';
import { generateModule, quote, type Specifiers } from './module-code';
import type { ModuleQuery } from './module-query';

/** What a host gives when the importer is a server component. */
export interface ServerHost {
  /** The specifier of a `'use client'` module that passes these exports of an import on. */
  readonly boundary: (query: ModuleQuery, names: readonly string[]) => string;
  /** The specifier of a module whose `unreadable(reference, message)` throws when the server looks into the value. */
  readonly guard: string;
}

interface Import {
  readonly project: Project;
  readonly query: ModuleQuery;
  readonly request: Request;
  readonly plan: Plan;
}

interface Host extends Specifiers {
  readonly server: ServerHost;
  readonly moduleFor: (query: ModuleQuery) => string;
}

function references(query: ModuleQuery, side: ServerSide & { kind: 'client' }, server: ServerHost): string[] {
  const { names, data } = side;
  const boundary = quote(server.boundary(query, ['default', ...names]));
  const components = ['default', ...names.filter((name) => !data.includes(name))];
  const guarded = data.flatMap((name, index) => {
    const message =
      `bem-strata: a server component cannot read ${name} from "${query.specifier}", whose declarations run on the ` +
      'client only. Move the value to a file that declares nothing, and import it from there.';
    return [
      `import { ${name} as reference${index} } from ${boundary};`,
      `var guarded${index} = unreadable(reference${index}, ${quote(message)});`,
      `export { guarded${index} as ${name} };`,
    ];
  });
  return [
    `export { ${components.join(', ')} } from ${boundary};`,
    ...(data.length > 0 ? [`import { unreadable } from ${quote(server.guard)};`] : []),
    ...guarded,
  ];
}

export function generateServerModule(
  { project, query, request, plan }: Import,
  side: Exclude<ServerSide, { kind: 'faulty' | 'server' }>,
  host: Host,
): string {
  if (side.kind === 'client') return `${references(query, side, host.server).join('\n')}\n`;
  if (side.kind === 'styles') return side.files.map(({ path }) => `import ${quote(host.file(path))};\n`).join('');

  const specifier = formatRequest({ owner: request.owner, mods: [], below: true });
  const below = host.moduleFor({ specifier, from: project.shown(side.lowest.path) });
  const file = (path: string): string => (side.declared.some((each) => each.path === path) ? below : host.file(path));
  return generateModule({ ...plan, plain: { defaultFrom: side.top } }, { ...host, file });
}
