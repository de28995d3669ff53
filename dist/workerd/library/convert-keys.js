import {
  convertKeys
} from "../chunk-GICJXPUC.js";
import "../chunk-5QNCHM6D.js";
import "../chunk-WXN5RXLI.js";
export {
  convertKeys
};
