/** The pipeline from left to right. A stage may import those before it, but none beside it. */
const STAGES = [
  ['config', 'source', 'php'],
  ['model'],
  ['access'],
  ['frameworks'],
  ['docs', 'diff', 'doctest'],
  ['policy'],
  ['report', 'project'],
  ['gate.ts', 'check.ts', 'generate.ts', 'queries.ts', 'reflection.ts', 'index.ts'],
  ['mcp'],
  ['cli', 'github'],
];

/** Libraries that only one folder may know. */
const CONFINED = {
  'zod|yaml|js-yaml|jsonc-parser': 'config|mcp',
  minimatch: 'source',
  'php-parser': 'php',
  'json-diff': 'diff',
  '@actions|@octokit': 'github',
  '@modelcontextprotocol': 'mcp',
  commander: 'cli',
};

const inSource = (names) => `^src/(${names.join('|')})(/|$)`;

const importsPointLeft = STAGES.flatMap((stage, index) =>
  stage.map((name) => {
    const beside = name.endsWith('.ts') ? [] : stage.filter((other) => other !== name);
    return {
      name: 'imports-point-left',
      from: { path: inSource([name]) },
      to: { path: inSource([...beside, ...STAGES.slice(index + 1).flat()]) },
    };
  }),
);

const librariesStayConfined = Object.entries(CONFINED).map(([libraries, folders]) => ({
  name: 'library-stays-in-its-folder',
  from: { path: '^src/', pathNot: inSource([folders]) },
  to: { path: `node_modules/(${libraries})/` },
}));

const onlyDoctestRunsCode = {
  name: 'only-its-command-reaches-doctest',
  from: { pathNot: '^src/(doctest/|report/doctest|cli/commands/doctest)' },
  to: { path: '^src/doctest/' },
};

const importsResolve = { name: 'imports-resolve', from: {}, to: { couldNotResolve: true } };

export default {
  forbidden: [
    ...importsPointLeft,
    ...librariesStayConfined,
    onlyDoctestRunsCode,
    importsResolve,
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
