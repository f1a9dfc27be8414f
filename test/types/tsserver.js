const { spawn } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');
const readline = require('node:readline');

const SERVER = require.resolve('typescript/lib/tsserver.js');
const CURSOR = '│';

/**
 * Starts the server that editors talk to, in a project. Each question takes a file's name and its text, as typed into
 * an editor and not yet saved, with `│` for the cursor. Call `stop` afterwards.
 */
function startEditor(project) {
  const args = [SERVER, '--disableAutomaticTypingAcquisition', '--suppressDiagnosticEvents'];
  const server = spawn(process.execPath, args, { cwd: project.root, stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const waiting = new Map();
  let lastSeq = 0;

  // A message is one line of JSON, after a header that only gives its length.
  readline.createInterface({ input: server.stdout }).on('line', (line) => {
    if (line.startsWith('{')) {
      const message = JSON.parse(line);
      waiting.get(message.request_seq)?.(message);
    }
  });

  /** Any command of the protocol. Gives the body of its answer. */
  async function request(command, parameters) {
    const seq = ++lastSeq;
    const answered = new Promise((resolve) => waiting.set(seq, resolve));
    server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: parameters })}\n`);
    const answer = await Promise.race([answered, exited.then(() => ({ message: 'the server has exited' }))]);
    if (!answer.success) throw new Error(`tsserver, ${command}: ${answer.message}`);
    return answer.body;
  }

  /** Gives the cursor's place, as commands take it. */
  async function open(name, text) {
    const file = project.path(name);
    await request('updateOpen', { openFiles: [{ file, fileContent: text.replace(CURSOR, '') }] });
    const lines = text.split(CURSOR)[0].split('\n');
    return { file, line: lines.length, offset: lines.at(-1).length + 1 };
  }

  return {
    request,
    open,

    async hover(name, text) {
      const { displayString, documentation } = await request('quickinfo', await open(name, text));
      return { text: displayString, documentation };
    },

    async completions(name, text) {
      const { entries } = await request('completionInfo', await open(name, text));
      return entries.map((entry) => entry.name);
    },

    /** The documentation of the completions with these names, by name. */
    async completionDocs(name, text, entryNames) {
      const details = await request('completionEntryDetails', { ...(await open(name, text)), entryNames });
      return Object.fromEntries(
        details.map((entry) => [entry.name, (entry.documentation ?? []).map((part) => part.text).join('')]),
      );
    },

    /** Where "go to definition" leads, with paths from the project's root. */
    async definitions(name, text) {
      const { definitions } = await request('definitionAndBoundSpan', await open(name, text));
      return definitions.map(({ file, start }) => ({ file: path.relative(project.root, file), line: start.line }));
    },

    async errors(name, text) {
      const { file } = await open(name, text);
      return (await request('semanticDiagnosticsSync', { file })).map((error) => error.text);
    },

    async stop() {
      server.stdin.end();
      await exited;
    },
  };
}

module.exports = { startEditor };
