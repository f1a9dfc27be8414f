// For the hosts that have no build step. This runs in their process, and leaves the output that a row has to leave.
const fs = require('node:fs');
const path = require('node:path');

/** Loads each entry afresh, and writes `out/<entry>.js`, which prints what the entry did, and `out/messages.json`. */
async function runEntries(root, entries, loadAfresh) {
  const messages = { errors: [], warnings: [] };
  const out = path.join(root, 'out');
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  console.warn = (message) => messages.warnings.push(message);

  for (const entry of entries) {
    const printed = [];
    console.log = (line) => printed.push(`console.log(${JSON.stringify(line)});`);
    try {
      loadAfresh(path.join(root, entry));
      await new Promise((resolve) => setTimeout(resolve));
    } catch (error) {
      messages.errors.push(error.message);
    }
    fs.writeFileSync(path.join(out, `${path.parse(entry).name}.js`), printed.join('\n'));
  }
  fs.writeFileSync(path.join(out, 'messages.json'), JSON.stringify(messages));
}

module.exports = { runEntries };
