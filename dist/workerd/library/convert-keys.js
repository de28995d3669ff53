import {
  convertKeys
} from "../chunk-OW6XC2CQ.js";
import "../chunk-BCM5U7A2.js";
export {
  convertKeys
};
