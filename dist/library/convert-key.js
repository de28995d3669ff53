import {
  convertKey
} from "../chunks/VRYAFMYO.js";
import "../chunks/QBTCXKUR.js";
export {
  convertKey
};
