import {
  convertKeys
} from "../chunks/52XYTLT5.js";
import "../chunks/2MAUFKPO.js";
export {
  convertKeys
};
