const set = (projector, command, value, more) => projector.change({ command, value, ...more });
const act = (projector, command, action, value) => projector.change({ command, action, value });
const times = (count, make) => Array.from({ length: count }, (_item, index) => make(index));

module.exports = { set, act, times };
