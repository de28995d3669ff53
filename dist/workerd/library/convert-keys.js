import {
  convertKeys
} from "../chunk-FDU72SAE.js";
import "../chunk-4GJRNX3Q.js";
import "../chunk-QLGT44AP.js";
export {
  convertKeys
};
