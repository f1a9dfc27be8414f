import type { Settings } from './options';
import { callsOf, type Call, type Program, type SourceFile, type Types } from './source-file';

/** The `module` option of an `injectable(…)` call, if it is written out there. */
function moduleOptionOf(t: Types, { node }: Call): boolean | undefined {
  const options = node.arguments[2];
  for (const property of t.isObjectExpression(options) ? options.properties : []) {
    if (!t.isObjectProperty(property) || !t.isBooleanLiteral(property.value)) continue;
    const { key, value } = property;
    if (t.isIdentifier(key, { name: 'module' }) || t.isStringLiteral(key, { value: 'module' })) return value.value;
  }
  return undefined;
}

/** Adds `jest.mock(…)` for the modules of the injected values. babel-jest then moves it above the imports. */
export function mockModules(t: Types, program: Program, file: SourceFile, settings: Settings): void {
  const mocked = new Set<string>();
  const injected = new Set<string>();
  for (const call of callsOf(program, file, 'injectable')) {
    const [real] = call.node.arguments;
    if (!t.isIdentifier(real) || call.scope.getBinding(real.name)?.kind !== 'module') continue;
    const source = file.imports.get(real.name);
    const option = moduleOptionOf(t, call);
    if (source === undefined || option === false) continue;
    injected.add(real.name);
    // By default a module is spared while the file needs something real from it.
    const isAllInjected = [...file.imports].every(([name, from]) => from !== source || injected.has(name));
    if (option || (settings.isMockedByDefault(source) && isAllInjected)) mocked.add(source);
  }

  const mock = (source: string): ReturnType<Types['expressionStatement']> =>
    t.expressionStatement(
      t.callExpression(t.memberExpression(t.identifier('jest'), t.identifier('mock')), [t.stringLiteral(source)]),
    );
  const firstOwn = program.get('body').find((path) => !path.isImportDeclaration());
  if (mocked.size > 0) firstOwn?.insertBefore([...mocked].map(mock));
}
