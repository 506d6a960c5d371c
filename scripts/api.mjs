// Writes docs/api.md from the library's built types.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from './run.mjs';

const ENTRY = join(ROOT, 'out/library/types/index.d.ts');
const DECLARED = /^(?:export )?(?:declare )?(function|const|class|interface|type) (\w+)/;
const LISTED = /^(export|import) (?:type )?\{([^}]*)\} from '(.*)';/;
/** Types that the exports only name, but whose fields a caller writes or reads. */
const ALSO = {
  'draft/draft.ts': [
    'MotionDraft',
    'CurveDraft',
    'TraceDraft',
    'PosesDraft',
    'PointsDraft',
    'ChainDraft',
    'MechanismDraft',
    'MechanismPin',
  ],
  'linkage/wishes.ts': ['Wishes'],
  'linkage/figures.ts': ['Figures'],
  'linkage/linkage.ts': ['LinkageOf', 'Joint', 'Link', 'Mesh'],
  'parts/settings.ts': ['PartSettings'],
  'parts/loading.ts': ['Loading'],
  'parts/verdict/report.ts': ['VerdictReport'],
};

const besideOf = (file, path) => join(dirname(file), path.replace(/\.ts$/, '.d.ts'));

/** The compiler starts each statement at the margin. A comment there belongs to the statement after it. */
function statementsOf(file) {
  const statements = [];
  let comment = '';
  for (const piece of readFileSync(file, 'utf8').split(/\n(?=[a-z/])/)) {
    if (piece.startsWith('/*'))
      comment = piece
        .replace(/^\s*(\/\*\*|\*\/|\* ?)|\*\/\s*$/gm, '')
        .trim()
        .replace(/\s*\n\s*/g, ' ');
    else {
      statements.push({ comment, code: piece.trim() });
      comment = '';
    }
  }
  return statements;
}

/** `[own name, name in that file, file]` for each name in the lists of imports or exports. */
const listedIn = (file, word) =>
  statementsOf(file).flatMap(({ code }) => {
    const [, kind, names, path] = LISTED.exec(code) ?? [];
    if (kind !== word && word) return [];
    return (names?.split(',') ?? [])
      .map((name) => name.replace('type ', '').trim().split(' as '))
      .filter(([name]) => name)
      .map(([name, own = name]) => [own, name, besideOf(file, path)]);
  });

function declarationsOf(name, file) {
  const own = statementsOf(file).filter(({ code }) => DECLARED.exec(code)?.[2] === name);
  const further = own.length ? undefined : listedIn(file).find(([listed]) => listed === name);
  if (!own.length && !further) throw new Error(`${file} does not declare ${name}.`);
  return further ? declarationsOf(further[1], further[2]) : own;
}

function exportsOf(file) {
  const declared = statementsOf(file).flatMap(
    ({ code }) => (code.startsWith('export ') && DECLARED.exec(code)?.[2]) || [],
  );
  const whole = statementsOf(file).flatMap(({ code }) => /^export \* from '(.*)';/.exec(code)?.[1] ?? []);
  return [
    ...listedIn(file, 'export'),
    ...[...new Set(declared)].map((name) => [name, name, file]),
    ...whole.flatMap((path) => exportsOf(besideOf(file, path))),
  ];
}

const sectionOf = (title, entries) => [
  `## ${title}`,
  ...entries
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'))
    .flatMap(([own, name, file]) => {
      const found = declarationsOf(name, file);
      const code = found
        .map((one) =>
          one.code
            .replace(/^(export )?(declare )?/, '')
            .replace(name, own)
            .replace(/import\(.*?\)\./g, ''),
        )
        .join('\n');
      return [
        `### ${own}`,
        ...new Set(found.map(({ comment }) => comment).filter(Boolean)),
        `\`\`\`ts\n${code}\n\`\`\``,
      ];
    }),
];

export function apiPage() {
  const entries = exportsOf(ENTRY);
  const isType = ([, name, file]) => /^(interface|type)$/.test(DECLARED.exec(declarationsOf(name, file)[0].code)[1]);
  const named = Object.entries(ALSO).flatMap(([path, names]) =>
    names.map((name) => [name, name, besideOf(ENTRY, path)]),
  );
  return `${[
    '# API reference',
    '`node scripts/api.mjs` writes this page from the types. [The library](library.md) shows how to use them.',
    ...sectionOf(
      'Functions and classes',
      entries.filter((entry) => !isType(entry)),
    ),
    ...sectionOf('Types', entries.filter(isType)),
    ...sectionOf('Types that these name, and that are not exported', named),
    ...sectionOf('The namespace algebra', exportsOf(besideOf(ENTRY, 'library/algebra.ts'))),
  ].join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await import('./build.mjs');
  writeFileSync(join(ROOT, 'docs/api.md'), apiPage());
}
