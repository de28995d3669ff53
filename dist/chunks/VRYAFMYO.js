import {
  STYLES,
  TEXT,
  checkValue,
  oneOf,
  styleConverter,
  withPublicErrors
} from "./QBTCXKUR.js";

// src/library/convert-key.ts
function convertKey(key, style) {
  return withPublicErrors(() => {
    checkValue("The key", TEXT, key), checkValue("The style", oneOf(STYLES), style);
  }), styleConverter(style)(key);
}

export {
  convertKey
};
