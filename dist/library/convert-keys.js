import {
  convertKeys
} from "../chunks/XI5WSUAY.js";
import "../chunks/QFXRGAB6.js";
import "../chunks/A7HTJP2E.js";
export {
  convertKeys
};
