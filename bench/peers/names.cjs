// The conversion that people write for themselves. It agrees with jsonkeys on plain snake_case keys.
const names = new Map();

function camel(key) {
  let name = names.get(key);
  if (name === undefined) {
    name = (key.includes('_') ? key.toLowerCase() : key).replace(/(?<=[a-z\d])_([a-z\d])/g, (_, letter) =>
      letter.toUpperCase(),
    );
    names.set(key, name);
  }
  return name;
}

function walk(value) {
  if (Array.isArray(value)) return value.map(walk);
  if (typeof value !== 'object' || value === null) return value;
  const copy = {};
  for (const key in value) copy[camel(key)] = walk(value[key]);
  return copy;
}

module.exports = { camel, walk };
