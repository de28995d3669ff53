import {
  convertKey
} from "../chunk-P3QG34A4.js";
import "../chunk-QLGT44AP.js";
export {
  convertKey
};
