import {
  convertKeys
} from "../chunk-B3QIRCY3.js";
import "../chunk-WNN7FHWV.js";
export {
  convertKeys
};
