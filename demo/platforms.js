/** Each is built from common.blocks and its own level, and served under its own name. */
module.exports = ['desktop', 'touch'];
