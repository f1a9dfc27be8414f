module.exports = { Required: require('b:Button') };
