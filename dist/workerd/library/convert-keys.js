import {
  convertKeys
} from "../chunk-AK4MAXSS.js";
import "../chunk-S6VPVMHH.js";
export {
  convertKeys
};
