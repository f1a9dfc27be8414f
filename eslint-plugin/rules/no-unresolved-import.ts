import type { Rule } from 'eslint';
import {
  BemError,
  findImports,
  isFault,
  ownImportAt,
  planImport,
  type Fault,
  type Faults,
  type FoundImport,
  type Project,
} from '../../levels';
import { correctSpecifier } from '../correct-specifier';
import { fileOf, platformsOf } from '../platforms';
import { replaceString } from '../syntax';

function faultsOn(project: Project, found: FoundImport, file: string): Faults {
  const request = project.parse(found.specifier, file);
  if (isFault(request)) return { error: request, warnings: [] };
  const { error, warnings } = planImport(project, request, ownImportAt(project, request, file, found));
  // A mistake in a level's script is reported there, by no-hidden-component.
  return { error, warnings: warnings.filter(({ at }) => !at) };
}

/** What the build says on the platform where the import fares best. */
function faultsOf(projects: readonly Project[], found: FoundImport, file: string): readonly Fault[] {
  const errors: Fault[] = [];
  for (const project of projects) {
    const { error, warnings } = faultsOn(project, found, file);
    if (!error) return warnings;
    errors.push(error);
  }
  const telling = errors.find((error) => correctSpecifier(found.specifier, error));
  return telling ? [telling] : errors.slice(0, 1);
}

export const noUnresolvedImport: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a BEM import that resolves to nothing', recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      fault: '{{cause}} {{fix}}',
      config: '{{place}}: {{cause}} {{fix}}',
      correct: 'Import "{{specifier}}".',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const file = fileOf(context);
    const locOf = ({ start, end }: FoundImport) => ({
      start: source.getLocFromIndex(start),
      end: source.getLocFromIndex(end),
    });

    function report(found: FoundImport, fault: Fault): void {
      const specifier = correctSpecifier(found.specifier, fault);
      const fix: Rule.ReportFixer = (fixer) => replaceString(fixer, [found.start, found.end], specifier ?? '');
      const suggest = specifier ? [{ messageId: 'correct', data: { specifier }, fix }] : [];
      context.report({ loc: locOf(found), messageId: 'fault', data: { cause: fault.cause, fix: fault.fix }, suggest });
    }

    return {
      Program() {
        const imports = findImports(source.text, file);
        if (!imports[0]) return;
        const blocksOn = (project: Project): string[] =>
          imports.flatMap(({ specifier }) => {
            const request = project.parse(specifier, file);
            return isFault(request) ? [] : request.owner.block;
          });
        try {
          const projects = platformsOf(context, blocksOn);
          for (const found of imports) faultsOf(projects, found, file).forEach((fault) => report(found, fault));
        } catch (error) {
          if (!(error instanceof BemError)) throw error;
          const { place, line, cause, fix } = error.problem;
          const data = { place: line ? `${place}:${line}` : place, cause, fix };
          context.report({ loc: locOf(imports[0]), messageId: 'config', data });
        }
      },
    };
  },
};
