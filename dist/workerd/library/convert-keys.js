import {
  convertKeys
} from "../chunk-LOZSEADH.js";
import "../chunk-CIWVIS3H.js";
import "../chunk-QLGT44AP.js";
export {
  convertKeys
};
