import {
  convertKey
} from "../chunk-DZ4OHAO6.js";
import "../chunk-WXN5RXLI.js";
export {
  convertKey
};
