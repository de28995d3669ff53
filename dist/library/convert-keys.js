import {
  convertKeys
} from "../chunks/XVMYYSYH.js";
import "../chunks/6E5ZX4L7.js";
import "../chunks/A7HTJP2E.js";
export {
  convertKeys
};
