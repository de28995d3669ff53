import {
  convertKeys
} from "../chunks/5XUQE5N6.js";
import "../chunks/T6TFKA3P.js";
import "../chunks/QBTCXKUR.js";
export {
  convertKeys
};
