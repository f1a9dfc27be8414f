/** The greediest `externals` that servers use: whatever is not a path, and whatever leads through `node_modules`. */
function everyPackage({ request }, callback) {
  const isExternal = !request.includes('!') && (/^[\w@]/.test(request) || /^\..*node_modules/.test(request));
  callback(null, isExternal ? `commonjs ${request}` : undefined);
}

module.exports = { everyPackage };
