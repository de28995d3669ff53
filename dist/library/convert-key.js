import {
  convertKey
} from "../chunks/XIDZHOYR.js";
import "../chunks/A7HTJP2E.js";
export {
  convertKey
};
