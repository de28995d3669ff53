import {
  convertKeys
} from "../chunks/5WZ7HTLZ.js";
import "../chunks/ZJBPVUGX.js";
export {
  convertKeys
};
