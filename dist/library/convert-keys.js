import {
  convertKeys
} from "../chunks/S37LS2OG.js";
import "../chunks/P2XMSQDH.js";
export {
  convertKeys
};
