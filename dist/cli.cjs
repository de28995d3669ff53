"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf, __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: !0 });
}, __copyProps = (to, from, except, desc) => {
  if (from && typeof from == "object" || typeof from == "function")
    for (let key of __getOwnPropNames(from))
      !__hasOwnProp.call(to, key) && key !== except && __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: !0 }) : target,
  mod
));

// src/strings/quote.ts
var UNPRINTABLE, SHORT_ESCAPES, LONGEST_QUOTE, printable, literal, quote, shellWord, counted, init_quote = __esm({
  "src/strings/quote.ts"() {
    "use strict";
    UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu, SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" }, LONGEST_QUOTE = 120, printable = (text) => text.replace(
      UNPRINTABLE,
      (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
    ), literal = (text) => printable(JSON.stringify(text)), quote = (text) => literal(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\u2026` : text), shellWord = (text) => /^[\w.=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`, counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  }
});

// src/errors/core-error.ts
var CoreError, invalidOption, init_core_error = __esm({
  "src/errors/core-error.ts"() {
    "use strict";
    CoreError = class extends Error {
      constructor(code, reason, advice) {
        super(reason);
        this.code = code;
        this.advice = advice;
      }
      code;
      advice;
      position;
      path;
      at(path10) {
        return this.path = path10, this;
      }
    }, invalidOption = (reason, advice) => new CoreError("INVALID_OPTION", reason, advice);
  }
});

// src/errors/command-error.ts
function errorIn(file, error) {
  if (error instanceof CommandError && error.file !== void 0) return error;
  if (error instanceof CommandError || error instanceof CoreError)
    return new CommandError(error.message, error.advice, file, error.position);
  let message = error instanceof Error ? error.message : String(error), [reason, advice] = SYSTEM_REASONS[codeOf(error) ?? ""] ?? [message, ""];
  return new CommandError(reason, advice, file);
}
async function inFile(file, work) {
  try {
    return await work();
  } catch (error) {
    throw errorIn(file, error);
  }
}
var CommandError, PipeClosed, SYSTEM_REASONS, codeOf, init_command_error = __esm({
  "src/errors/command-error.ts"() {
    "use strict";
    init_core_error();
    CommandError = class extends Error {
      constructor(reason, advice = "", file, position) {
        super(reason);
        this.advice = advice;
        this.file = file;
        this.position = position;
      }
      advice;
      file;
      position;
    }, PipeClosed = class extends CommandError {
    }, SYSTEM_REASONS = {
      ENOENT: ["No such file or folder", "Check the path."],
      ENOTDIR: ["A part of this path is not a folder", "Check the path."],
      EISDIR: ["This is a folder", "Name a file."],
      EACCES: ["Permission denied", "Check the permissions of the file and of its folder."],
      ELOOP: ["Its links lead round in a circle", "Check the path."],
      EBADF: ["This descriptor is not open for writing", "Open it in the shell, as in 3>>log."],
      ENOSPC: ["No space left on device", "Free some space, or write to another disk."],
      EDQUOT: ["The disk quota is used up", "Free some space, or write to another disk."],
      EFBIG: ["File too large", "Raise the limit on file size, or write to another disk."]
    }, codeOf = (error) => error?.code;
  }
});

// src/io/signals.ts
function removeAll() {
  for (let path10 of temporaryFiles) (0, import_node_fs.rmSync)(path10, { force: !0 });
}
function removeOnExit(path10) {
  if (!isHandling) {
    isHandling = !0, process.once("exit", removeAll);
    for (let signal of SIGNALS)
      process.once(signal, () => {
        removeAll(), process.kill(process.pid, signal);
      });
  }
  return temporaryFiles.add(path10), () => temporaryFiles.delete(path10);
}
var import_node_fs, SIGNALS, temporaryFiles, isHandling, handlesSignals, init_signals = __esm({
  "src/io/signals.ts"() {
    "use strict";
    import_node_fs = require("node:fs"), SIGNALS = "INT TERM HUP QUIT BREAK USR2 ALRM VTALRM PROF XCPU ABRT IO PWR SYS TRAP STKFLT".split(" ").map((name) => `SIG${name}`).filter((signal) => signal !== "SIGPROF" || !process.execArgv.some((flag) => /prof|inspect/.test(flag))), temporaryFiles = /* @__PURE__ */ new Set(), isHandling = !1, handlesSignals = () => isHandling;
  }
});

// src/io/bytes/descriptors.ts
async function* readDescriptor(descriptor) {
  let buffer = spareBuffer ?? Buffer.allocUnsafe(CHUNK_SIZE);
  spareBuffer = void 0;
  try {
    for (; ; ) {
      let length = handlesSignals() ? (await readAsync(descriptor, buffer, 0, CHUNK_SIZE, null)).bytesRead : (0, import_node_fs2.readSync)(descriptor, buffer, 0, CHUNK_SIZE, null);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    if (codeOf(error) === "EAGAIN" && descriptor === STDIN) yield* process.stdin;
    else if (codeOf(error) !== "EOF") throw error;
  } finally {
    spareBuffer = buffer, descriptor !== STDIN && (0, import_node_fs2.closeSync)(descriptor);
  }
}
async function readFile(path10) {
  return readDescriptor(handlesSignals() ? await openAsync(path10, "r") : (0, import_node_fs2.openSync)(path10, "r"));
}
function writeWhenReady(stream, bytes) {
  return stream.listenerCount("error") === 0 && stream.on("error", () => {
  }), new Promise((resolve, reject) => stream.write(bytes, (error) => error ? reject(error) : resolve()));
}
function descriptorSink(descriptor, name) {
  let fail = (error) => {
    throw codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET" ? new PipeClosed("The pipe is closed", "", name) : errorIn(name, error);
  };
  return (bytes) => {
    let written = 0;
    try {
      for (; written < bytes.length; ) written += (0, import_node_fs2.writeSync)(descriptor, bytes, written);
    } catch (error) {
      return (codeOf(error) !== "EAGAIN" || descriptor > STDERR) && fail(error), writeWhenReady(descriptor === STDOUT ? process.stdout : process.stderr, bytes.subarray(written)).catch(
        fail
      );
    }
  };
}
var import_node_fs2, import_node_util, STDIN, STDOUT, STDERR, CHUNK_SIZE, readAsync, openAsync, spareBuffer, init_descriptors = __esm({
  "src/io/bytes/descriptors.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs"), import_node_util = require("node:util");
    init_command_error();
    init_signals();
    STDIN = 0, STDOUT = 1, STDERR = 2, CHUNK_SIZE = 128 * 1024, readAsync = (0, import_node_util.promisify)(import_node_fs2.read), openAsync = (0, import_node_util.promisify)(import_node_fs2.open);
  }
});

// src/io/files/paths.ts
function pathFrom(folder, name) {
  return folder === "." || import_node_path.default.isAbsolute(name) ? name : folder.endsWith("/") || folder.endsWith(import_node_path.default.sep) ? folder + name : folder + import_node_path.default.sep + name;
}
function namesBelow(folder, file) {
  let relative = import_node_path.default.relative(folder, file), names = relative === "" ? [] : relative.split(import_node_path.default.sep);
  return names[0] === ".." || import_node_path.default.isAbsolute(relative) ? void 0 : names;
}
function realPathOnceMade(folder) {
  let parent = import_node_path.default.dirname(folder);
  return (0, import_node_fs3.existsSync)(folder) || parent === folder ? import_node_fs3.realpathSync.native(folder) : import_node_path.default.join(realPathOnceMade(parent), import_node_path.default.basename(folder));
}
var import_node_fs3, import_node_path, isWindows, withSlashes, init_paths = __esm({
  "src/io/files/paths.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs"), import_node_path = __toESM(require("node:path"), 1), isWindows = process.platform === "win32", withSlashes = (file) => isWindows ? file.replaceAll("\\", "/") : file;
  }
});

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports2) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message), Error.captureStackTrace(this, this.constructor), this.name = this.constructor.name, this.code = code, this.exitCode = exitCode, this.nestedError = void 0;
      }
    }, InvalidArgumentError = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message), Error.captureStackTrace(this, this.constructor), this.name = this.constructor.name;
      }
    };
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports2) {
    var { InvalidArgumentError } = require_error(), Argument = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        switch (this.description = description || "", this.variadic = !1, this.parseArg = void 0, this.defaultValue = void 0, this.defaultValueDescription = void 0, this.argChoices = void 0, name[0]) {
          case "<":
            this.required = !0, this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = !1, this._name = name.slice(1, -1);
            break;
          default:
            this.required = !0, this._name = name;
            break;
        }
        this._name.endsWith("...") && (this.variadic = !0, this._name = this._name.slice(0, -3));
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        return previous === this.defaultValue || !Array.isArray(previous) ? [value] : (previous.push(value), previous);
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        return this.defaultValue = value, this.defaultValueDescription = description, this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        return this.parseArg = fn, this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        return this.argChoices = values.slice(), this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg))
            throw new InvalidArgumentError(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          return this.variadic ? this._collectValue(arg, previous) : arg;
        }, this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        return this.required = !0, this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        return this.required = !1, this;
      }
    };
    function humanReadableArgName(arg) {
      let nameOutput = arg.name() + (arg.variadic === !0 ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports2.Argument = Argument;
    exports2.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports2) {
    var { humanReadableArgName } = require_argument(), Help = class {
      constructor() {
        this.helpWidth = void 0, this.minWidthToWrap = 40, this.sortSubcommands = !1, this.sortOptions = !1, this.showGlobalOptions = !1;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        let visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden), helpCommand = cmd._getHelpCommand();
        return helpCommand && !helpCommand._hidden && visibleCommands.push(helpCommand), this.sortSubcommands && visibleCommands.sort((a, b) => a.name().localeCompare(b.name())), visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        let getSortKey = (option) => option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        let visibleOptions = cmd.options.filter((option) => !option.hidden), helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          let removeShort = helpOption.short && cmd._findOption(helpOption.short), removeLong = helpOption.long && cmd._findOption(helpOption.long);
          !removeShort && !removeLong ? visibleOptions.push(helpOption) : helpOption.long && !removeLong ? visibleOptions.push(
            cmd.createOption(helpOption.long, helpOption.description)
          ) : helpOption.short && !removeShort && visibleOptions.push(
            cmd.createOption(helpOption.short, helpOption.description)
          );
        }
        return this.sortOptions && visibleOptions.sort(this.compareOptions), visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        let globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          let visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        return this.sortOptions && globalOptions.sort(this.compareOptions), globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        return cmd._argsDescription && cmd.registeredArguments.forEach((argument) => {
          argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
        }), cmd.registeredArguments.find((argument) => argument.description) ? cmd.registeredArguments : [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        let args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => Math.max(
          max,
          this.displayWidth(
            helper.styleSubcommandTerm(helper.subcommandTerm(command))
          )
        ), 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => Math.max(
          max,
          this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
        ), 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => Math.max(
          max,
          this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
        ), 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => Math.max(
          max,
          this.displayWidth(
            helper.styleArgumentTerm(helper.argumentTerm(argument))
          )
        ), 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        cmd._aliases[0] && (cmdName = cmdName + "|" + cmd._aliases[0]);
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent)
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        let extraInfo = [];
        if (option.argChoices && extraInfo.push(
          // use stringify to match the display of the default value
          `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
        ), option.defaultValue !== void 0 && (option.required || option.optional || option.isBoolean() && typeof option.defaultValue == "boolean") && extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
        ), option.presetArg !== void 0 && option.optional && extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`), option.envVar !== void 0 && extraInfo.push(`env: ${option.envVar}`), extraInfo.length > 0) {
          let extraDescription = `(${extraInfo.join(", ")})`;
          return option.description ? `${option.description} ${extraDescription}` : extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        let extraInfo = [];
        if (argument.argChoices && extraInfo.push(
          // use stringify to match the display of the default value
          `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
        ), argument.defaultValue !== void 0 && extraInfo.push(
          `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
        ), extraInfo.length > 0) {
          let extraDescription = `(${extraInfo.join(", ")})`;
          return argument.description ? `${argument.description} ${extraDescription}` : extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        return items.length === 0 ? [] : [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        let result = /* @__PURE__ */ new Map();
        return unsortedItems.forEach((item) => {
          let group = getGroup(item);
          result.has(group) || result.set(group, []);
        }), visibleItems.forEach((item) => {
          let group = getGroup(item);
          result.has(group) || result.set(group, []), result.get(group).push(item);
        }), result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        let termWidth = helper.padWidth(cmd, helper), helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ], commandDescription = helper.commandDescription(cmd);
        commandDescription.length > 0 && (output = output.concat([
          helper.boxWrap(
            helper.styleCommandDescription(commandDescription),
            helpWidth
          ),
          ""
        ]));
        let argumentList = helper.visibleArguments(cmd).map((argument) => callFormatItem(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
          helper.styleArgumentDescription(helper.argumentDescription(argument))
        ));
        if (output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        ), this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        ).forEach((options, group) => {
          let optionList = options.map((option) => callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option))
          ));
          output = output.concat(this.formatItemList(group, optionList, helper));
        }), helper.showGlobalOptions) {
          let globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option))
          ));
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        return this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        ).forEach((commands, group) => {
          let commandList = commands.map((sub) => callFormatItem(
            helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
            helper.styleSubcommandDescription(helper.subcommandDescription(sub))
          ));
          output = output.concat(this.formatItemList(group, commandList, helper));
        }), output.join(`
`);
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => word === "[options]" ? this.styleOptionText(word) : word === "[command]" ? this.styleSubcommandText(word) : word[0] === "[" || word[0] === "<" ? this.styleArgumentText(word) : this.styleCommandText(word)).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => word === "[options]" ? this.styleOptionText(word) : word[0] === "[" || word[0] === "<" ? this.styleArgumentText(word) : this.styleSubcommandText(word)).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        let itemIndentStr = " ".repeat(2);
        if (!description) return itemIndentStr + term;
        let paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        ), spacerWidth = 2, remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - 2, formattedDescription;
        return remainingWidth < this.minWidthToWrap || helper.preformatted(description) ? formattedDescription = description : formattedDescription = helper.boxWrap(description, remainingWidth).replace(
          /\n/g,
          `
` + " ".repeat(termWidth + spacerWidth)
        ), itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        let rawLines = str.split(/\r\n|\n/), chunkPattern = /[\s]*[^\s]+/g, wrappedLines = [];
        return rawLines.forEach((line) => {
          let chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()], sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            let visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk), sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            let nextChunk = chunk.trimStart();
            sumChunks = [nextChunk], sumWidth = this.displayWidth(nextChunk);
          }), wrappedLines.push(sumChunks.join(""));
        }), wrappedLines.join(`
`);
      }
    };
    function stripColor(str) {
      let sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports2.Help = Help;
    exports2.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports2) {
    var { InvalidArgumentError } = require_error(), Option3 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags, this.description = description || "", this.required = flags.includes("<"), this.optional = flags.includes("["), this.variadic = /\w\.\.\.[>\]]$/.test(flags), this.mandatory = !1;
        let optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag, this.long = optionFlags.longFlag, this.negate = !1, this.long && (this.negate = this.long.startsWith("--no-")), this.defaultValue = void 0, this.defaultValueDescription = void 0, this.presetArg = void 0, this.envVar = void 0, this.parseArg = void 0, this.hidden = !1, this.argChoices = void 0, this.conflictsWith = [], this.implied = void 0, this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        return this.defaultValue = value, this.defaultValueDescription = description, this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        return this.presetArg = arg, this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        return this.conflictsWith = this.conflictsWith.concat(names), this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        return typeof impliedOptionValues == "string" && (newImplied = { [impliedOptionValues]: !0 }), this.implied = Object.assign(this.implied || {}, newImplied), this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        return this.envVar = name, this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        return this.parseArg = fn, this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = !0) {
        return this.mandatory = !!mandatory, this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = !0) {
        return this.hidden = !!hide, this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        return previous === this.defaultValue || !Array.isArray(previous) ? [value] : (previous.push(value), previous);
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        return this.argChoices = values.slice(), this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg))
            throw new InvalidArgumentError(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          return this.variadic ? this._collectValue(arg, previous) : arg;
        }, this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        return this.long ? this.long.replace(/^--/, "") : this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        return this.negate ? camelcase(this.name().replace(/^no-/, "")) : camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        return this.helpGroupHeading = heading, this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    }, DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map(), this.negativeOptions = /* @__PURE__ */ new Map(), this.dualOptions = /* @__PURE__ */ new Set(), options.forEach((option) => {
          option.negate ? this.negativeOptions.set(option.attributeName(), option) : this.positiveOptions.set(option.attributeName(), option);
        }), this.negativeOptions.forEach((value, key) => {
          this.positiveOptions.has(key) && this.dualOptions.add(key);
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        let optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return !0;
        let preset = this.negativeOptions.get(optionKey).presetArg, negativeValue = preset !== void 0 ? preset : !1;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => str2 + word[0].toUpperCase() + word.slice(1));
    }
    function splitOptionFlags(flags) {
      let shortFlag, longFlag, shortFlagExp = /^-[^-]$/, longFlagExp = /^--[^-]/, flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0]) && (shortFlag = flagParts.shift()), longFlagExp.test(flagParts[0]) && (longFlag = flagParts.shift()), !shortFlag && shortFlagExp.test(flagParts[0]) && (shortFlag = flagParts.shift()), !shortFlag && longFlagExp.test(flagParts[0]) && (shortFlag = longFlag, longFlag = flagParts.shift()), flagParts[0].startsWith("-")) {
        let unsupportedFlag = flagParts[0], baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        throw /^-[^-][^-]/.test(unsupportedFlag) ? new Error(
          `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
        ) : shortFlagExp.test(unsupportedFlag) ? new Error(`${baseError}
- too many short flags`) : longFlagExp.test(unsupportedFlag) ? new Error(`${baseError}
- too many long flags`) : new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports2.Option = Option3;
    exports2.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports2) {
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > 3)
        return Math.max(a.length, b.length);
      let d = [];
      for (let i = 0; i <= a.length; i++)
        d[i] = [i];
      for (let j = 0; j <= b.length; j++)
        d[0][j] = j;
      for (let j = 1; j <= b.length; j++)
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          a[i - 1] === b[j - 1] ? cost = 0 : cost = 1, d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          ), i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && (d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1));
        }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      let searchingOptions = word.startsWith("--");
      searchingOptions && (word = word.slice(2), candidates = candidates.map((candidate) => candidate.slice(2)));
      let similar = [], bestDistance = 3, minSimilarity = 0.4;
      return candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        let distance = editDistance(word, candidate), length = Math.max(word.length, candidate.length);
        (length - distance) / length > minSimilarity && (distance < bestDistance ? (bestDistance = distance, similar = [candidate]) : distance === bestDistance && similar.push(candidate));
      }), similar.sort((a, b) => a.localeCompare(b)), searchingOptions && (similar = similar.map((candidate) => `--${candidate}`)), similar.length > 1 ? `
(Did you mean one of ${similar.join(", ")}?)` : similar.length === 1 ? `
(Did you mean ${similar[0]}?)` : "";
    }
    exports2.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports2) {
    var EventEmitter = require("node:events").EventEmitter, childProcess = require("node:child_process"), path10 = require("node:path"), fs = require("node:fs"), process2 = require("node:process"), { Argument, humanReadableArgName } = require_argument(), { CommanderError: CommanderError2 } = require_error(), { Help, stripColor } = require_help(), { Option: Option3, DualOptions } = require_option(), { suggestSimilar } = require_suggestSimilar(), Command = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super(), this.commands = [], this.options = [], this.parent = null, this._allowUnknownOption = !1, this._allowExcessArguments = !1, this.registeredArguments = [], this._args = this.registeredArguments, this.args = [], this.rawArgs = [], this.processedArgs = [], this._scriptPath = null, this._name = name || "", this._optionValues = {}, this._optionValueSources = {}, this._storeOptionsAsProperties = !1, this._actionHandler = null, this._executableHandler = !1, this._executableFile = null, this._executableDir = null, this._defaultCommandName = null, this._exitCallback = null, this._aliases = [], this._combineFlagAndOptionalValue = !0, this._description = "", this._summary = "", this._argsDescription = void 0, this._enablePositionalOptions = !1, this._passThroughOptions = !1, this._lifeCycleHooks = {}, this._showHelpAfterError = !1, this._showSuggestionAfterError = !0, this._savedState = null, this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write3) => write3(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        }, this._hidden = !1, this._helpOption = void 0, this._addImplicitHelpCommand = void 0, this._helpCommand = void 0, this._helpConfiguration = {}, this._helpGroupHeading = void 0, this._defaultCommandGroup = void 0, this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        return this._outputConfiguration = sourceCommand._outputConfiguration, this._helpOption = sourceCommand._helpOption, this._helpCommand = sourceCommand._helpCommand, this._helpConfiguration = sourceCommand._helpConfiguration, this._exitCallback = sourceCommand._exitCallback, this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties, this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue, this._allowExcessArguments = sourceCommand._allowExcessArguments, this._enablePositionalOptions = sourceCommand._enablePositionalOptions, this._showHelpAfterError = sourceCommand._showHelpAfterError, this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError, this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        let result = [];
        for (let command = this; command; command = command.parent)
          result.push(command);
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc, opts = execOpts;
        typeof desc == "object" && desc !== null && (opts = desc, desc = null), opts = opts || {};
        let [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/), cmd = this.createCommand(name);
        return desc && (cmd.description(desc), cmd._executableHandler = !0), opts.isDefault && (this._defaultCommandName = cmd._name), cmd._hidden = !!(opts.noHelp || opts.hidden), cmd._executableFile = opts.executableFile || null, args && cmd.arguments(args), this._registerCommand(cmd), cmd.parent = this, cmd.copyInheritedSettings(this), desc ? this : cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        return configuration === void 0 ? this._helpConfiguration : (this._helpConfiguration = configuration, this);
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        return configuration === void 0 ? this._outputConfiguration : (this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        }, this);
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = !0) {
        return typeof displayHelp != "string" && (displayHelp = !!displayHelp), this._showHelpAfterError = displayHelp, this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = !0) {
        return this._showSuggestionAfterError = !!displaySuggestion, this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name)
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        return opts = opts || {}, opts.isDefault && (this._defaultCommandName = cmd._name), (opts.noHelp || opts.hidden) && (cmd._hidden = !0), this._registerCommand(cmd), cmd.parent = this, cmd._checkForBrokenPassThrough(), this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        let argument = this.createArgument(name, description);
        return typeof parseArg == "function" ? argument.default(defaultValue).argParser(parseArg) : argument.default(parseArg), this.addArgument(argument), this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        return names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        }), this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        let previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic)
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0)
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        return this.registeredArguments.push(argument), this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs == "boolean")
          return this._addImplicitHelpCommand = enableOrNameAndArgs, enableOrNameAndArgs && this._defaultCommandGroup && this._initCommandGroup(this._getHelpCommand()), this;
        let nameAndArgs = enableOrNameAndArgs ?? "help [command]", [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/), helpDescription = description ?? "display help for command", helpCommand = this.createCommand(helpName);
        return helpCommand.helpOption(!1), helpArgs && helpCommand.arguments(helpArgs), helpDescription && helpCommand.description(helpDescription), this._addImplicitHelpCommand = !0, this._helpCommand = helpCommand, (enableOrNameAndArgs || description) && this._initCommandGroup(helpCommand), this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        return typeof helpCommand != "object" ? (this.helpCommand(helpCommand, deprecatedDescription), this) : (this._addImplicitHelpCommand = !0, this._helpCommand = helpCommand, this._initCommandGroup(helpCommand), this);
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        return this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help")) ? (this._helpCommand === void 0 && this.helpCommand(void 0, void 0), this._helpCommand) : null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        let allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event))
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        return this._lifeCycleHooks[event] ? this._lifeCycleHooks[event].push(listener) : this._lifeCycleHooks[event] = [listener], this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        return fn ? this._exitCallback = fn : this._exitCallback = (err) => {
          if (err.code !== "commander.executeSubCommandAsync")
            throw err;
        }, this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        this._exitCallback && this._exitCallback(new CommanderError2(exitCode, code, message)), process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        let listener = (args) => {
          let expectedArgsCount = this.registeredArguments.length, actionArgs = args.slice(0, expectedArgsCount);
          return this._storeOptionsAsProperties ? actionArgs[expectedArgsCount] = this : actionArgs[expectedArgsCount] = this.opts(), actionArgs.push(this), fn.apply(this, actionArgs);
        };
        return this._actionHandler = listener, this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option3(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            let message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        let matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          let matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option), this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        let knownBy = (cmd) => [cmd.name()].concat(cmd.aliases()), alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          let existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|"), newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command), this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        let oname = option.name(), name = option.attributeName();
        if (option.negate) {
          let positiveLongFlag = option.long.replace(/^--no-/, "--");
          this._findOption(positiveLongFlag) || this.setOptionValueWithSource(
            name,
            option.defaultValue === void 0 ? !0 : option.defaultValue,
            "default"
          );
        } else option.defaultValue !== void 0 && this.setOptionValueWithSource(name, option.defaultValue, "default");
        let handleOptionValue = (val, invalidValueMessage, valueSource) => {
          val == null && option.presetArg !== void 0 && (val = option.presetArg);
          let oldValue = this.getOptionValue(name);
          val !== null && option.parseArg ? val = this._callParseArg(option, val, oldValue, invalidValueMessage) : val !== null && option.variadic && (val = option._collectValue(val, oldValue)), val == null && (option.negate ? val = !1 : option.isBoolean() || option.optional ? val = !0 : val = ""), this.setOptionValueWithSource(name, val, valueSource);
        };
        return this.on("option:" + oname, (val) => {
          let invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        }), option.envVar && this.on("optionEnv:" + oname, (val) => {
          let invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "env");
        }), this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags == "object" && flags instanceof Option3)
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        let option = this.createOption(flags, description);
        if (option.makeOptionMandatory(!!config.mandatory), typeof fn == "function")
          option.default(defaultValue).argParser(fn);
        else if (fn instanceof RegExp) {
          let regex = fn;
          fn = (val, def) => {
            let m = regex.exec(val);
            return m ? m[0] : def;
          }, option.default(defaultValue).argParser(fn);
        } else
          option.default(fn);
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: !0 },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = !0) {
        return this._combineFlagAndOptionalValue = !!combine, this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = !0) {
        return this._allowUnknownOption = !!allowUnknown, this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = !0) {
        return this._allowExcessArguments = !!allowExcess, this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = !0) {
        return this._enablePositionalOptions = !!positional, this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = !0) {
        return this._passThroughOptions = !!passThrough, this._checkForBrokenPassThrough(), this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions)
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = !0) {
        if (this.options.length)
          throw new Error("call .storeOptionsAsProperties() before adding options");
        if (Object.keys(this._optionValues).length)
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        return this._storeOptionsAsProperties = !!storeAsProperties, this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        return this._storeOptionsAsProperties ? this[key] : this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        return this._storeOptionsAsProperties ? this[key] = value : this._optionValues[key] = value, this._optionValueSources[key] = source, this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        return this._getCommandAndAncestors().forEach((cmd) => {
          cmd.getOptionValueSource(key) !== void 0 && (source = cmd.getOptionValueSource(key));
        }), source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv))
          throw new Error("first parameter to parse must be array or undefined");
        if (parseOptions = parseOptions || {}, argv === void 0 && parseOptions.from === void 0) {
          process2.versions?.electron && (parseOptions.from = "electron");
          let execArgv = process2.execArgv ?? [];
          (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) && (parseOptions.from = "eval");
        }
        argv === void 0 && (argv = process2.argv), this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1], userArgs = argv.slice(2);
            break;
          case "electron":
            process2.defaultApp ? (this._scriptPath = argv[1], userArgs = argv.slice(2)) : userArgs = argv.slice(1);
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        return !this._name && this._scriptPath && this.nameFromFilename(this._scriptPath), this._name = this._name || "program", userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        let userArgs = this._prepareUserArgs(argv, parseOptions);
        return this._parseCommand([], userArgs), this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        let userArgs = this._prepareUserArgs(argv, parseOptions);
        return await this._parseCommand([], userArgs), this;
      }
      _prepareForParse() {
        this._savedState === null ? this.saveStateBeforeParse() : this.restoreStateBeforeParse();
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name, this._scriptPath = null, this.rawArgs = [], this._optionValues = { ...this._savedState._optionValues }, this._optionValueSources = { ...this._savedState._optionValueSources }, this.args = [], this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        let executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory", executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = !1, sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          let localBin = path10.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path10.extname(baseName))) return;
          let foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
        }
        this._checkForMissingMandatoryOptions(), this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`, executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path10.resolve(
            path10.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            let legacyName = path10.basename(
              this._scriptPath,
              path10.extname(this._scriptPath)
            );
            legacyName !== this._name && (localFile = findFile(
              executableDir,
              `${legacyName}-${subcommand._name}`
            ));
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path10.extname(executableFile));
        let proc;
        process2.platform !== "win32" ? launchWithNode ? (args.unshift(executableFile), args = incrementNodeInspectorPort(process2.execArgv).concat(args), proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" })) : proc = childProcess.spawn(executableFile, args, { stdio: "inherit" }) : (this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name
        ), args.unshift(executableFile), args = incrementNodeInspectorPort(process2.execArgv).concat(args), proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" })), proc.killed || ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"].forEach((signal) => {
          process2.on(signal, () => {
            proc.killed === !1 && proc.exitCode === null && proc.kill(signal);
          });
        });
        let exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1, exitCallback ? exitCallback(
            new CommanderError2(
              code,
              "commander.executeSubCommandAsync",
              "(close)"
            )
          ) : process2.exit(code);
        }), proc.on("error", (err) => {
          if (err.code === "ENOENT")
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          else if (err.code === "EACCES")
            throw new Error(`'${executableFile}' not executable`);
          if (!exitCallback)
            process2.exit(1);
          else {
            let wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err, exitCallback(wrappedError);
          }
        }), this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        let subCommand = this._findCommand(commandName);
        subCommand || this.help({ error: !0 }), subCommand._prepareForParse();
        let promiseChain;
        return promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        ), promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler)
            this._executeSubCommand(subCommand, operands.concat(unknown));
          else
            return subCommand._parseCommand(operands, unknown);
        }), promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        subcommandName || this.help();
        let subCommand = this._findCommand(subcommandName);
        return subCommand && !subCommand._executableHandler && subCommand.help(), this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          arg.required && this.args[i] == null && this.missingArgument(arg.name());
        }), !(this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) && this.args.length > this.registeredArguments.length && this._excessArguments(this.args);
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        let myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            let invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        let processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          declaredArg.variadic ? index < this.args.length ? (value = this.args.slice(index), declaredArg.parseArg && (value = value.reduce((processed, v) => myParseArg(declaredArg, v, processed), declaredArg.defaultValue))) : value === void 0 && (value = []) : index < this.args.length && (value = this.args[index], declaredArg.parseArg && (value = myParseArg(declaredArg, value, declaredArg.defaultValue))), processedArgs[index] = value;
        }), this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        return promise?.then && typeof promise.then == "function" ? promise.then(() => fn()) : fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise, hooks = [];
        return this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        }), event === "postAction" && hooks.reverse(), hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => hookDetail.callback(hookDetail.hookedCommand, this));
        }), result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        return this._lifeCycleHooks[event] !== void 0 && this._lifeCycleHooks[event].forEach((hook) => {
          result = this._chainOrCall(result, () => hook(this, subCommand));
        }), result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        let parsed = this.parseOptions(unknown);
        if (this._parseOptionsEnv(), this._parseOptionsImplied(), operands = operands.concat(parsed.operands), unknown = parsed.unknown, this.args = operands.concat(unknown), operands && this._findCommand(operands[0]))
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name())
          return this._dispatchHelpCommand(operands[1]);
        if (this._defaultCommandName)
          return this._outputHelpIfRequested(unknown), this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName && this.help({ error: !0 }), this._outputHelpIfRequested(parsed.unknown), this._checkForMissingMandatoryOptions(), this._checkForConflictingOptions();
        let checkForUnknownOptions = () => {
          parsed.unknown.length > 0 && this.unknownOption(parsed.unknown[0]);
        }, commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions(), this._processArguments();
          let promiseChain;
          return promiseChain = this._chainOrCallHooks(promiseChain, "preAction"), promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          ), this.parent && (promiseChain = this._chainOrCall(promiseChain, () => {
            this.parent.emit(commandEvent, operands, unknown);
          })), promiseChain = this._chainOrCallHooks(promiseChain, "postAction"), promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent))
          checkForUnknownOptions(), this._processArguments(), this.parent.emit(commandEvent, operands, unknown);
        else if (operands.length) {
          if (this._findCommand("*"))
            return this._dispatchSubcommand("*", operands, unknown);
          this.listenerCount("command:*") ? this.emit("command:*", operands, unknown) : this.commands.length ? this.unknownCommand() : (checkForUnknownOptions(), this._processArguments());
        } else this.commands.length ? (checkForUnknownOptions(), this.help({ error: !0 })) : (checkForUnknownOptions(), this._processArguments());
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (name)
          return this.commands.find(
            (cmd) => cmd._name === name || cmd._aliases.includes(name)
          );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0 && cmd.missingMandatoryOptionValue(anOption);
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        let definedNonDefaultOptions = this.options.filter((option) => {
          let optionKey = option.attributeName();
          return this.getOptionValue(optionKey) === void 0 ? !1 : this.getOptionValueSource(optionKey) !== "default";
        });
        definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        ).forEach((option) => {
          let conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          conflictingAndDefined && this._conflictingOption(option, conflictingAndDefined);
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        let operands = [], unknown = [], dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        let negativeNumberArg = (arg) => /^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg) ? !this._getCommandAndAncestors().some(
          (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
        ) : !1, activeVariadicOption = null, activeGroup = null, i = 0;
        for (; i < args.length || activeGroup; ) {
          let arg = activeGroup ?? args[i++];
          if (activeGroup = null, arg === "--") {
            dest === unknown && dest.push(arg), dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          if (activeVariadicOption = null, maybeOption(arg)) {
            let option = this._findOption(arg);
            if (option) {
              if (option.required) {
                let value = args[i++];
                value === void 0 && this.optionMissingArgument(option), this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i])) && (value = args[i++]), this.emit(`option:${option.name()}`, value);
              } else
                this.emit(`option:${option.name()}`);
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            let option = this._findOption(`-${arg[1]}`);
            if (option) {
              option.required || option.optional && this._combineFlagAndOptionalValue ? this.emit(`option:${option.name()}`, arg.slice(2)) : (this.emit(`option:${option.name()}`), activeGroup = `-${arg.slice(2)}`);
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            let index = arg.indexOf("="), option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg)) && (dest = unknown), (this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg), unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          let result = {}, len = this.options.length;
          for (let i = 0; i < len; i++) {
            let key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        ), typeof this._showHelpAfterError == "string" ? this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`) : this._showHelpAfterError && (this._outputConfiguration.writeErr(`
`), this.outputHelp({ error: !0 }));
        let config = errorOptions || {}, exitCode = config.exitCode || 1, code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            let optionKey = option.attributeName();
            (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) && (option.required || option.optional ? this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]) : this.emit(`optionEnv:${option.name()}`));
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        let dualHelper = new DualOptions(this.options), hasCustomOptionValue = (optionKey) => this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        let message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        let message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        let message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        let findBestOptionFromValue = (option2) => {
          let optionKey = option2.attributeName(), optionValue = this.getOptionValue(optionKey), negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          ), positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          return negativeOption && (negativeOption.presetArg === void 0 && optionValue === !1 || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg) ? negativeOption : positiveOption || option2;
        }, getErrorMessage = (option2) => {
          let bestOption = findBestOptionFromValue(option2), optionKey = bestOption.attributeName();
          return this.getOptionValueSource(optionKey) === "env" ? `environment variable '${bestOption.envVar}'` : `option '${bestOption.flags}'`;
        }, message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [], command = this;
          do {
            let moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags), command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        let message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        let expected = this.registeredArguments.length, s = expected === 1 ? "" : "s", message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        let unknownName = this.args[0], suggestion = "";
        if (this._showSuggestionAfterError) {
          let candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name()), command.alias() && candidateNames.push(command.alias());
          }), suggestion = suggestSimilar(unknownName, candidateNames);
        }
        let message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str, flags = flags || "-V, --version", description = description || "output the version number";
        let versionOption = this.createOption(flags, description);
        return this._versionOptionName = versionOption.attributeName(), this._registerOption(versionOption), this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`), this._exit(0, "commander.version", str);
        }), this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        return str === void 0 && argsDescription === void 0 ? this._description : (this._description = str, argsDescription && (this._argsDescription = argsDescription), this);
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        return str === void 0 ? this._summary : (this._summary = str, this);
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler && (command = this.commands[this.commands.length - 1]), alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        let matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          let existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        return command._aliases.push(alias), this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        return aliases === void 0 ? this._aliases : (aliases.forEach((alias) => this.alias(alias)), this);
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          let args = this.registeredArguments.map((arg) => humanReadableArgName(arg));
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        return this._usage = str, this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        return str === void 0 ? this._name : (this._name = str, this);
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        return heading === void 0 ? this._helpGroupHeading ?? "" : (this._helpGroupHeading = heading, this);
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        return heading === void 0 ? this._defaultCommandGroup ?? "" : (this._defaultCommandGroup = heading, this);
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        return heading === void 0 ? this._defaultOptionGroup ?? "" : (this._defaultOptionGroup = heading, this);
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        this._defaultOptionGroup && !option.helpGroupHeading && option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        this._defaultCommandGroup && !cmd.helpGroup() && cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        return this._name = path10.basename(filename, path10.extname(filename)), this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path11) {
        return path11 === void 0 ? this._executableDir : (this._executableDir = path11, this);
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        let helper = this.createHelp(), context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        let text = helper.formatHelp(this, helper);
        return context.hasColors ? text : this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        let error = !!contextOptions.error, baseWrite, hasColors, helpWidth;
        return error ? (baseWrite = (str) => this._outputConfiguration.writeErr(str), hasColors = this._outputConfiguration.getErrHasColors(), helpWidth = this._outputConfiguration.getErrHelpWidth()) : (baseWrite = (str) => this._outputConfiguration.writeOut(str), hasColors = this._outputConfiguration.getOutHasColors(), helpWidth = this._outputConfiguration.getOutHelpWidth()), { error, write: (str) => (hasColors || (str = this._outputConfiguration.stripColor(str)), baseWrite(str)), hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        typeof contextOptions == "function" && (deprecatedCallback = contextOptions, contextOptions = void 0);
        let outputContext = this._getOutputContext(contextOptions), eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext)), this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback && (helpInformation = deprecatedCallback(helpInformation), typeof helpInformation != "string" && !Buffer.isBuffer(helpInformation)))
          throw new Error("outputHelp callback must return a string or a Buffer");
        outputContext.write(helpInformation), this._getHelpOption()?.long && this.emit(this._getHelpOption().long), this.emit("afterHelp", eventContext), this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        return typeof flags == "boolean" ? (flags ? (this._helpOption === null && (this._helpOption = void 0), this._defaultOptionGroup && this._initOptionGroup(this._getHelpOption())) : this._helpOption = null, this) : (this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        ), (flags || description) && this._initOptionGroup(this._helpOption), this);
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        return this._helpOption === void 0 && this.helpOption(void 0, void 0), this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        return this._helpOption = option, this._initOptionGroup(option), this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        exitCode === 0 && contextOptions && typeof contextOptions != "function" && contextOptions.error && (exitCode = 1), this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        let allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position))
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        let helpEvent = `${position}Help`;
        return this.on(helpEvent, (context) => {
          let helpStr;
          typeof text == "function" ? helpStr = text({ error: context.error, command: context.command }) : helpStr = text, helpStr && context.write(`${helpStr}
`);
        }), this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        let helpOption = this._getHelpOption();
        helpOption && args.find((arg) => helpOption.is(arg)) && (this.outputHelp(), this._exit(0, "commander.helpDisplayed", "(outputHelp)"));
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect"))
          return arg;
        let debugOption, debugHost = "127.0.0.1", debugPort = "9229", match;
        return (match = arg.match(/^(--inspect(-brk)?)$/)) !== null ? debugOption = match[1] : (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null ? (debugOption = match[1], /^\d+$/.test(match[3]) ? debugPort = match[3] : debugHost = match[3]) : (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null && (debugOption = match[1], debugHost = match[3], debugPort = match[4]), debugOption && debugPort !== "0" ? `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}` : arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return !1;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return !0;
    }
    exports2.Command = Command;
    exports2.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports2) {
    var { Argument } = require_argument(), { Command } = require_command(), { CommanderError: CommanderError2, InvalidArgumentError } = require_error(), { Help } = require_help(), { Option: Option3 } = require_option();
    exports2.program = new Command();
    exports2.createCommand = (name) => new Command(name);
    exports2.createOption = (flags, description) => new Option3(flags, description);
    exports2.createArgument = (name, description) => new Argument(name, description);
    exports2.Command = Command;
    exports2.Option = Option3;
    exports2.Argument = Argument;
    exports2.Help = Help;
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError;
    exports2.InvalidOptionArgumentError = InvalidArgumentError;
  }
});

// package.json
var version, init_package = __esm({
  "package.json"() {
    version = "0.1.0";
  }
});

// src/strings/unicode.ts
function unicodePattern(source) {
  let pattern;
  return () => pattern ??= new RegExp(source, "u");
}
var init_unicode = __esm({
  "src/strings/unicode.ts"() {
    "use strict";
  }
});

// src/rules/casing/character-kinds.ts
function kindsOf(key) {
  let codes = [];
  for (let at = 0; at < key.length && at < LONGEST_SHORT_KEY && key.charCodeAt(at) < 128; at++)
    codes.push(ASCII_KINDS[key.charCodeAt(at)]);
  if (codes.length === key.length) return String.fromCharCode(...codes);
  let kinds = "";
  for (let character of key) {
    let kind = character < "\x80" ? asciiKind(character) : unicodeKind(character);
    kinds += character.length === 1 ? kind : kind + (kind === "?" ? "?" : "m");
  }
  return kinds;
}
function asciiKind(character) {
  return character >= "a" && character <= "z" ? "a" : character >= "A" && character <= "Z" ? "A" : character >= "0" && character <= "9" ? "0" : character === "_" || character === "-" || character === " " ? character : "?";
}
function unicodeKind(character) {
  return LETTER().test(character) ? character.toLowerCase() !== character ? "A" : character.toUpperCase() === character ? "o" : "a" : MARK().test(character) ? "m" : DIGIT().test(character) ? "0" : "?";
}
var LETTER, MARK, DIGIT, LONGEST_SHORT_KEY, ASCII_KINDS, init_character_kinds = __esm({
  "src/rules/casing/character-kinds.ts"() {
    "use strict";
    init_unicode();
    LETTER = unicodePattern("\\p{L}"), MARK = unicodePattern("\\p{M}"), DIGIT = unicodePattern("\\p{Nd}"), LONGEST_SHORT_KEY = 100, ASCII_KINDS = Array.from({ length: 128 }, (_, code) => asciiKind(String.fromCharCode(code)).charCodeAt(0));
  }
});

// src/rules/casing/column.ts
function withoutAccents(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").normalize("NFC").replace(/[^ -~]/gu, (character) => kindsOf(character)[0] === "m" ? "" : character);
}
function inAscii(character) {
  let letter = character.toLowerCase();
  return LETTERS.split(" ").find((entry) => entry.startsWith(letter))?.slice(1) ?? ` u${letter.codePointAt(0)?.toString(16)} `;
}
function fnv1a(text) {
  return (new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 16777619), 2166136261) >>> 0).toString(16).padStart(8, "0");
}
function columnName(key, wordsIn) {
  if (COLUMN.test(key)) return key;
  let text = withoutAccents(key).replace(APOSTROPHES, "").replace(/^ +/, ""), isSigned = /^[+-]/.test(text) && kindsOf(text.slice(1, 3)).startsWith("0"), underscores = isSigned ? 0 : text.search(/[^_$@-]|$/), spelledOut = text.slice(underscores).replace(isSigned ? /^.|[%#&]/g : /[%#&]/g, (symbol) => ` ${SYMBOLS[symbol]} `), words = wordsIn(spelledOut).join(" ").replace(/[^ -~]/gu, inAscii).toLowerCase().trim().replace(/ +/g, "_");
  return cutToColumn(("_".repeat(underscores) + words).replace(/^(?=\d|$)/, "_"), key);
}
var COLUMN, LONGEST, KEPT_BEFORE_HASH, SYMBOLS, LETTERS, APOSTROPHES, cutToColumn, init_column = __esm({
  "src/rules/casing/column.ts"() {
    "use strict";
    init_character_kinds();
    COLUMN = /^[a-z_][a-z\d_]{0,62}$/, LONGEST = 63, KEPT_BEFORE_HASH = 54, SYMBOLS = { "%": "pct", "#": "num", "&": "and", "+": "plus", "-": "minus" }, LETTERS = "\xDFss \xE6ae \u0153oe \xF8o \u0142l \u0140l \u0111d \xF0d \xFEth \u0127h \u0131i \u0133ij \u0138k \u0149n \u014Bn \u017Fs \u0167t \u01C6dz \u01C9lj \u01CCnj \u01F3dz \uFB00ff \uFB01fi \uFB02fl \uFB03ffi \uFB04ffl \uFB05st \uFB06st", APOSTROPHES = /['\u2018\u2019\u02bc]/g;
    cutToColumn = (name, key) => name.length > LONGEST ? `${name.slice(0, KEPT_BEFORE_HASH)}_${fnv1a(key)}` : name;
  }
});

// src/rules/casing/names.ts
function skip(key, characters, from, to) {
  let index = from;
  for (; index < to && characters.includes(key.charAt(index)); ) index++;
  return index;
}
function skipBack(key, characters, from, to) {
  let index = to;
  for (; index > from && characters.includes(key.charAt(index - 1)); ) index--;
  return index;
}
function partsOf(key) {
  if (!HAS_ENDS_TO_CUT.test(key)) return { lead: "", core: key, trail: "", kinds: kindsOf(key) };
  let start = skip(key, " ", 0, key.length), end = skipBack(key, " ", start, key.length), coreStart = skip(key, LEADING_SIGNS, start, end), coreEnd = skipBack(key, TRAILING_SIGNS, coreStart, end), core = key.slice(coreStart, coreEnd);
  return { lead: key.slice(start, coreStart), core, trail: key.slice(coreEnd, end), kinds: kindsOf(core) };
}
var LEADING_SIGNS, TRAILING_SIGNS, HAS_ENDS_TO_CUT, SHORTEST_HASH, isHash, isName, init_names = __esm({
  "src/rules/casing/names.ts"() {
    "use strict";
    init_character_kinds();
    LEADING_SIGNS = "_$@#-", TRAILING_SIGNS = "_$", HAS_ENDS_TO_CUT = /^[ _$@#-]|[ _$]$/, SHORTEST_HASH = 16;
    isHash = (core) => core.length >= SHORTEST_HASH && !/[^\da-f-]/i.test(core) && /\d/.test(core) && core.replaceAll("-", "").length >= SHORTEST_HASH, isName = ({ core, kinds }) => /^(?:[Aao][^?]*|0+[Aao][^?0]*)$/.test(kinds) && /[Aa]/.test(kinds) && !isHash(core);
  }
});

// src/rules/casing/separators.ts
function partByPart(convert, separators) {
  let longestFirst = separators.toSorted((a, b) => b.length - a.length), separator = new RegExp(`(${longestFirst.map(escapeRegExp).join("|")})`);
  return (key) => key.split(separator).map((part, index) => index % 2 === 0 ? convert(part) : part).join("");
}
var escapeRegExp, init_separators = __esm({
  "src/rules/casing/separators.ts"() {
    "use strict";
    escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  }
});

// src/rules/casing/words.ts
function skipKind(kinds, kind, from) {
  let index = from;
  for (; kinds[index] === kind; ) index++;
  return index;
}
function leadsLowerCase({ core, kinds }, index) {
  let next = skipKind(kinds, "m", index + 1);
  return kinds[next] === "a" && (core[next] !== "s" || kinds[next + 1] === "a" || kinds[next + 1] === "m");
}
function endOfWord(parts, start) {
  let { kinds } = parts, allCapitals = kinds[start] !== "a", index = start + 1;
  for (; !isSeparator(kinds[index]); index++)
    if (kinds[index] === "a") allCapitals = !1;
    else if (kinds[index] === "A" && (!allCapitals || leadsLowerCase(parts, index))) break;
  return index;
}
function endOfAcronym({ core, kinds }, start, acronyms) {
  for (let acronym of acronyms.longestFirst) {
    if (!(core.charAt(start).toLowerCase() === acronym.charAt(0).toLowerCase()) || !core.startsWith(acronym.slice(1), start + 1)) continue;
    let stemEnd = start + acronym.length, end = skipKind(kinds, "0", core[stemEnd] === "s" ? stemEnd + 1 : stemEnd);
    if (isSeparator(kinds[end]) || kinds[end] === "A") return end;
  }
}
function acronymsAt(parts, start, acronyms) {
  let { kinds } = parts, found = [], from = start;
  for (let end = endOfAcronym(parts, from, acronyms); end; end = endOfAcronym(parts, from, acronyms)) {
    if (found.push({ start: from, end }), isSeparator(kinds[end]) || kinds[end - 1] === "a" || leadsLowerCase(parts, end)) return found;
    from = end;
  }
  return [];
}
function splitWords(parts, acronyms) {
  let words = [], start = 0;
  for (; start < parts.kinds.length; ) {
    if (isSeparator(parts.kinds[start])) {
      start++;
      continue;
    }
    let count = words.length;
    if (acronyms.longestFirst.length > 0) for (let word of acronymsAt(parts, start, acronyms)) words.push(word);
    words.length === count && words.push({ start, end: endOfWord(parts, start) }), start = words.at(-1).end;
  }
  return words;
}
function splitAtDigits({ core, kinds }, { start, end }, acronyms) {
  return acronyms.has(core.slice(start, end)) ? [{ start, end }] : Array.from(kinds.slice(start, end).matchAll(/^0*[^0]+|0[0m]*|[^0]+/g), ({ index, 0: piece }) => ({
    start: start + index,
    end: start + index + piece.length
  }));
}
var Acronyms, isSeparator, init_words = __esm({
  "src/rules/casing/words.ts"() {
    "use strict";
    Acronyms = class {
      longestFirst;
      lowerCase;
      constructor(listed) {
        this.longestFirst = listed.toSorted((a, b) => b.length - a.length), this.lowerCase = new Set(listed.map((acronym) => acronym.toLowerCase()));
      }
      /** Spells a word as listed, if it is an acronym, its plural, or an acronym with a number: "ids" => "IDs". */
      spell(word) {
        if (this.lowerCase.size === 0) return;
        let lower2 = word.toLowerCase();
        for (let acronym of this.longestFirst) {
          let stem = acronym.toLowerCase(), ending = lower2.slice(stem.length);
          if (lower2.startsWith(stem) && /^s?\d*$/.test(ending)) return acronym + ending;
        }
      }
      has(word) {
        return this.lowerCase.has(word.toLowerCase());
      }
    }, isSeparator = (kind) => kind === void 0 || kind === "_" || kind === "-" || kind === " " || kind === "?";
  }
});

// src/rules/casing/styles.ts
function capitalize(text) {
  let length = (text.codePointAt(0) ?? 0) > 65535 ? 2 : 1;
  return upper(text.slice(0, length)) + text.slice(length);
}
function wordsOf(parts, acronyms, splitDigits) {
  let words = splitWords(parts, acronyms);
  return splitDigits ? words.flatMap((word) => splitAtDigits(parts, word, acronyms)) : words;
}
function respell(parts, spelling, acronyms, splitDigits) {
  let { core, kinds } = parts, fits = spelling.fits(kinds);
  if (fits && !splitDigits && acronyms.longestFirst.length === 0) return core;
  let words = wordsOf(parts, acronyms, splitDigits), result = "", previousEnd = 0;
  for (let index = 0; index < words.length; index++) {
    let { start, end } = words[index];
    fits && start > previousEnd ? result += core.slice(previousEnd, start) : index > 0 && (result += spelling.separator || (kinds[previousEnd - 1] === "0" && kinds[start] === "0" ? "_" : ""));
    let word = core.slice(start, end), acronym = acronyms.spell(word), letters = fits && !acronym ? word : spelling.letters(word), hasCapital = fits && kinds[start] === "A";
    result += index < spelling.capitalsFrom ? letters : acronym ?? (hasCapital ? letters : capitalize(letters)), previousEnd = end;
  }
  return fits ? result + core.slice(previousEnd) : result;
}
function stableForm(key, convert) {
  let forms = [key];
  for (let form = convert(key); form !== forms.at(-1); form = convert(form)) {
    let seen = forms.indexOf(form);
    if (seen >= 0) return forms.slice(seen).sort()[0];
    forms.push(form);
  }
  return forms.at(-1);
}
function wholeKeyConverter(style, options) {
  if (style === "lower") return lower;
  if (style === "upper") return upper;
  if (style === "capitalize") return capitalize;
  let acronyms = new Acronyms(options.acronyms ?? []), { splitDigits = !1 } = options;
  if (style === "column") {
    let wordsIn = (core) => wordsOf({ lead: "", core, trail: "", kinds: kindsOf(core) }, acronyms, splitDigits).map(
      ({ start, end }) => core.slice(start, end)
    );
    return (key) => columnName(key, wordsIn);
  }
  let convert = (key) => {
    let parts = partsOf(key);
    return (options.allKeys ? /[Aao0]/.test(parts.kinds) : isName(parts)) ? parts.lead + respell(parts, SPELLINGS[style], acronyms, splitDigits) + parts.trail : key;
  };
  return (key) => stableForm(key, convert);
}
function styleConverter(style, options = {}) {
  let convertWhole = wholeKeyConverter(style, options);
  if (!options.keepSeparator?.length) return convertWhole;
  let convert = partByPart(convertWhole, options.keepSeparator);
  return (key) => stableForm(key, convert);
}
var WORD_STYLES, STYLES, isWordStyle, lower, upper, isJoined, SPELLINGS, init_styles = __esm({
  "src/rules/casing/styles.ts"() {
    "use strict";
    init_character_kinds();
    init_column();
    init_names();
    init_separators();
    init_words();
    WORD_STYLES = ["camel", "snake", "pascal", "kebab", "constant"], STYLES = [...WORD_STYLES, "column", "lower", "upper", "capitalize"], isWordStyle = (style) => WORD_STYLES.includes(style), lower = (text) => text.toLowerCase(), upper = (text) => text.toUpperCase();
    isJoined = (kinds) => !/[- ?]|(?<!0)_|_(?!0)/.test(kinds), SPELLINGS = {
      camel: { fits: (kinds) => isJoined(kinds) && !/^0*A/.test(kinds), separator: "", letters: lower, capitalsFrom: 1 },
      pascal: {
        fits: (kinds) => isJoined(kinds) && kinds.indexOf("a") > 0,
        separator: "",
        letters: lower,
        capitalsFrom: 0
      },
      snake: { fits: (kinds) => !/[-A ?]/.test(kinds), separator: "_", letters: lower, capitalsFrom: 1 / 0 },
      kebab: { fits: (kinds) => !/[_A ?]/.test(kinds), separator: "-", letters: lower, capitalsFrom: 1 / 0 },
      constant: { fits: (kinds) => !/[-a ?]/.test(kinds), separator: "_", letters: upper, capitalsFrom: 1 / 0 }
    };
  }
});

// src/rules/options/kinds.ts
var isWithin, isListOf, isRecord, isPair, edits, oneOf, STYLE, SWITCH, TEXT, MAP, SEPARATOR, SCHEMA, PATTERNS, RENAMES, REPLACEMENTS, SEPARATORS, ACRONYMS, LEVELS, INDENT, init_kinds = __esm({
  "src/rules/options/kinds.ts"() {
    "use strict";
    init_character_kinds();
    init_styles();
    isWithin = (value, least, most) => Number.isInteger(value) && value >= least && value <= most, isListOf = (value, accepts) => Array.isArray(value) && Array.from(value).every((item) => typeof item == "string" && accepts(item)), isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]", isPair = (value) => isListOf(value, () => !0) && value.length === 2, edits = (example) => ({
      accepts: (value) => (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
      wanted: `an object of strings, such as ${example}`
    }), oneOf = (choices) => ({
      accepts: (value) => choices.includes(value),
      wanted: `one of ${choices.join(", ")}`,
      choices
    }), STYLE = oneOf(STYLES), SWITCH = { accepts: (value) => typeof value == "boolean", wanted: "true or false" }, TEXT = { accepts: (value) => typeof value == "string", wanted: "a string" }, MAP = {
      accepts: (value) => Array.isArray(value) || isRecord(value),
      wanted: "an array of names, or an object from keys to names"
    }, SEPARATOR = { accepts: (value) => TEXT.accepts(value) && value !== "", wanted: "text, such as _" }, SCHEMA = {
      accepts: (value) => isRecord(value) || SWITCH.accepts(value),
      wanted: "a JSON Schema"
    }, PATTERNS = {
      accepts: (value) => isListOf(value, () => !0),
      wanted: 'a list of patterns, such as ["user_id", "rates.*"]'
    }, RENAMES = edits('{"x-*": "*"}'), REPLACEMENTS = edits('{".": "_"}'), SEPARATORS = {
      accepts: (value) => isListOf(value, (text) => text !== ""),
      wanted: 'a list of texts that are not empty, such as [".", "__"]'
    }, ACRONYMS = {
      accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
      wanted: "a list of words made of letters and digits, such as ID and OAuth"
    }, LEVELS = {
      accepts: (value) => isWithin(value, 1, 1 / 0),
      wanted: "a whole number from 1"
    }, INDENT = {
      accepts: (value) => value === "tab" || isWithin(value, 0, 10),
      wanted: "a number from 0 to 10, or tab"
    };
  }
});

// src/rules/options/table.ts
function given(options) {
  return Object.entries(options).filter(([name, value]) => value !== void 0 && value !== !1 && Object.hasOwn(OPTIONS, name)).map(([name, value]) => ({ value, ...OPTIONS[name] }));
}
var OPTIONS, flagOf, reachOf, asksForSomething, renamesKeys, renamesOnlyNames, init_table = __esm({
  "src/rules/options/table.ts"() {
    "use strict";
    init_styles();
    init_kinds();
    OPTIONS = {
      to: { kind: oneOf([...STYLES, "decode", "encode"]), reach: (style) => isWordStyle(style) ? "names" : "any" },
      map: { kind: MAP },
      keepUnknown: { kind: SWITCH, isModifier: !0 },
      rename: { kind: RENAMES },
      replace: { kind: REPLACEMENTS },
      prefix: { kind: TEXT },
      suffix: { kind: TEXT },
      acronyms: { kind: ACRONYMS, reach: "names", isModifier: !0 },
      splitDigits: { kind: SWITCH, reach: "names", isModifier: !0 },
      keepSeparator: { kind: SEPARATORS, isModifier: !0 },
      allKeys: { kind: SWITCH, isModifier: !0 },
      allowCollisions: { kind: SWITCH, reach: "none", isModifier: !0 },
      duplicates: { kind: oneOf(["error", "first", "last"]), reach: "none" },
      schema: { kind: SCHEMA, isModifier: !0, reach: "none" },
      asSchema: { kind: SWITCH, isModifier: !0, reach: "none" },
      keep: { kind: PATTERNS, isModifier: !0, reach: "none" },
      only: { kind: PATTERNS, isModifier: !0, reach: "none" },
      depth: { kind: LEVELS, isModifier: !0, reach: "none" },
      drop: { kind: PATTERNS, reach: "none" },
      pick: { kind: PATTERNS, reach: "none" },
      values: { kind: oneOf(["lower", "upper"]), reach: "none" },
      strict: { kind: SWITCH, reach: "none" },
      lines: { kind: SWITCH, reach: "none" },
      unwrap: { kind: TEXT, reach: "none" },
      flatten: { reach: "none", kind: SEPARATOR },
      indent: { kind: INDENT, reach: "none" },
      compact: { kind: SWITCH, reach: "none" },
      sortKeys: { kind: SWITCH, reach: "none" }
    }, flagOf = (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    reachOf = ({ reach = "any", value }) => value === "" ? "none" : typeof reach == "function" ? reach(value) : reach, asksForSomething = (options) => given(options).some(({ isModifier }) => !isModifier), renamesKeys = (options) => given(options).some((option) => !option.isModifier && reachOf(option) !== "none"), renamesOnlyNames = (options) => given(options).every((option) => reachOf(option) !== "any");
  }
});

// src/cli/arguments/rule-flags.ts
var extend, wholeNumber, repeatable, commaSeparated, pair, renamePair, replacePair, FLAGS_OF_OPTIONS, init_rule_flags = __esm({
  "src/cli/arguments/rule-flags.ts"() {
    "use strict";
    init_core_error();
    init_styles();
    init_quote();
    extend = (previous, items) => [...previous ?? [], ...items], wholeNumber = (text) => /^\d+$/.test(text) ? Number(text) : text, repeatable = (text, previous) => extend(previous, [text]), commaSeparated = (text, previous) => extend(previous, text.trim().split(/\s*,\s*/)), pair = (flag, example, withoutEscapes) => (text, previous) => {
      let [from] = /^(?:\\.|[^\\=])*=/s.exec(text) ?? [];
      if (!from) throw invalidOption(`${flag} ${quote(text)} has no =`, `Write both sides, as in ${flag} '${example}'.`);
      return extend(previous, [[withoutEscapes(from).slice(0, -1), withoutEscapes(text.slice(from.length))]]);
    }, renamePair = pair(
      "--rename",
      "x-*=*",
      (side) => side.replace(/\\./gs, (escaped) => escaped === "\\=" ? "=" : escaped)
    ), replacePair = pair("--replace", ".=_", (side) => side.replace(/\\(\\(?=\\*=)|=)/g, "$1")), FLAGS_OF_OPTIONS = {
      to: { group: "Names", short: "t", argument: "style", help: `${STYLES.join(", ")}; or decode, encode with --map` },
      map: { group: "Names", short: "m", argument: "file", help: "rename keys as this JSON array or object lists them" },
      keepUnknown: { group: "Names", help: "let keys that the map lacks through decode and encode" },
      rename: {
        group: "Names",
        argument: "pattern=name",
        help: "rename matching keys: .user.id=uid, 'x-*=*'",
        fromFlag: renamePair
      },
      replace: { group: "Names", argument: "text=text", help: "replace text in each key: .=_", fromFlag: replacePair },
      prefix: { group: "Names", argument: "text", help: "add text before each key" },
      suffix: { group: "Names", argument: "text", help: "add text after each key" },
      acronyms: {
        group: "Names",
        argument: "words",
        help: "words to read as one and write as listed: ID,URL",
        fromFlag: commaSeparated
      },
      splitDigits: { group: "Names", help: "make a word of digits: address1 to address_1" },
      keepSeparator: {
        group: "Names",
        argument: "text",
        help: "convert the parts between these one by one",
        fromFlag: repeatable
      },
      allKeys: { group: "Names", help: "also convert keys that look like data" },
      allowCollisions: { group: "Names", help: "write both keys when two get the same name" },
      duplicates: { group: "Names", argument: "action", help: "for a name that an object holds twice: error, first, last" },
      schema: { group: "Which keys", argument: "file", help: "change only the keys that this JSON Schema declares" },
      asSchema: { group: "Which keys", help: "the input is a schema: rename the properties in it" },
      keep: { group: "Which keys", argument: "pattern", help: "leave matching keys as they are", fromFlag: repeatable },
      only: { group: "Which keys", argument: "pattern", help: "change only matching keys", fromFlag: repeatable },
      depth: {
        group: "Which keys",
        argument: "n",
        help: "change only the outer n levels of objects",
        fromFlag: wholeNumber
      },
      drop: { group: "Which keys", argument: "pattern", help: "remove matching members", fromFlag: repeatable },
      pick: { group: "Which keys", argument: "path", help: "remove all but the matching members", fromFlag: repeatable },
      values: { group: "Which keys", argument: "case", help: "make string values lower or upper case" },
      strict: { group: "Input", help: "accept RFC 8259 JSON only" },
      lines: { group: "Input", help: "read one record a line, and write only whole records" },
      unwrap: { group: "Input", argument: "path", help: "write the elements of this array, one a line: . or .items" },
      flatten: { group: "Names", argument: "separator", help: "join the keys of nested objects with this text" },
      indent: { group: "Layout", argument: "n|tab", help: "lay out as JSON.stringify does", fromFlag: wholeNumber },
      compact: { group: "Layout", short: "c", help: "put each value on one line" },
      sortKeys: { group: "Layout", short: "S", help: "sort members by their new names" }
    };
  }
});

// src/rules/key-map.ts
function codeAt(position) {
  let head = Math.floor(position / LETTERS2.length);
  return (head > 0 ? codeAt(head - 1) : "") + LETTERS2.charAt(position % LETTERS2.length);
}
function namesByCode(map) {
  let entries = Array.isArray(map) ? Array.from(map, (name, position) => [codeAt(position), name]) : Object.entries(map), names = /* @__PURE__ */ new Map();
  for (let [code, name] of entries) {
    if (typeof name != "string") {
      let entry = Array.isArray(map) ? `Entry ${names.size + 1}` : `The entry for ${quote(code)}`;
      throw invalidOption(`${entry} in the map is not a string`, "Write every name in double quotes.");
    }
    names.set(code, name);
  }
  return names;
}
function codesByName(names) {
  let codes = /* @__PURE__ */ new Map();
  for (let [code, name] of names) {
    if (codes.has(name))
      throw invalidOption(`The map lists ${quote(name)} twice, so it has no single code`, "List each name once.");
    codes.set(name, code);
  }
  return codes;
}
var isDecodeOrEncode, LETTERS2, init_key_map = __esm({
  "src/rules/key-map.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    isDecodeOrEncode = (to) => to === "decode" || to === "encode", LETTERS2 = "abcdefghijklmnopqrstuvwxyz";
  }
});

// src/inspect/judge/vocabulary.ts
function saysKeyedBy(words) {
  let at = words.slice(0, -1).findIndex((word) => word === "by" || word === "per"), before = words[at - 1] ?? "";
  return at >= 0 && (!before.endsWith("ed") || ["grouped", "keyed", "indexed"].includes(before));
}
function saysCustom(words) {
  let [last = "", before = ""] = words.toReversed(), hasAdjective = words.slice(0, -1).some((word) => CUSTOM_ADJECTIVES.has(word));
  return OWNED_CONTAINERS.has(last) ? hasAdjective || OWNERS.has(before) : last === "defined" || OTHER_CONTAINERS.has(last) && (words.includes("custom") || words.includes("defined"));
}
function hintIn(parent) {
  let words = wordsOf2(parent), last = words.at(-1) ?? "", isIn = (names) => names.has(last) || names.has(words.slice(-2).join("_"));
  return isIn(CUSTOM) || saysCustom(words) ? "custom" : isIn(KEYED) || saysKeyedBy(words) || last === "map" && words.length > 1 ? "keyed" : isIn(PAIRS) ? "pairs" : isIn(LIKELY) || isIn(OTHER_CONTAINERS) && CUSTOM_ADJECTIVES.has(words[0]) ? "likely" : isIn(POSSIBLE) ? "possible" : isPlural(last) && !isIn(RECORDS) && !isIn(LIKE_FIELDS) ? "plural" : void 0;
}
function soundsLikeField(key) {
  let words = wordsOf2(key);
  return FIELD_ENDINGS.has(words.at(-1) ?? "") || words.length > 1 && (FIELD_STARTS.has(words[0]) || isPlural(words.at(-1)));
}
var wordSet, wordsOf2, CUSTOM, CUSTOM_ADJECTIVES, OWNERS, OWNED_CONTAINERS, OTHER_CONTAINERS, KEYED, PAIRS, LIKELY, POSSIBLE, RECORDS, LIKE_FIELDS, IRREGULAR_PLURALS, WRAPPERS, isPlural, isWrapperName, holdsLikeFields, FIELD_ENDINGS, FIELD_STARTS, RECORD_KEYS, isRecordKey, init_vocabulary = __esm({
  "src/inspect/judge/vocabulary.ts"() {
    "use strict";
    wordSet = (...lines) => new Set(lines.join(" ").split(" ")), wordsOf2 = (key = "") => (key.slice(-64).match(/[A-Z]?[a-z]+|[A-Z]+(?:s(?![a-z])|(?![a-z]))/g) ?? []).map(
      (word) => word.toLowerCase()
    ), CUSTOM = wordSet(
      "custom extra extras traits merge_fields merge_vars template_data dynamic_data unique_args additional_data extra_data"
    ), CUSTOM_ADJECTIVES = wordSet("custom defined extra additional extended arbitrary dynamic"), OWNERS = wordSet("user app client public private unsafe organization org session message event group person"), OWNED_CONTAINERS = wordSet("fields attributes attrs properties props metadata vars variables params parameters"), OTHER_CONTAINERS = wordSet("data details info values dimensions metrics args claims context meta keys payload"), KEYED = wordSet(
      "dependencies require require_dev resolutions translations localizations locales vars variables inputs outputs dict",
      "dictionary lookup mapping definitions defs facets aggregations aggs histogram substitutions",
      "feature_flags toggles experiments slots"
    ), PAIRS = wordSet(
      "headers trailers cookies labels annotations tags selector env envs environ secrets scripts aliases baggage sysctls",
      "connection_strings query_params query_parameters string_parameters path_params path_parameters query_string",
      "string_data binary_data driver_opts form_data app_settings"
    ), LIKELY = wordSet(
      "metadata environment rates args arguments kwargs query params parameters flags map index counts mappings overrides",
      "header form distribution breakdown metric features"
    ), POSSIBLE = wordSet(
      "properties props attributes attrs fields values settings options opts details config configuration dimensions",
      "metrics stats statistics data meta context claims permissions capabilities limits totals contents ids"
    ), RECORDS = wordSet(
      "preferences analytics credentials coordinates bounds specs dates timestamps timings hits changes defaults terms",
      "restrictions requirements constraints entities points minutes seconds bytes aws tls dns os ios sms cors gps https"
    ), LIKE_FIELDS = wordSet("links relationships thumbnails images sizes urls embedded"), IRREGULAR_PLURALS = wordSet("children people criteria"), WRAPPERS = wordSet("data value values items entries entry map fields results result content all"), isPlural = (word) => /[^sui]s$/.test(word) || IRREGULAR_PLURALS.has(word);
    isWrapperName = (parent) => WRAPPERS.has(wordsOf2(parent).join("_")), holdsLikeFields = (parent) => LIKE_FIELDS.has(wordsOf2(parent).at(-1) ?? ""), FIELD_ENDINGS = wordSet(
      "id ids name type types status url urls uri href code description message date value count email title data number",
      "time key address version state size text country token at by to from source total category city error password",
      "username location enabled disabled limit details path timestamp amount method info errors content mode link start",
      "end created updated modified phone length active price action reason currency metadata level page result format",
      "duration rate height width offset latitude longitude body options role order color required score unit position",
      "default reference settings quantity summary period available identifier balance priority config index scope weight",
      "timezone cost interval percent percentage max min uuid prefix suffix range timeout seconds minutes hours days ms",
      "millis bytes allowed policy label kind items tax fee discount threshold ratio hash port host on only used"
    ), FIELD_STARTS = wordSet("is has can allow enable use show total max min num last first default current next");
    RECORD_KEYS = wordSet(
      "id uid name type kind value url href description version count total total_count enabled created_at updated_at",
      "request_id has_more creation_timestamp resource_version namespace page limit offset"
    ), isRecordKey = (key) => RECORD_KEYS.has(wordsOf2(key).join("_"));
  }
});

// src/inspect/judge/format-tags.ts
var EXTENDED_JSON_WITH_FIELDS, EXTENDED_JSON_TAGS, OPERATORS_WITH_FIELDS, COMMON_OPERATORS, isDollarTag, isExtendedJsonTag, hasFixedFields, isMongoTag, DYNAMO_TAGS, init_format_tags = __esm({
  "src/inspect/judge/format-tags.ts"() {
    "use strict";
    init_vocabulary();
    EXTENDED_JSON_WITH_FIELDS = ["$binary", "$regularExpression", "$timestamp"], EXTENDED_JSON_TAGS = wordSet(
      "$oid $symbol $numberInt $numberLong $numberDouble $numberDecimal $uuid $code $dbPointer $date $minKey $maxKey",
      ...EXTENDED_JSON_WITH_FIELDS
    ), OPERATORS_WITH_FIELDS = wordSet(
      "$lookup $graphLookup $unwind $merge $geoNear $bucket $bucketAuto $replaceRoot $setWindowFields $fill $convert",
      "$reduce $zip $sortArray $dateToString $dateFromString $dateFromParts $dateAdd $dateSubtract $dateDiff $dateTrunc",
      "$top $topN $bottom $bottomN $accumulator $changeStream $collStats $search $vectorSearch"
    ), COMMON_OPERATORS = wordSet(
      "$match $group $project $sort $set $inc $push $eq $ne $gt $gte $lt $lte $in $regex $db"
    ), isDollarTag = (key) => /^\$[a-z][A-Za-z\d]*$/.test(key), isExtendedJsonTag = (key) => EXTENDED_JSON_TAGS.has(key), hasFixedFields = (tag = "") => EXTENDED_JSON_WITH_FIELDS.includes(tag) || OPERATORS_WITH_FIELDS.has(tag), isMongoTag = (key) => isExtendedJsonTag(key) || OPERATORS_WITH_FIELDS.has(key) || COMMON_OPERATORS.has(key), DYNAMO_TAGS = /* @__PURE__ */ new Map([
      ["S", /^string$/],
      ["N", /^(string|number)$/],
      ["B", /^string$/],
      ["BOOL", /^boolean$/],
      ["NULL", /^boolean$/],
      ["M", /^object$/],
      ["L", /^\[/],
      ["SS", /^\[/],
      ["NS", /^\[/],
      ["BS", /^\[/]
    ]);
  }
});

// src/inspect/warnings/watch.ts
function withSegments(pattern, at, count, change) {
  let segments = pattern.match(/(?:\\.|[^.])+/gs), start = segments.flatMap((segment, index) => segment === "**" ? [] : [index]).at(at), changed = segments.toSpliced(start, count, change(segments.slice(start, start + count)));
  return (pattern.startsWith(".") ? "." : "") + changed.join(".");
}
function watched(plan, watchers) {
  let active = watchers.filter((watcher) => watcher !== void 0);
  return active.length === 0 ? plan : {
    ...plan,
    onNewKey(seen) {
      for (let watcher of active) watcher.see(seen);
    }
  };
}
var MAX_KEYS, LONGEST_KEY, isShort, keyCount, asFlag, init_watch = __esm({
  "src/inspect/warnings/watch.ts"() {
    "use strict";
    init_quote();
    MAX_KEYS = 5e3, LONGEST_KEY = 200, isShort = ({ key, parent = "" }) => key.length <= LONGEST_KEY && parent.length <= LONGEST_KEY, keyCount = (count, isFull) => `${isFull ? "at least " : ""}${counted(count, "key")}`, asFlag = ({ option, pattern, name }) => `--${option} ${shellWord(name === void 0 ? pattern : `${pattern}=${name}`)}`;
  }
});

// src/inspect/judge/house-style.ts
var STYLES2, styleOf, HouseStyle, init_house_style = __esm({
  "src/inspect/judge/house-style.ts"() {
    "use strict";
    STYLES2 = Object.entries({
      plain: /^[a-z][a-z\d]*$/,
      camel: /^[a-z][A-Za-z\d]*$/,
      constant: /^[A-Z][A-Z\d_]+$/,
      pascal: /^[A-Z][A-Za-z\d]*$/,
      snake: /^[a-z\d_]+$/,
      kebab: /^[a-z\d-]+$/,
      heading: /^\S+( \S+)+$/
    }), styleOf = (key) => {
      let core = key.replace(/^[_$@#]+/, "");
      return STYLES2.find(([, pattern]) => pattern.test(core))?.[0] ?? "other";
    }, HouseStyle = class {
      votersByStyle = /* @__PURE__ */ new Map();
      addVote(parent, key) {
        let style = styleOf(key), voters = this.votersByStyle.get(style) ?? /* @__PURE__ */ new Set();
        voters.size < 1e3 && this.votersByStyle.set(style, voters.add(parent));
      }
      /** A parent that turns out to hold a dictionary says nothing about the producer. */
      removeVoter(parent) {
        for (let voters of this.votersByStyle.values()) voters.delete(parent);
      }
      /** Counts the votes of all parents but these. */
      without(parents) {
        let votes = /* @__PURE__ */ new Map();
        for (let [style, voters] of this.votersByStyle)
          votes.set(style, voters.size - parents.filter((parent) => voters.has(parent)).length);
        let votesFor = (style) => votes.get(style) ?? 0, total = STYLES2.reduce((sum, [style]) => sum + (style === "plain" ? 0 : votesFor(style)), 0);
        return {
          hasHouseStyle: total > 0,
          isForeign(key) {
            let style = styleOf(key);
            return style === "plain" || style === "other" ? style === "other" : total === 0 ? votesFor("plain") > 0 && style !== "camel" && style !== "snake" : votesFor(style) < 0.2 * total;
          }
        };
      }
    };
  }
});

// src/inspect/judge/evidence.ts
function evidenceFor(group, houseStyle) {
  let { keys, parent, grandparent, isInArray: isInArray2, structure } = group, values = structure?.values, share = (test) => keys.filter((key) => test(key)).length / (keys.length || 1), comparison = houseStyle.without(group.parentKeys), hintKey = isWrapperName(parent) && ![void 0, "possible", "plural"].includes(hintIn(grandparent)) ? grandparent : parent, keysRepeat = structure !== void 0 && structure.objectCount > 1 && structure.averagePresence >= NEARLY_ALL, styles = new Set(keys.map(styleOf).filter((style) => style !== "plain"));
  return {
    ...group,
    ...comparison,
    hintKey,
    hint: isInArray2 ? void 0 : hintIn(hintKey),
    share,
    values,
    hasOneScalarKind: values === "strings" || values === "numbers" || values === "booleans",
    mayHaveOneKind: values !== "flat" && values !== "mixed",
    keysRepeat,
    areRows: isInArray2 || keysRepeat,
    keysStandOut: share(comparison.isForeign) >= SOME || styles.size > 1,
    hasRecordKey: keys.some(isRecordKey),
    fieldShare: share(soundsLikeField)
  };
}
var SOME, MOST, NEARLY_ALL, init_evidence = __esm({
  "src/inspect/judge/evidence.ts"() {
    "use strict";
    init_house_style();
    init_vocabulary();
    SOME = 0.3, MOST = 0.6, NEARLY_ALL = 0.8;
  }
});

// src/inspect/judge/key-shapes.ts
function isRandom(token) {
  if (token.length < SHORTEST_RANDOM_TOKEN) return !1;
  let runs = token.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  return runs.length >= FEWEST_RANDOM_RUNS + +(token.length < SHORT_TOKEN) && token.length / runs.length < LONGEST_AVERAGE_RUN && runs.filter(isPronounceable).join("").length < LARGEST_SHARE_IN_WORDS * token.length;
}
function isKnown(type, code) {
  return displayNames[type] ??= new Intl.DisplayNames("en", { type, fallback: "none" }), displayNames[type].of(code) !== void 0;
}
function isKnownCode(key) {
  return !/^([A-Z]{2,4}|[A-Z]{3,4}[-_/]?[A-Z]{3,4})$/.test(key) || FIELD_WORDS.test(key) ? !1 : key.length === 2 ? isKnown("region", key) : (currencies ??= /* @__PURE__ */ new Set([...Intl.supportedValuesOf("currency"), ...COINS]), key.length <= 4 ? currencies.has(key) : [3, 4].some((length) => currencies?.has(key.slice(-length)) && currencies.has(key.slice(0, 3))));
}
var NUMBER_OR_DATE, ADDRESS, isPlainlyData, SHORTEST_RANDOM_TOKEN, FEWEST_RANDOM_RUNS, SHORT_TOKEN, LONGEST_AVERAGE_RUN, LARGEST_SHARE_IN_WORDS, isPronounceable, NUMBERED_ID, LONGEST_ID, isId, FIELD_WORDS, isCapitals, isCode, COINS, currencies, displayNames, isLocale, isLanguage, isShortLanguage, isUniversalHeader, isHeader, isPackage, isFileOrHost, withoutNumbers, isDataOnItsOwn, init_key_shapes = __esm({
  "src/inspect/judge/key-shapes.ts"() {
    "use strict";
    init_names();
    NUMBER_OR_DATE = /^(?![+-]1$)[+-]?\d[\d.,:/ TZ+_-]*$|^\d{4}[-/ ]?[QWHM]\d\d?$|^(\d\d?[- ])?[A-Z][a-z]{2}[- ](\d\d?,? )?\d{4}$/, ADDRESS = /^([a-z][a-z\d+.-]*:\/\/|(urn|arn|mailto|tel):|\.{0,2}\/|[A-Z]:\\|0x[\da-f]+$|[\da-f]*(:[\da-f]*){2,}$)|^[^@\s]+@[^@\s]+\.[a-z]+$/i, isPlainlyData = (key) => key === "" || NUMBER_OR_DATE.test(key) || isHash(key) || ADDRESS.test(key), SHORTEST_RANDOM_TOKEN = 8, FEWEST_RANDOM_RUNS = 4, SHORT_TOKEN = 10, LONGEST_AVERAGE_RUN = 3.2, LARGEST_SHARE_IN_WORDS = 0.45, isPronounceable = (run7) => /^[A-Z]?[a-z]{2,}$/.test(run7) && /[aeiouy]/i.test(run7) && !/[^aeiouy]{4}/i.test(run7);
    NUMBERED_ID = /\d{6}|^[A-Z]{1,2}\d[A-Z\d]{7,}$|^[A-Z]{2,}(-\d+)+$|(^|[-_])(?=[a-f]*\d+[a-f]+\d)[\da-f]{7,}$/, LONGEST_ID = 128, isId = (key) => key.length <= LONGEST_ID && /^[\w-]+$/.test(key) && (NUMBERED_ID.test(key) || key.split(/[-_]/).some(isRandom)), FIELD_WORDS = /^(ID|IP|OK|OS|NO|TO|AT|BY|PK|SK|TS|DB|UR[LI]|[UGPC]ID|[UG]UID|API|ARN|CPU|RAM|DNS|MAC|TTL|SKU|VAT|TAX|ZIP|LAT|LO?NG?|AGE|SEX|DOB|SSN|KEY|END|MIN|MAX|AVG|SUM|QTY|DAY|ALL|TOP|NAME|TYPE|DATE|TIME|YEAR|CITY|CODE|TEXT|SIZE|HOST|PORT|PATH|USER|VALUE|STATE|EMAIL|PHONE|PRICE|TITLE|COUNT|TOTAL)$/, isCapitals = (key) => /^[A-Z][^a-z]+$/.test(key), isCode = (key) => /^([A-Z][A-Z\d]{1,4}|[A-Z]{2,4}[-_/][A-Z\d]{2,4})$/.test(key) && !key.split(/[-_/]/).some((part) => FIELD_WORDS.test(part)), COINS = ["BTC", "ETH", "LTC", "XBT", "XRP", "USDT", "USDC"], displayNames = {};
    isLocale = (key) => /^[a-z]{2}(?!_ID)([-_](Han[st]|Latn|Cyrl|Arab)([-_][A-Z]{2})?|[-_][A-Z]{2}|-\d{3})$/.test(key), isLanguage = (key) => isLocale(key) || /^[a-z]{2,3}([-_][a-zA-Z]{2,9})?$/.test(key) && isKnown("language", key.split(/[-_]/)[0]), isShortLanguage = (key) => /^[a-z]{2}($|[-_][a-z]{2,4}$)/.test(key), isUniversalHeader = (key) => /^(content-type|user-agent|host|accept)$/i.test(key), isHeader = (key) => /^[A-Z][A-Za-z\d]*(-[A-Z][A-Za-z\d]*)+$|^(x-[a-z]+-[a-z-]+|content-(type|length|encoding)|user-agent|accept-[a-z]+|cache-control|set-cookie)$/.test(
      key
    ), isPackage = (key) => /^@?[\w.+-]+([/@][\w.+^~@-]+)+$/.test(key), isFileOrHost = (key) => /^(com|org|net|io|java|javax)\.|\.(com|org|net|io|[cm]?[jt]sx?|json|html?|css|md|txt|csv|xml|ya?ml|py|go|rs|rb|sh|dll|exe|jar|png|jpe?g|svg|pdf|gz|zip)$/.test(
      key
    ), withoutNumbers = (key) => key.replace(/\d+/g, "0"), isDataOnItsOwn = (key) => isLocale(key) || isId(key) || key.length > 2 && isKnownCode(key);
  }
});

// src/inspect/judge/judge.ts
function judge(group, houseStyle) {
  let evidence = evidenceFor(group, houseStyle), sign = SIGNS.find(({ test }) => test(evidence));
  return sign && { sign: sign.name, description: sign.description ?? `keys of ${quote(evidence.hintKey ?? "")}` };
}
var SEVERAL, MANY, VERY_MANY, MORE_THAN_A_RECORD_OF_TEXTS, MORE_THAN_ANY_RECORD, ENOUGH_OBJECTS, haveOneLength, likenessOf, holdsRecords, valuesAreRelated, hasFixedKeys, objectOfSize, SIGNS, init_judge = __esm({
  "src/inspect/judge/judge.ts"() {
    "use strict";
    init_quote();
    init_evidence();
    init_house_style();
    init_key_shapes();
    init_vocabulary();
    SEVERAL = 3, MANY = 6, VERY_MANY = 20, MORE_THAN_A_RECORD_OF_TEXTS = 100, MORE_THAN_ANY_RECORD = 2e3, ENOUGH_OBJECTS = 4, haveOneLength = ({ keys, share }) => share((key) => key.length === keys[0]?.length) >= NEARLY_ALL, likenessOf = ({ structure }) => structure?.likeness ?? 0, holdsRecords = ({ structure }) => (structure?.innerFieldShare ?? 0) >= SOME, valuesAreRelated = (evidence) => likenessOf(evidence) >= MOST || (evidence.structure?.commonKeyShare ?? 0) >= NEARLY_ALL, hasFixedKeys = ({ structure, keysRepeat, keysStandOut, values }) => keysRepeat && (structure?.objectCount ?? 0) >= SEVERAL && !keysStandOut && values !== "strings", objectOfSize = (size, value = "0") => `{${Array.from({ length: size }, (_, number) => `"k${number}": ${value}`).join()}}`, SIGNS = [
      {
        name: "numbers, dates, hashes or addresses",
        description: "data keys",
        test: ({ share, mayHaveOneKind, areRows }) => share(isPlainlyData) === 1 || share(isPlainlyData) >= NEARLY_ALL && mayHaveOneKind && !areRows,
        finds: '{"stock": {"2026-03-01": 4}}',
        leaves: '[{"country": 1, "2020": 1, "2021": 1, "2022": 1, "2023": 1}]'
      },
      {
        name: "IDs",
        description: "IDs",
        test: ({ share, areRows, values }) => share(isId) > 0 && share((key) => isId(key) || isPlainlyData(key)) >= MOST && !(areRows && values === "flat"),
        finds: '{"seen": {"cus_4Fh8Kq2Zp1": 1}}',
        leaves: '{"file": {"sha256_sum": "", "x509Certificate": "", "ec2VpcId": ""}}'
      },
      {
        name: "locales with a region",
        description: "locales",
        test: ({ share }) => share(isLocale) > 0 && share(isLanguage) >= MOST,
        finds: '{"title": {"en-US": "Hi"}}',
        leaves: '{"link": {"to_ID": 1}}'
      },
      {
        name: "languages",
        description: "locales",
        test: ({ keys, share, mayHaveOneKind }) => mayHaveOneKind && (keys.length >= SEVERAL || keys.includes("en")) && share(isShortLanguage) >= MOST && share(isLanguage) >= NEARLY_ALL,
        finds: '{"title": {"en": "Hi", "de": "Hallo"}}',
        leaves: '{"trip": {"id": "7", "to": "Oslo"}}'
      },
      {
        name: "countries or currencies",
        description: "codes",
        test: ({ share, mayHaveOneKind }) => mayHaveOneKind && share(isCapitals) >= NEARLY_ALL && share(isKnownCode) >= MOST,
        finds: '{"price": {"USD": 5}}',
        leaves: '{"row": {"ID": "", "URL": "", "ALL": ""}}'
      },
      {
        name: "other codes",
        description: "codes",
        test(evidence) {
          let { keys, share, mayHaveOneKind, hint, areRows } = evidence;
          return !mayHaveOneKind || keys.length < SEVERAL || share(isCode) < NEARLY_ALL ? !1 : hint ? !areRows || haveOneLength(evidence) : !areRows && haveOneLength(evidence);
        },
        finds: '{"close": {"AAPL": 1, "MSFT": 2, "GOOG": 3}}',
        leaves: '[{"PTS": 1, "AST": 2, "REB": 3}]'
      },
      {
        name: "HTTP headers",
        description: "headers",
        test: ({ keys, share, mayHaveOneKind }) => mayHaveOneKind && keys.length > 1 && share(isHeader) >= SOME && keys.some(isUniversalHeader),
        finds: '{"request": {"Host": "a", "User-Agent": "b"}}',
        leaves: '{"server": {"host": "a", "time-zone": "b"}}'
      },
      {
        name: "packages, paths, files or hosts",
        description: "package names or paths",
        test: ({ share, mayHaveOneKind, areRows, values, hint }) => mayHaveOneKind && share((key) => isPackage(key) || isFileOrHost(key)) >= (hint ? SOME : MOST) && (!areRows || values === "objects" || hint !== void 0),
        finds: '{"need": {"@a/b": "1", "c/d": "2", "left-pad": "3"}}',
        leaves: '[{"km/h": 1, "m/s": 2}]'
      },
      {
        name: "keys that recur inside their value",
        description: "keys that recur as a value inside",
        test: ({ structure, values }) => values !== "mixed" && (structure?.echoedShare ?? 0) >= MOST,
        finds: '{"team": {"ann_lee": {"login": "ann_lee"}}}',
        leaves: '{"payment": {"bank_account": {"object": "bank_account"}}}'
      },
      {
        name: "more keys than any record has",
        description: "keys, too many for a record",
        test: ({ keys, values }) => values !== void 0 && values !== "mixed" && keys.length >= MORE_THAN_ANY_RECORD,
        finds: () => objectOfSize(MORE_THAN_ANY_RECORD),
        leaves: () => objectOfSize(MORE_THAN_ANY_RECORD - 1)
      },
      {
        name: "more texts than a record has",
        description: "keys, too many for a record",
        test: ({ keys, values, areRows, fieldShare }) => values === "strings" && !areRows && keys.length >= MORE_THAN_A_RECORD_OF_TEXTS && fieldShare < SOME,
        finds: () => objectOfSize(MORE_THAN_A_RECORD_OF_TEXTS, '"text"'),
        leaves: () => `[${objectOfSize(MORE_THAN_A_RECORD_OF_TEXTS, '"text"')}]`
      },
      {
        name: "keys that rarely repeat",
        description: "keys that rarely repeat",
        test: (evidence) => evidence.structure !== void 0 && evidence.structure.objectCount >= ENOUGH_OBJECTS && evidence.structure.averagePresence <= SOME && evidence.structure.highestPresence <= MOST && evidence.keys.length >= MANY && (evidence.fieldShare < SOME || evidence.keysStandOut) && (evidence.hasOneScalarKind || likenessOf(evidence) >= MOST),
        finds: '[{"ann": 1, "bo": 2}, {"cy": 3, "di": 4}, {"ed": 5}, {"flo": 6}]',
        leaves: '[{"id": 1, "bo": 2}, {"id": 3, "di": 4}, {"id": 5, "ed": 5, "cy": 1}, {"id": 6, "flo": 6}]'
      },
      {
        name: "like values under keys that are out of style or numbered",
        description: "keys with values of one shape",
        test: (evidence) => likenessOf(evidence) >= MOST && (evidence.share(evidence.isForeign) >= (evidence.keys.length < MANY ? MOST : SOME) || new Set(evidence.keys.map(withoutNumbers)).size <= evidence.keys.length / 2),
        finds: '{"app_name": "a", "stage": {"EuWest": {"size": 1}, "UsEast": {"size": 2}}}',
        leaves: '{"app_name": "a", "order": {"bill_to": {"zip": 1}, "ship_to": {"zip": 2}}}'
      },
      {
        name: "many like values",
        description: "keys with values of one shape",
        test(evidence) {
          let { keys, areRows, parent, fieldShare } = evidence;
          return areRows || holdsLikeFields(parent) ? !1 : keys.length >= VERY_MANY ? likenessOf(evidence) >= MOST : (keys.length >= MANY ? fieldShare < MOST : keys.length >= SEVERAL && fieldShare < SOME) && likenessOf(evidence) >= NEARLY_ALL;
        },
        finds: '{"pool": {"red_fox": {"size": 1}, "elk": {"size": 2}, "snow_owl": {"size": 3}}}',
        leaves: '{"cart": {"net_price": {"cents": 1}, "list_price": {"cents": 2}, "sales_tax": {"cents": 3}}}'
      },
      {
        name: "a parent that says that the user chose the keys",
        // A list with its count, or the definition of one custom field, is a record.
        test: ({ hint, values, hasRecordKey, keysStandOut }) => hint === "custom" && (values !== "mixed" || !hasRecordKey || keysStandOut),
        finds: '{"custom_fields": {"shoe_size": 42, "vip_tier": "a"}}',
        leaves: '{"custom_fields": {"total_count": 1, "data": [{"id": 1}]}}'
      },
      {
        name: "a parent that names a look-up table",
        test: (evidence) => evidence.hint === "keyed" && (evidence.mayHaveOneKind || evidence.keysStandOut || !(evidence.hasRecordKey || hasFixedKeys(evidence))),
        finds: '{"sales_by_region": {"north_east": 1}}',
        leaves: '{"created_by_user": {"first_name": "Ann"}}'
      },
      {
        name: "a parent that names pairs of texts",
        test(evidence) {
          let { hint, values, share, isForeign, hasRecordKey } = evidence;
          if (hint !== "pairs" || hasFixedKeys(evidence)) return !1;
          if (values === "mixed") return share(isForeign) >= SOME;
          let holdsPairs = share((key) => hintIn(key) !== void 0) >= MOST && share(isForeign) < MOST;
          return values === "objects" || values === void 0 ? !holdsPairs : values !== "flat" || !hasRecordKey || evidence.keysStandOut;
        },
        finds: '{"labels": {"app": "web"}}',
        leaves: '[{"annotations": {"bold": true}}, {"annotations": {"bold": true}}, {"annotations": {"bold": false}}]'
      },
      {
        name: "a user's metadata or parameters",
        // Kubernetes and many others keep fields of their own under this name.
        test({ hintKey = "", hint, values, hasRecordKey, fieldShare, keysRepeat, structure }) {
          if (!hint || hasRecordKey || !/^(metadata|param(eter)?s|arg(ument)?s)$/i.test(hintKey)) return !1;
          if (values === "flat") return !keysRepeat && fieldShare < MOST;
          let areFixedFields = keysRepeat && (structure?.objectCount ?? 0) >= MANY && fieldShare >= MOST;
          return values === "strings" && !areFixedFields;
        },
        finds: '{"metadata": {"order_id": "7"}}',
        leaves: '{"metadata": {"name": "web", "generate_name": "web-"}}'
      },
      {
        name: "a plural or a container, with related values",
        test: (evidence) => evidence.hint !== void 0 && valuesAreRelated(evidence) && (evidence.hint !== "possible" || evidence.keysStandOut || !evidence.keysRepeat && holdsRecords(evidence)),
        finds: '{"profiles": {"web_app": {"port": 1}, "worker": {"port": 2}}}',
        leaves: '{"links": {"next_page": {"href": "a"}, "self": {"href": "b"}}}'
      },
      {
        name: "a plural or a container, with keys that stand out",
        test({ hint, values, share, isForeign, keysStandOut, hasHouseStyle, mayHaveOneKind, hasRecordKey }) {
          return values === void 0 ? hint === "likely" && share(isForeign) >= MOST : hint === "possible" || hint && hasRecordKey ? (hasHouseStyle || values !== "mixed") && share(isForeign) >= MOST : hint !== void 0 && keysStandOut && (mayHaveOneKind || share(isForeign) >= SOME);
        },
        finds: '{"repo_name": "a", "languages": {"TypeScript": 9, "Go": 1}}',
        leaves: '{"repo_name": "a", "limits": {"file_size": 9, "users": 1}}'
      },
      {
        name: "a plural, with keys that are no field names",
        test(evidence) {
          let { hint, values, keys, keysRepeat, hasRecordKey, fieldShare } = evidence;
          return hint !== "plural" && hint !== "likely" || keys.length === 0 || hasRecordKey ? !1 : values === "strings" || values === "numbers" || values === "booleans" && hint === "likely" ? !keysRepeat && fieldShare < SOME : values !== "objects" || hint !== "plural" ? !1 : keys.length === 1 || fieldShare < MOST && (likenessOf(evidence) >= SOME || !holdsRecords(evidence));
        },
        finds: '{"votes": {"north_east": 4, "south": 2}}',
        leaves: '{"votes": {"up_count": 4, "down_count": 2}}'
      },
      {
        name: "a dictionary inside a dictionary",
        description: "keys inside a dictionary",
        test(evidence) {
          let { structure, hasOneScalarKind, hasRecordKey, grandparent, share, isForeign, isInArray: isInArray2, keys } = evidence;
          if (!structure?.isInDictionary || isInArray2 || keys.length === 0) return !1;
          let keysVary = keys.length > 1 && structure.objectCount > 1 && structure.averagePresence <= MOST;
          return hasOneScalarKind ? share(isForeign) >= MOST && evidence.fieldShare < MOST ? !0 : !hasRecordKey && (keysVary && evidence.fieldShare < SOME || hintIn(grandparent) === "pairs") : keysVary && likenessOf(evidence) >= NEARLY_ALL;
        },
        finds: '{"facets": {"brand": {"acme": 4, "blue_fox": 1}, "shade": {"navy": 5}}}',
        leaves: '{"facet": {"brand": {"min_price": 4}, "shade": {"max_price": 5}}}'
      },
      {
        name: "plain values under keys that are out of the file's style",
        description: "keys that are out of the file's style",
        test: ({ hasOneScalarKind, hasHouseStyle, isInArray: isInArray2, parent, share, isForeign, hasRecordKey, fieldShare }) => hasOneScalarKind && hasHouseStyle && parent !== void 0 && !isInArray2 && !isForeign(parent) && !hasRecordKey && share(isForeign) >= MOST && share((key) => isForeign(key) || styleOf(key) === "plain") >= NEARLY_ALL && fieldShare < MOST,
        finds: '{"shop_id": 1, "stock": {"Blue Fox": 4, "NorthWind": 3}}',
        leaves: '{"shop_id": 1, "owner": {"FirstName": "Ann", "LastName": "Lee"}}'
      },
      {
        name: "keys that the file also has as values",
        description: "keys that are also values",
        test: ({ structure, keys, mayHaveOneKind, isInArray: isInArray2, hint, fieldShare, parent }) => mayHaveOneKind && !isInArray2 && parent !== void 0 && (keys.length > 1 || hint !== void 0) && fieldShare < MOST && (structure?.mentionedShare ?? 0) >= NEARLY_ALL,
        finds: '{"order": ["red_fox", "elk"], "weight": {"red_fox": 6, "elk": 400}}',
        leaves: '{"sort": ["unit_price", "id"], "item": {"unit_price": 6, "id": 400}}'
      },
      {
        name: "the same parent as a dictionary elsewhere",
        test: ({ structure, hint, hasRecordKey, fieldShare }) => structure?.hasNamesake === !0 && hint !== void 0 && !hasRecordKey && fieldShare < MOST,
        finds: '{"a": {"totals": {"misc": 1}}, "b": {"totals": {"EUR": 1}}}',
        leaves: '{"a": {"totals": {"misc": 1}}, "b": {"totals": {"net_amount": 1}}}'
      }
    ];
  }
});

// src/inspect/judge/new-key-groups.ts
function structureOf(group) {
  let firstKeys = group.flatMap((seen) => seen.firstInside() ?? []).filter((key) => !DYNAMO_TAGS.has(key));
  if (firstKeys.length < Math.max(2, SHARE_OF_OBJECTS * group.length)) return;
  let repeats = firstKeys.length - new Set(firstKeys).size, likeness = repeats > 0 ? (repeats + 1) / group.length : 0;
  return {
    ...OBJECT_OF_TEXTS,
    values: "objects",
    innerFieldShare: firstKeys.filter(soundsLikeField).length / firstKeys.length,
    likeness: likeness * (group.length < FEW_OBJECTS ? LIKENESS_OF_FEW : 1)
  };
}
var LARGEST_GROUP, SHARE_OF_OBJECTS, FEW_OBJECTS, LIKENESS_OF_FEW, OBJECT_OF_TEXTS, NewKeyGroups, init_new_key_groups = __esm({
  "src/inspect/judge/new-key-groups.ts"() {
    "use strict";
    init_watch();
    init_format_tags();
    init_house_style();
    init_judge();
    init_vocabulary();
    LARGEST_GROUP = 500, SHARE_OF_OBJECTS = 0.9, FEW_OBJECTS = 6, LIKENESS_OF_FEW = 0.7, OBJECT_OF_TEXTS = {
      values: "strings",
      likeness: 0,
      commonKeyShare: 0,
      innerFieldShare: 0,
      echoedShare: 0,
      mentionedShare: 0,
      objectCount: 1,
      averagePresence: 1,
      highestPresence: 1,
      isInDictionary: !1,
      hasNamesake: !1
    };
    NewKeyGroups = class {
      /** Whether some keys were left out for lack of room. */
      isFull = !1;
      groups = /* @__PURE__ */ new Map();
      /** Where each key was first seen. */
      sightings = /* @__PURE__ */ new Map();
      size = 0;
      houseStyle;
      add(seen) {
        let group = this.groups.get(seen.parent);
        this.size >= MAX_KEYS || (group?.size ?? 0) >= LARGEST_GROUP ? this.isFull = !0 : isShort(seen) && !seen.outcome.dropped && !group?.has(seen.key) && (this.groups.set(seen.parent, (group ?? /* @__PURE__ */ new Map()).set(seen.key, seen)), this.sightings.has(seen.key) || this.sightings.set(seen.key, seen), this.size++);
      }
      all() {
        return [...this.groups.values()].map((group) => [...group.values()]);
      }
      /** The key above a group's parent, unless an array lies between them. */
      grandparentOf([first]) {
        let parent = this.sightings.get(first?.parent);
        return parent?.isInArray ? void 0 : parent?.parent;
      }
      /** Asks the judge. Call this only once the input has ended. */
      isDictionary(group, structure) {
        let parent = group[0]?.parent, keys = group.map(({ key }) => key), isInArray2 = group.some((seen) => seen.isInArray), grandparent = this.grandparentOf(group);
        return this.houseStyle ??= this.countVotes(), judge({ keys, parent, parentKeys: [parent], grandparent, isInArray: isInArray2, structure }, this.houseStyle) !== void 0;
      }
      countVotes() {
        let houseStyle = new HouseStyle();
        for (let [parent, group] of this.groups) for (let key of group.keys()) houseStyle.addVote(parent, key);
        return houseStyle;
      }
    };
  }
});

// src/rules/patterns/syntax.ts
function splitAtStars(written) {
  let texts = [""];
  for (let [token] of written.matchAll(/\\.|./gsu))
    token === "*" ? texts.push("") : texts[texts.length - 1] += token.replace(/^\\/, "");
  return texts;
}
function checkPattern(option, pattern, globs) {
  let refuse2 = (reason, advice) => {
    throw invalidOption(`The --${option} pattern ${quote(pattern)} ${reason}`, advice);
  };
  hasStrayBackslash(pattern) && refuse2("has a stray backslash", "A backslash may stand before a dot, a star, a [ or another backslash."), /\[\*?\]\./.test(pattern.replace(/\\./gs, "_")) && refuse2("steps into an array", "Patterns see through arrays, so write a.b. For a [ in a key, write \\[.");
  for (let glob of globs)
    glob.length === 1 && glob[0] === "" && refuse2(
      "has an empty segment",
      "Write a.b for b inside a, a.* for each key inside a, and \\. for a dot in a key."
    ), isDoubleStar(glob) ? option === "pick" && refuse2("has **", "Name the member by its path from the top: it remains whole.") : glob.slice(1, -1).includes("") && refuse2("has ** inside a segment", "Write * for part of a key, and a.** for everything inside a.");
}
function parsePattern(option, pattern) {
  let globs = splitSegments(pattern);
  checkPattern(option, pattern, globs);
  let segments = globs.map((glob) => isDoubleStar(glob) ? ANY_LEVELS : glob);
  return option !== "pick" && option !== "unwrap" && !pattern.startsWith(".") && segments.unshift(ANY_LEVELS), segments.at(-1) === ANY_LEVELS && segments.push(ANY_KEY), segments.filter((segment, index) => segment !== ANY_LEVELS || segments[index - 1] !== ANY_LEVELS);
}
function rewritePattern(pattern, change) {
  let segments = splitSegments(pattern).map(
    (glob, index, all) => isDoubleStar(glob) ? glob : change(glob, index === all.length - 1)
  );
  return (pattern.startsWith(".") ? "." : "") + segments.map((glob) => glob.map(escapeSegment).join("*")).join(".");
}
function matchGlob(glob, key) {
  let first = glob[0];
  if (glob.length === 1) return key === first ? [] : void 0;
  let last = glob.at(-1);
  if (!key.startsWith(first) || !key.endsWith(last)) return;
  let matched = [], position = first.length;
  for (let text of glob.slice(1, -1)) {
    let found = key.indexOf(text, position);
    if (found < 0) return;
    matched.push(key.slice(position, found)), position = found + text.length;
  }
  let end = key.length - last.length;
  return position <= end ? [...matched, key.slice(position, end)] : void 0;
}
var PATTERN_OPTIONS, ANY_LEVELS, ANY_KEY, splitSegments, hasStrayBackslash, isDoubleStar, escapeSegment, isAnyKey, globMatches, init_syntax = __esm({
  "src/rules/patterns/syntax.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    PATTERN_OPTIONS = ["keep", "only", "drop", "pick"], ANY_LEVELS = null, ANY_KEY = ["", ""];
    splitSegments = (pattern) => Array.from(
      `${pattern.replace(/^\./, "")}.`.matchAll(/((?:\\.|[^.\\])*)\./gs),
      ([, written = ""]) => splitAtStars(written)
    ), hasStrayBackslash = (written) => /\\(?![.*[\\])/.test(written.replaceAll("\\\\", "")), isDoubleStar = (glob) => glob.length === 3 && glob.join("") === "";
    escapeSegment = (key) => key.replace(/[.*\\]|\[(?=\]$)/g, "\\$&");
    isAnyKey = (glob) => glob.length === 2 && glob.join("") === "";
    globMatches = (glob, key) => matchGlob(glob, key) !== void 0;
  }
});

// src/rules/edits.ts
function checkRename(pattern, name) {
  let refuse2 = (reason, advice) => {
    throw invalidOption(`The --rename of ${quote(pattern)} ${reason}`, advice);
  }, last = parsePattern("rename", pattern).at(-1);
  name === "" && refuse2("has no name", "Give the new name. To remove a member, use --drop."), hasStrayBackslash(name) && refuse2("has a stray backslash in its name", "Write \\\\ for one, and \\* for a star."), splitAtStars(name).length > last.length && refuse2(
    `has more stars in its name, ${quote(name)}, than in its last segment`,
    "Each star takes what the same star of that segment matched. For a star itself, write \\*."
  );
}
function checkEdits({ rename, replace }) {
  for (let [pattern, name] of pairsOf(rename)) checkRename(pattern, name);
  if (pairsOf(replace).some(([text]) => text === ""))
    throw invalidOption(
      "--replace has no text to find",
      "Give that first. To add to every key, use --prefix or --suffix."
    );
}
function replacer(replace) {
  let pairs = pairsOf(replace);
  return (key) => pairs.reduce((edited, [text, other]) => edited.replaceAll(text, () => other), key);
}
var pairsOf, hasEdits, fillStars, init_edits = __esm({
  "src/rules/edits.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_syntax();
    pairsOf = (edits2 = []) => Array.isArray(edits2) ? edits2 : Object.entries(edits2), hasEdits = ({ rename, replace }) => pairsOf(rename).length + pairsOf(replace).length > 0;
    fillStars = (name, matched) => name.reduce((start, text, star) => start + matched[star - 1] + text);
  }
});

// src/rules/patterns/glob-index.ts
function append(lists, key, item) {
  lists.get(key)?.push(item) || lists.set(key, [item]);
}
var GlobIndex, init_glob_index = __esm({
  "src/rules/patterns/glob-index.ts"() {
    "use strict";
    init_syntax();
    GlobIndex = class {
      /** The items whose glob has no star, under its text and under its converted name. */
      literals = /* @__PURE__ */ new Map();
      /**
       * The other items, by the lengths of their glob's first and last text, and then by those texts: "x-*_id" => "x-_id".
       */
      starred = /* @__PURE__ */ new Map();
      get hasStars() {
        return this.starred.size > 0;
      }
      add(glob, item, convert) {
        let [first, last] = [glob[0], glob.at(-1)];
        if (glob.length === 1) {
          for (let spelling of /* @__PURE__ */ new Set([first, convert(first)])) append(this.literals, spelling, item);
          return;
        }
        let lengths = `${first.length} ${last.length}`, group = this.starred.get(lengths) ?? { start: first.length, end: last.length, items: /* @__PURE__ */ new Map() };
        append(group.items, first + last, item), this.starred.set(lengths, group);
      }
      /** The items whose glob matches the key or its converted name. One that matches both may be listed twice. */
      find(key, converted) {
        let found = this.literals.get(converted)?.slice() ?? [];
        for (let { start, end, items } of this.starred.values())
          for (let text of key === converted ? [key] : [key, converted])
            for (let item of items.get(text.slice(0, start) + text.slice(text.length - end)) ?? [])
              globMatches(item.glob, text) && found.push(item);
        return found;
      }
    };
  }
});

// src/rules/patterns/tree.ts
function patternTree(rules, convert) {
  let top = [], nodes = [];
  function addStep(choices, option, floats, glob) {
    let node = choices.find((choice) => choice.option === option && choice.floats === floats);
    node || (node = { id: 0, option, floats, steps: /* @__PURE__ */ new Map(), index: new GlobIndex() }, choices.push(node), nodes.push(node));
    let text = JSON.stringify(glob), step = node.steps.get(text);
    return step || (step = { node, glob, next: [] }, node.steps.set(text, step), node.index.add(glob, step, convert)), step;
  }
  let paths = patternsOf(rules).map(({ option, pattern, name }, number) => {
    let segments = parsePattern(option, pattern), path10 = [];
    for (let [index, glob] of segments.entries())
      glob && path10.push(addStep(path10.at(-1)?.next ?? top, option, segments[index - 1] === ANY_LEVELS, glob));
    let last = path10.at(-1);
    return last.ends ??= number, name && (last.name ??= splitAtStars(name)), path10;
  });
  return numberNodes(nodes), { top, paths };
}
function numberNodes(nodes) {
  let ids = /* @__PURE__ */ new Map();
  for (let node of nodes.toReversed()) {
    let steps = [...node.steps].map(([text, step]) => [
      text,
      step.name ? step.ends : isLast(step),
      step.next.map(({ id }) => id)
    ]), signature = JSON.stringify([node.option, node.floats, steps]);
    node.id = ids.get(signature) ?? ids.size, ids.set(signature, node.id);
  }
}
function applyRename(steps, key) {
  let renames = steps.filter(({ name }) => name).sort((a, b) => a.ends - b.ends);
  for (let { glob, name } of renames) {
    let matched = matchGlob(glob, key);
    if (matched) return fillStars(name, matched);
  }
  return key;
}
var patternsOf, isLast, stepsMatching, init_tree = __esm({
  "src/rules/patterns/tree.ts"() {
    "use strict";
    init_edits();
    init_glob_index();
    init_syntax();
    patternsOf = (rules) => [
      ...PATTERN_OPTIONS.flatMap((option) => (rules[option] ?? []).map((pattern) => ({ option, pattern }))),
      ...pairsOf(rules.rename).map(([pattern, name]) => ({ option: "rename", pattern, name }))
    ];
    isLast = (step) => step.ends !== void 0, stepsMatching = (nodes, key, converted) => nodes.flatMap(({ index }) => index.find(key, converted));
  }
});

// src/rules/naming.ts
function decoding(names, keepUnknown) {
  let allNames;
  return {
    convert: (key) => names.get(key) ?? key,
    finish(key, converted) {
      if (keepUnknown || names.has(key)) return converted;
      throw allNames ??= new Set(names.values()), unknownKey(key, allNames.has(key));
    }
  };
}
function encoding(names, keepUnknown) {
  let codes = codesByName(names);
  return {
    convert: same,
    finish(key) {
      let code = codes.get(key);
      if (code !== void 0) return code;
      if (!keepUnknown) throw unknownKey(key, names.has(key));
      let misread = names.get(key);
      if (misread === void 0) return key;
      let reason = `The key ${quote(key)} is not in the map, and would be decoded as ${quote(misread)}`;
      throw new CoreError("AMBIGUOUS_KEY", reason, "Add it to the map.");
    }
  };
}
function restyling(names, style) {
  let targets = new Set(names.values());
  return {
    convert: names.size === 0 ? style : (key) => names.get(key) ?? (targets.has(key) ? key : style(key)),
    finish: (_, converted) => converted
  };
}
function compileNaming(rules) {
  let { to, map = [], keepUnknown = !1, prefix = "", suffix = "" } = rules, names = namesByCode(map), { convert, finish } = isDecodeOrEncode(to) ? (to === "decode" ? decoding : encoding)(names, keepUnknown) : restyling(names, to ? styleConverter(to, rules) : same);
  return {
    replace: replacer(rules.replace),
    convert,
    finish: (key, converted) => prefix + finish(key, converted) + suffix
  };
}
function nameByKeyAlone(rules) {
  let { replace, convert, finish } = compileNaming(rules), anywhere = patternTree({ rename: rules.rename }, convert).top.filter(({ floats }) => floats);
  return (key) => {
    let edited = replace(applyRename(stepsMatching(anywhere, key, convert(key)), key));
    try {
      return finish(edited, convert(edited));
    } catch {
      return edited;
    }
  };
}
function uncontestedNames(rules, { convert } = compileNaming(rules)) {
  let renames = pairsOf(rules.rename).map(([, name]) => splitAtStars(name));
  if (!renamesOnlyNames({ ...rules, rename: void 0 }) || renames.some((name) => name.length > 1)) return () => !1;
  let given2 = new Set(renames.flat().map(convert));
  return (name) => (NEVER_A_NAME.test(name) || rules.to !== "kebab" && /[\da-z]-/i.test(name)) && !given2.has(name);
}
var NEVER_A_NAME, same, unknownKey, init_naming = __esm({
  "src/rules/naming.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_styles();
    init_edits();
    init_key_map();
    init_table();
    init_syntax();
    init_tree();
    NEVER_A_NAME = /[!"%-,./:-?[-^`{-~]|^[\d_ -]*$/, same = (key) => key, unknownKey = (key, isOnOtherSide) => new CoreError(
      "UNKNOWN_KEY",
      `The key ${quote(key)} does not exist in the map`,
      isOnOtherSide ? "It is on the other side of the map, so you may have decode and encode swapped. If not, add it or pass --keep-unknown." : "Add it to the map, or pass --keep-unknown to let such keys through."
    );
  }
});

// src/inspect/explicit-rules.ts
function byLastSegment(items) {
  let starred = items.filter(({ glob }) => glob.length > 1), literal2 = /* @__PURE__ */ new Map();
  for (let item of items)
    item.glob.length === 1 && !literal2.get(item.glob[0])?.push(item) && literal2.set(item.glob[0], [item]);
  return (key) => [...literal2.get(key) ?? [], ...starred.filter(({ glob }) => globMatches(glob, key))];
}
function explicitRulesOf(rules) {
  let { convert, replace, finish } = compileNaming({ ...rules, keepUnknown: !0 }), mapped = namesByCode(rules.to === "encode" ? [] : rules.map ?? []), renamesOf = byLastSegment(
    pairsOf(rules.rename).map(([pattern, name]) => ({
      glob: parsePattern("rename", pattern).at(-1),
      name: splitAtStars(name)
    }))
  ), dropsOf = byLastSegment(
    (rules.drop ?? []).map((pattern) => ({ glob: parsePattern("drop", pattern).at(-1) }))
  );
  function leadsTo(edited, name) {
    try {
      return finish(replace(edited), convert(replace(edited))) === name;
    } catch {
      return !1;
    }
  }
  let edits2 = ({ key, outcome: { selected, dropped, name } }) => selected && !dropped && (mapped.has(key) || replace(key) !== key || renamesOf(key).some((rename) => leadsTo(fillStars(rename.name, matchGlob(rename.glob, key) ?? []), name))), dropsByNewName = ({ key, outcome: { dropped, converted } }) => dropped && dropsOf(converted).some(({ glob }) => !globMatches(glob, key));
  return { edits: edits2, dropsByNewName, targets: (seen) => edits2(seen) || dropsByNewName(seen) };
}
var init_explicit_rules = __esm({
  "src/inspect/explicit-rules.ts"() {
    "use strict";
    init_edits();
    init_key_map();
    init_naming();
    init_syntax();
  }
});

// src/inspect/restyled-data.ts
function restyledKeyTest(rules) {
  let { edits: edits2 } = explicitRulesOf(rules), isMeantToChange = (key) => !rules.keepSeparator && !isOrdinaryName(key) && isPlainlyData(key);
  return (seen) => {
    let { key, outcome } = seen;
    return !outcome.dropped && outcome.converted !== key && outcome.name !== key && !edits2(seen) && !isMeantToChange(key);
  };
}
var isOrdinaryName, isDataAnywhere, isDataInside, init_restyled_data = __esm({
  "src/inspect/restyled-data.ts"() {
    "use strict";
    init_explicit_rules();
    init_format_tags();
    init_key_shapes();
    init_vocabulary();
    isOrdinaryName = (key) => /^(?![a-z]{2}_[a-z]{2}$)[a-z]+(?:[_A-Z][a-z]+){0,3}$/.test(key);
    isDataAnywhere = (key) => !isOrdinaryName(key) && (isDollarTag(key) || isPlainlyData(key) || isDataOnItsOwn(key)), isDataInside = (parent, key) => hasFixedFields(parent) || /[- .]|^[A-Z\d]+_[A-Z\d_]+$/.test(key) && hintIn(parent) === "pairs";
  }
});

// src/inspect/warnings/data-keys.ts
function watchDataKeys(rules) {
  let { to } = rules;
  if (!to || isDecodeOrEncode(to)) return;
  let groups = new NewKeyGroups(), mayGuess = rules.keep === void 0;
  function seemsToBeData(group, restyled) {
    let structure = structureOf(group), hint = hintIn(group[0]?.parent);
    return !(hint !== void 0 && hint !== "possible" && hint !== "plural") && !structure?.likeness && restyled.every(({ key }) => isOrdinaryName(key)) ? !1 : holdsDynamoTags(group) || groups.isDictionary(group, structure);
  }
  return {
    see: (seen) => groups.add(seen),
    warning() {
      let isRestyled = restyledKeyTest(rules), found = groups.all().flatMap((group) => {
        let restyled = group.filter(isRestyled);
        return mayGuess && restyled.length > 0 && seemsToBeData(group, restyled) ? restyled : restyled.filter(isCertainlyData);
      }), [example] = found;
      if (!example) return;
      let count = keyCount(new Set(found.map(({ key }) => key)).size, groups.isFull);
      return {
        reason: `--to ${to} renames ${count} that may be data, such as ${quote(example.key)} to ${quote(example.outcome.name)}`,
        advice: "For a config that keeps such keys, run jsonkeys suggest with the same rules and input."
      };
    }
  };
}
var MOST_TAGS_UNDER_A_PARENT, isCertainlyData, holdsDynamoTags, init_data_keys = __esm({
  "src/inspect/warnings/data-keys.ts"() {
    "use strict";
    init_key_map();
    init_quote();
    init_format_tags();
    init_new_key_groups();
    init_vocabulary();
    init_restyled_data();
    init_watch();
    MOST_TAGS_UNDER_A_PARENT = 2, isCertainlyData = ({ key, parent, isInArray: isInArray2 }) => isDataAnywhere(key) || !isInArray2 && isDataInside(parent, key), holdsDynamoTags = (group) => group.length <= MOST_TAGS_UNDER_A_PARENT && group.every(({ key, parent }) => parent !== void 0 && DYNAMO_TAGS.has(key));
  }
});

// src/inspect/warnings/left-keys.ts
function watchLeftKeys(rules) {
  let { to, allKeys, keepSeparator = [] } = rules;
  if (!isWordStyle(to) || allKeys) return;
  let groups = new NewKeyGroups();
  function mayBeDictionary(group) {
    let isInDictionary = ![void 0, "possible"].includes(hintIn(groups.grandparentOf(group)));
    return groups.isDictionary(group, structureOf(group) ?? { ...OBJECT_OF_TEXTS, isInDictionary });
  }
  return {
    see: (seen) => groups.add(seen),
    warning() {
      let left = groups.all().flatMap((group) => {
        let keys = group.filter(isLeftAsData).map(({ key }) => key);
        return keys.length === 0 || mayBeDictionary(group) ? [] : keys;
      });
      if (left.length === 0) return;
      let convertByParts = styleConverter(to, { ...rules, keepSeparator: [...keepSeparator, "."] }), headings = left.filter(isHeading), dotted = left.filter((key) => isDottedName(key) && convertByParts(key) !== key), examples = [headings[0], dotted[0]].filter((key) => key !== void 0);
      if (examples.length === 0) return;
      let flags = [headings[0] && "--all-keys", dotted[0] && "--keep-separator ."].filter(Boolean), count = keyCount((/* @__PURE__ */ new Set([...headings, ...dotted])).size, groups.isFull);
      return {
        reason: `--to ${to} does not convert ${count} with punctuation, such as ${examples.map(quote).join(" and ")}`,
        advice: `To convert such keys, add ${flags.join(" or ")} or use --to column. If they should stay, name them with --keep.`
      };
    }
  };
}
var MOST_WORDS_IN_A_HEADING, isHeading, isDottedName, isLeftAsData, init_left_keys = __esm({
  "src/inspect/warnings/left-keys.ts"() {
    "use strict";
    init_names();
    init_styles();
    init_quote();
    init_key_shapes();
    init_new_key_groups();
    init_vocabulary();
    init_watch();
    MOST_WORDS_IN_A_HEADING = 7, isHeading = (key) => /[ (%]/.test(key) && /[a-z]{2}/i.test(key) && !/[=<>{}|*\\!"`^~]|[.,]$|\d\.\d|[a-z]\.[a-z]{2}/.test(key) && key.split(" ").length <= MOST_WORDS_IN_A_HEADING, isDottedName = (key) => /^[@_]?[a-z]\w*(\.[a-zA-Z_]\w*)+$/.test(key) && !isFileOrHost(key), isLeftAsData = ({ key, outcome }) => outcome.selected && outcome.name === key && /[^\w-]/.test(key) && !isName(partsOf(key)) && !isPlainlyData(key);
  }
});

// src/rules/scopes.ts
var INERT, untouched, MAX_SCOPES, ANY_KEY_TEXT, NO_STEPS, keepsAnyKey, endsPattern, Scopes, topSchemaNode, init_scopes = __esm({
  "src/rules/scopes.ts"() {
    "use strict";
    init_naming();
    init_table();
    init_syntax();
    init_tree();
    INERT = {
      id: "inert",
      inert: !0,
      nodes: [],
      levels: 0,
      picking: !1,
      isKeptDictionary: !1,
      keepsAllKeys: !0
    }, untouched = (key, inside) => ({
      ...inside,
      name: key,
      converted: key,
      dropped: !1,
      selected: !1
    }), MAX_SCOPES = 4096, ANY_KEY_TEXT = JSON.stringify(ANY_KEY), NO_STEPS = [], keepsAnyKey = ({ option, steps }) => option === "keep" && steps.get(ANY_KEY_TEXT)?.ends !== void 0, endsPattern = (steps, option, spelling) => steps.some(
      (step) => step.node.option === option && isLast(step) && (spelling === void 0 || globMatches(step.glob, spelling))
    ), Scopes = class {
      top;
      naming;
      table = /* @__PURE__ */ new Map();
      followsAll;
      hasOnly;
      recases;
      changesSelected;
      /** With `followsAll`, no scope is inert except inside a dropped member, so that a walker sees every key. */
      constructor(rules, { followsAll = !1 } = {}) {
        this.followsAll = followsAll || rules.duplicates !== void 0 || rules.flatten !== void 0, this.naming = compileNaming(rules), this.hasOnly = !!rules.only?.length, this.recases = !!rules.values, this.changesSelected = this.recases || renamesKeys(rules);
        let scope = this.scopeOf(patternTree(rules, this.naming.convert).top, {
          levels: rules.depth ?? 1 / 0,
          picking: !!rules.pick?.length,
          schema: topSchemaNode(rules)
        });
        this.top = { scope, recases: this.recases && !this.hasOnly };
      }
      /** Throws a `CoreError` for a key that the map refuses. */
      decide(scope, key) {
        return this.outcomeOf(scope, key, (steps, converted) => {
          let { replace, convert, finish } = this.naming, edited = replace(steps.length > 0 ? applyRename(steps, key) : key);
          return finish(edited, edited === key ? converted : convert(edited));
        });
      }
      /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
      match(scope, key) {
        return this.outcomeOf(scope, key, () => key);
      }
      outcomeOf(scope, key, nameFor) {
        if (scope.inert) return untouched(key, { scope, recases: !1 });
        let styled = this.naming.convert(key), steps = scope.nodes.length > 0 ? stepsMatching(scope.nodes, key, styled) : NO_STEPS, member = scope.schema?.member(key), selected = !scope.keepsAllKeys && (!member || member.role === "name") && (!this.hasOnly || endsPattern(steps, "only")) && !endsPattern(steps, "keep", key), converted = selected ? styled : key, picking = scope.picking && !endsPattern(steps, "pick"), dropped = picking && !steps.some(({ node }) => node.option === "pick") || endsPattern(steps, "drop", key) || endsPattern(steps, "drop", converted), changes = selected && !dropped;
        return {
          name: changes ? nameFor(steps, converted) : key,
          converted,
          dropped,
          selected,
          schemaRole: member?.role,
          recases: this.recases && changes,
          scope: dropped ? INERT : this.scopeInside(scope, steps, { picking, schema: member?.inside })
        };
      }
      scopeInside(outer, steps, { picking, schema }) {
        if (steps.every(({ next }) => next.length === 0) && outer.nodes.every(({ floats }) => floats) && outer.levels === 1 / 0 && picking === outer.picking && !schema) return outer;
        let nodes = [...outer.nodes.filter(({ floats }) => floats), ...steps.flatMap(({ next }) => next)];
        return this.scopeOf(nodes, { levels: outer.levels - 1, picking, schema });
      }
      scopeOf(reached, state) {
        let { picking, schema } = state, reaches = (option) => reached.some((node) => node.option === option), keeping = reached.filter(keepsAnyKey), canSelect = this.followsAll || this.changesSelected && state.levels > 0 && !keeping.some(({ floats }) => floats) && (!this.hasOnly || reaches("only"));
        if (!canSelect && !picking && !reaches("drop")) return INERT;
        let nodes = reached.filter(({ option }) => option !== "pick" || picking).sort((a, b) => a.id - b.id).filter((node, index, sorted) => node.id !== sorted[index - 1]?.id), levels = canSelect ? Math.max(0, state.levels) : 0, id = `${levels} ${picking} ${nodes.map((node) => node.id)} ${schema?.id}`, scope = this.table.get(id);
        if (!scope) {
          this.table.size >= MAX_SCOPES && this.table.clear();
          let isKeptDictionary = keeping.some(({ floats }) => !floats), keepsAllKeys = levels === 0 || keeping.length > 0;
          scope = { id, inert: !1, nodes, levels, picking, schema, isKeptDictionary, keepsAllKeys }, this.table.set(id, scope);
        }
        return scope;
      }
    }, topSchemaNode = (rules) => rules.schema?.topNode(nameByKeyAlone(rules));
  }
});

// src/rules/unwrap.ts
function keysOfPath(path10) {
  if (path10 === ".") return [];
  let globs = parsePattern("unwrap", path10);
  if (globs.some((glob) => glob?.length !== 1) || /(?<!\\)\[\]$/.test(path10))
    throw invalidOption(
      `The --unwrap path ${quote(path10)} is not literal keys`,
      "Write . for the top, or keys as in .data.items."
    );
  return globs.flat();
}
function unwrapping(scopes, path10) {
  let wrapperScopes = /* @__PURE__ */ new Map(), keys = keysOfPath(path10), contexts = [scopes.top];
  for (let key of keys) {
    let outcome = scopes.match(contexts.at(-1).scope, key);
    if (outcome.dropped)
      throw invalidOption(
        `The rules remove ${quote(path10)}, which --unwrap needs`,
        "Patterns start at the top of the input, so put that path before those of --pick."
      );
    contexts.push(outcome);
  }
  let { scope, recases } = contexts.pop();
  return {
    top: contexts.reduceRight(
      (inner, outer, level) => {
        let id = `way ${level}`;
        return wrapperScopes.set(id, { key: keys[level], inner }), { scope: { ...outer.scope, id, inert: !1, isWrapper: !0 }, recases: !1, unwraps: "object" };
      },
      { scope, recases, unwraps: "array" }
    ),
    decide(scope2, key) {
      let step = wrapperScopes.get(scope2.id);
      return step ? untouched(key, step.key === key ? step.inner : { scope: INERT, recases: !1 }) : scopes.decide(scope2, key);
    }
  };
}
var init_unwrap = __esm({
  "src/rules/unwrap.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_syntax();
    init_scopes();
  }
});

// src/inspect/warnings/near-spellings.ts
function isTypo(typed, key) {
  let shorter = Math.min(typed.length, key.length), [start, end] = [0, 0];
  for (; start < shorter && typed[start] === key[start]; ) start++;
  for (; end < shorter - start && typed.at(-1 - end) === key.at(-1 - end); ) end++;
  let [wrong, right] = [typed, key].map((text) => text.slice(start, text.length - end));
  return /\d/.test(wrong + right) ? !1 : wrong.length === 2 && [...wrong].reverse().join("") === right ? shorter >= SHORTEST_FOR_A_TYPO - 1 : wrong.length <= 1 && right.length <= 1 && Math.max(typed.length, key.length) >= SHORTEST_FOR_A_TYPO;
}
function respelled(glob, key) {
  let [typed = ""] = glob;
  return glob.length > 1 ? inEitherCase(glob).find((other) => globMatches(other, key))?.map(escapeSegment).join("*") : typed.length > 1 && withoutStyle(typed) === withoutStyle(key) || withoutIndex(typed) === key || isTypo(typed, key) ? escapeSegment(key) : void 0;
}
function dottedLength(globs, key) {
  let [joined = []] = globs;
  for (let [index, [first, ...rest]] of globs.slice(1).entries())
    if (joined = [...joined.slice(0, -1), `${joined.at(-1)}.${first}`, ...rest], globMatches(joined, key)) return index + 2;
}
var SHORTEST_FOR_A_TYPO, withoutStyle, withoutIndex, inEitherCase, variantsOf, SeenKeys, init_near_spellings = __esm({
  "src/inspect/warnings/near-spellings.ts"() {
    "use strict";
    init_syntax();
    SHORTEST_FOR_A_TYPO = 5, withoutStyle = (text) => text.toLowerCase().replace(/(?<=.)[-_ ](?=.)/g, ""), withoutIndex = (text) => text.replace(/\[(\d*|\*)\]$/, "");
    inEitherCase = (glob) => [
      glob.map((text) => text.toLowerCase()),
      glob.map((text) => text.toUpperCase())
    ];
    variantsOf = (text) => [
      withoutIndex(text),
      withoutStyle(text),
      ...Array.from(text.matchAll(/\D/g), ({ index }) => text.slice(0, index) + text.slice(index + 1))
    ], SeenKeys = class {
      constructor(all = []) {
        this.all = all;
      }
      all;
      byVariant;
      dottedByStart;
      /** The keys that `respelled` may accept for a glob. */
      near(glob) {
        if (glob.length > 1) {
          let others = inEitherCase(glob).filter((other) => other.join() !== glob.join());
          return this.all.filter(({ key }) => others.some((other) => globMatches(other, key)));
        }
        return this.byVariant ??= this.indexBy(variantsOf), variantsOf(glob[0]).flatMap((variant) => this.byVariant?.get(variant) ?? []);
      }
      /** The keys with a dot that may start as a glob does. */
      dotted(glob) {
        return this.dottedByStart ??= this.indexBy((key) => key.includes(".") ? ["*", `${key.split(".")[0]}.`] : []), this.dottedByStart.get(glob.length > 1 ? "*" : `${glob[0]?.split(".")[0]}.`) ?? [];
      }
      indexBy(labelsOf) {
        let index = /* @__PURE__ */ new Map();
        for (let seen of this.all)
          for (let label of labelsOf(seen.key)) index.get(label)?.push(seen) || index.set(label, [seen]);
        return index;
      }
    };
  }
});

// src/inspect/warnings/patterns.ts
function watchPatterns(rules, { namesAbsent = !1 } = {}) {
  let patterns = patternsOf(rules);
  if (patterns.length === 0) return;
  let { convert } = compileNaming(rules), [wrapper] = keysOfPath(rules.unwrap ?? "."), [passed, ended] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()], keysByNode = /* @__PURE__ */ new Map(), keyCount2 = 0, keysAt2 = ({ node }) => keysByNode.get(node.id) ?? new SeenKeys();
  function isMeant(step, { key, scope, outcome }) {
    let isOtherMatch = (other) => other.node.option === step.node.option && !isAnyKey(other.glob) && (other.next.length > 0 || endsAt(other, key, outcome.converted));
    return stepsMatching(scope.nodes, key, outcome.converted).some(isOtherMatch) ? !0 : step.name ? [step.glob, step.name].some((glob) => key === convert(fillStars(glob, glob))) : step.node.option === "keep" && isLast(step) && outcome.name === key;
  }
  function withEscapedDots(pattern, path10, missed) {
    for (let [at, step] of path10.slice(0, Math.min(missed + 1, path10.length - 1)).entries()) {
      let globs = path10.slice(at).map(({ glob }) => glob);
      for (let { key } of keysAt2(step).dotted(step.glob)) {
        let length = dottedLength(globs, key);
        if (length && at + length > missed)
          return { key, patterns: [withSegments(pattern, at, length, (parts) => parts.join("\\."))] };
      }
    }
  }
  function inOurSyntax(pattern, first) {
    let listed = pattern.startsWith("$.") ? [pattern.slice(1)] : pattern.split(/\s*,\s*/).filter(Boolean);
    if (listed[0] === pattern) return;
    let startsWith2 = (other, key) => `${other.replace(/^\./, "")}.`.startsWith(`${escapeSegment(key)}.`) || globMatches(other.split("*"), key), seen = keysAt2(first).all.find(({ key }) => listed.some((other) => startsWith2(other, key)));
    return seen && { key: seen.key, patterns: listed };
  }
  function withNearSpelling(pattern, step, missed) {
    for (let seen of keysAt2(step).near(step.glob)) {
      let segment = respelled(step.glob, seen.key);
      if (segment && !isMeant(step, seen))
        return { key: seen.key, patterns: [withSegments(pattern, missed, 1, () => segment)] };
    }
  }
  function unmatchedPatterns() {
    let [passedIds, endedIds] = [new Set([...passed].map(idOf)), new Set([...ended].map(idOf))], { top, paths } = patternTree(rules, convert), intoWrapper = wrapper === void 0 ? void 0 : new Set(stepsMatching(top, wrapper, convert(wrapper)));
    return paths.flatMap((path10, index) => {
      let given2 = patterns[index], { pattern } = given2, first = path10[0];
      if (intoWrapper && !first.node.floats && !intoWrapper.has(first)) {
        let fromTop2 = `.${rules.unwrap}.${pattern.replace(/^\./, "")}`.replace("..", ".");
        return [{ ...given2, correction: { patterns: [fromTop2] } }];
      }
      let missed = path10.findIndex(
        (step, at) => at < path10.length - 1 ? !passedIds.has(idOf(step)) : !endedIds.has(idOf(step)) && !isAnyKey(step.glob)
      );
      if (missed < 0) return [];
      let correction = withEscapedDots(pattern, path10, missed) ?? inOurSyntax(pattern, first) ?? withNearSpelling(pattern, path10[missed], missed);
      return [{ ...given2, correction }];
    });
  }
  return {
    see(seen) {
      let { key, scope, outcome } = seen;
      if (scope.nodes.length === 0) return;
      let converted = outcome.selected ? outcome.converted : convert(key);
      for (let step of stepsMatching(scope.nodes, key, converted))
        passed.add(step), endsAt(step, key, outcome.converted) && ended.add(step);
      if (!(!isShort(seen) || ++keyCount2 > MAX_KEYS))
        for (let { id } of scope.nodes)
          keysByNode.get(id)?.all.push(seen) || keysByNode.set(id, new SeenKeys([seen]));
    },
    warning() {
      let found = unmatchedPatterns().filter(({ correction: correction2 }) => correction2 || namesAbsent), example = found.find(({ correction: correction2 }) => correction2) ?? found[0];
      if (!example) return;
      let shown = (namesAbsent ? found : [example]).map(asFlag).join(", "), reason = `${counted(found.length, "pattern")} matched nothing${found.length > 1 && !namesAbsent ? ", such as" : ":"} ${shown}`, { correction } = example;
      if (!correction) return { reason, advice: "You can use any path in the list as a pattern." };
      let hint = correction.key === void 0 ? "Patterns start at the top of the input" : `The key ${quote(correction.key)} is there`, flags = correction.patterns.map((pattern) => asFlag({ ...example, pattern })).join(" ");
      return { reason, advice: `${hint}. Did you mean ${flags}?` };
    }
  };
}
var idOf, endsAt, init_patterns = __esm({
  "src/inspect/warnings/patterns.ts"() {
    "use strict";
    init_edits();
    init_naming();
    init_syntax();
    init_tree();
    init_unwrap();
    init_quote();
    init_near_spellings();
    init_watch();
    idOf = ({ node, glob }) => `${node.id} ${JSON.stringify(glob)}`, endsAt = ({ node: { option }, glob }, key, converted) => option === "only" || option === "pick" || globMatches(glob, key) || option === "drop" && globMatches(glob, converted);
  }
});

// src/inspect/warnings/rule-checks.ts
function firstOf(warningFor) {
  let found;
  return {
    see(seen) {
      found ??= warningFor(seen);
    },
    warning: () => found
  };
}
function dropsInAnyStyle() {
  let snake = styleConverter("snake"), indexes = /* @__PURE__ */ new WeakMap();
  function indexOf(node) {
    let index = new GlobIndex();
    for (let step of [...node.steps.values()].filter(isLast)) {
      let glob = step.glob.length > 1 ? snake(step.glob.join("zqx")).split(/zqx/i) : step.glob;
      index.add(glob, { glob, step }, withoutStyle);
    }
    return indexes.set(node, index), index;
  }
  return (node, key) => {
    let index = indexes.get(node) ?? indexOf(node);
    return index.find(index.hasStars ? snake(key) : key, withoutStyle(key)).map(({ step }) => step);
  };
}
var REFUSED_COLUMNS, MAX_MAP_ENTRIES, ofEachRename, renameFlag, dropsEndingAt, RULE_CHECKS, init_rule_checks = __esm({
  "src/inspect/warnings/rule-checks.ts"() {
    "use strict";
    init_styles();
    init_edits();
    init_key_map();
    init_glob_index();
    init_syntax();
    init_tree();
    init_quote();
    init_near_spellings();
    init_watch();
    REFUSED_COLUMNS = [
      { by: "PostgreSQL and Redshift refuse", names: /^(tableoid|[cx]min|[cx]max|ctid)$/ },
      { by: "Redshift refuses", names: /^oid$/ },
      {
        by: "BigQuery refuses",
        names: /^_(table_|file_|partition|row_timestamp|_root__|colidentifier|change_(sequence_number|type|timestamp))/
      }
    ], MAX_MAP_ENTRIES = 100;
    ofEachRename = (warningFor) => ({ rename }) => {
      let found = pairsOf(rename).map(([pattern, name]) => warningFor(pattern, name, parsePattern("rename", pattern).at(-1))).find(Boolean);
      return found ? { see() {
      }, warning: () => found } : void 0;
    }, renameFlag = (pattern, name) => asFlag({ option: "rename", pattern, name }), dropsEndingAt = ({ key, scope, outcome }) => stepsMatching(scope.nodes, key, outcome.converted).filter((step) => step.node.option === "drop" && isLast(step));
    RULE_CHECKS = {
      /** `--rename a=b,c=d` renames "a" to "b,c=d". */
      twoRenamesInOne: ofEachRename((pattern, name) => {
        let flags = `${pattern}=${name}`.split(/\s*,\s*(?=[^,]+=)/).map((pair2) => `--rename ${shellWord(pair2)}`);
        return /,[^,]+=/.test(name) && {
          reason: `--rename gives ${quote(pattern)} the one name ${quote(name)}`,
          advice: `For several renames, repeat the flag: ${flags.join(" ")}`
        };
      }),
      /** `--rename .body.msg=.msg` renames "msg" to ".msg", and leaves it inside "body". */
      pathAsName: ofEachRename(
        (pattern, name, last) => /(?<!\\)\./.test(name) && !/,[^,]+=/.test(name) && !last.join("").includes(".") && {
          reason: `${renameFlag(pattern, name)} makes one key of ${quote(name)}, and does not move the member`,
          advice: "Give only the new key after the =. If the dot is meant to be part of the key, write \\. for it."
        }
      ),
      /** `--rename '*:*=*'` renames "ns:item" to "ns", not to "item". */
      fewerStars: ofEachRename((pattern, name, last) => {
        let stars = splitAtStars(name).length - 1;
        return stars > 0 && stars < last.length - 1 && {
          reason: `${renameFlag(pattern, name)} has fewer stars in the name than in the pattern, so the text of the last star is lost`,
          advice: "The stars of the name are filled from the left. To keep a later part, spell out the earlier one."
        };
      }),
      /** `--map {"a": "b"} --drop b` removes "a" too. Under `decode`, the new names are the ones that people mean. */
      droppedByMappedName({ map, drop, to }) {
        if (!map || !drop?.length || to === "decode") return;
        let names = namesByCode(map);
        return firstOf((seen) => {
          let { key, outcome } = seen, drops = outcome.dropped && names.has(key) ? dropsEndingAt(seen) : [];
          if (!drops.some(({ glob }) => globMatches(glob, key)) && drops.some(({ glob }) => globMatches(glob, outcome.converted)))
            return {
              reason: `--drop removes ${quote(key)} only because the map renames it to ${quote(outcome.converted)}`,
              advice: `To keep it under that name, use ${renameFlag(escapeSegment(key), outcome.converted)} in place of the map's entry.`
            };
        });
      },
      /** `--to column --drop '_*'` removes "52WeekHigh", whose column is "_52_week_high". */
      droppedByUnderscore({ to, drop }) {
        if (!(to !== "column" || !drop?.length))
          return firstOf((seen) => {
            let { key, outcome } = seen;
            if (!outcome.dropped || key.startsWith("_") || !outcome.converted.startsWith("_")) return;
            let needsUnderscore = ({ glob }) => glob.length > 1 && ![key, outcome.converted.replace(/^_+/, "")].some((text) => globMatches(glob, text)), drops = dropsEndingAt(seen);
            if (!(drops.length === 0 || !drops.every(needsUnderscore)))
              return {
                reason: `--drop removes ${quote(key)} only because --to column makes it ${quote(outcome.converted)}`,
                advice: "To keep it, name the keys to drop one by one, or drop them in a run of their own first."
              };
          });
      },
      /** `--drop authToken` leaves "auth_token". People drop secrets, so every key is looked at, kept ones too. */
      droppedNameStays(rules) {
        if (!rules.drop?.length) return;
        let dropsNear = dropsInAnyStyle(), matched = /* @__PURE__ */ new Set(), survivors = /* @__PURE__ */ new Map(), keyCount2 = 0, isNamedOnPurpose = ({ key, scope, outcome }) => stepsMatching(scope.nodes, key, outcome.converted).some(
          (step) => isLast(step) && step.glob.length === 1 && step.glob[0] === key && step.node.option !== "only"
        );
        return {
          see(seen) {
            let { key, scope, outcome } = seen;
            if (keyCount2++, outcome.dropped) for (let step of dropsEndingAt(seen)) matched.add(step);
            if (!(outcome.dropped || scope.isWrapper))
              for (let step of scope.nodes.flatMap((node) => node.option === "drop" ? dropsNear(node, key) : [])) {
                if (survivors.has(step) || isNamedOnPurpose(seen)) continue;
                let isNearMiss = keyCount2 <= MAX_KEYS && !!respelled(step.glob, key);
                survivors.set(step, { key, isNearMiss });
              }
          },
          warning() {
            let found = [...survivors].filter(([step2, { isNearMiss }]) => matched.has(step2) || !isNearMiss);
            if (!found[0]) return;
            let [step, { key }] = found[0], { pattern } = patternsOf(rules)[step.ends] ?? { pattern: "" }, other = withSegments(pattern, -1, 1, () => escapeSegment(key)), more = found.length > 1 ? `, and ${counted(found.length - 1, "more pattern")} miss such a key` : "";
            return {
              reason: `--drop ${shellWord(pattern)} leaves ${quote(key)}, which is spelled in another style${more}`,
              advice: `To remove it too, add --drop ${shellWord(other)}.`
            };
          }
        };
      },
      /** `--to column` leaves "xmin", which PostgreSQL has in every table already. */
      refusedColumn({ to }) {
        if (to === "column")
          return firstOf(({ key, outcome, joined }) => {
            let name = joined?.name ?? outcome.name, refused = outcome.selected && !outcome.dropped && REFUSED_COLUMNS.find(({ names }) => names.test(name));
            if (refused)
              return {
                reason: `--to column gives the name ${quote(name)}, which ${refused.by} for a column, even in quotes`,
                advice: `If you load it there, give it another name with --rename ${shellWord(`${joined?.path ?? escapeSegment(key)}=NAME`)}.`
              };
          });
      },
      /** A map takes its keys literally, so {"buyer.id": "buyerId"} does not rename "id" inside "buyer". */
      patternInMap({ to, map = [] }) {
        let entries = [...namesByCode(map)].filter(([key]) => /[.*]/.test(key)).slice(0, MAX_MAP_ENTRIES);
        if (to === "encode" || entries.length === 0) return;
        let asPattern = (key) => key.replace(/^\$(?=\.)|\[\*?\]/g, ""), globsOf = (key) => asPattern(key).split(".").filter(Boolean).map((segment) => segment.split("*")), suspects = new Map(entries.map(([key, name]) => [key, { name, unmatched: globsOf(key) }]));
        return {
          see({ key }) {
            suspects.delete(key);
            for (let suspect of suspects.values())
              suspect.unmatched = suspect.unmatched.filter((glob) => !globMatches(glob, key));
          },
          warning() {
            let found = [...suspects].filter(([key2, { unmatched }]) => unmatched.length === 0 && globsOf(key2).length > 0);
            if (!found[0]) return;
            let [key, { name }] = found[0];
            return {
              reason: `the map has ${counted(found.length, "key")} with a path or a star that matched nothing, such as ${quote(key)}`,
              advice: `A map takes its keys literally. For a pattern, use ${renameFlag(asPattern(key), name)}.`
            };
          }
        };
      }
    };
  }
});

// src/inspect/warnings/schemas.ts
function watchSchemaInput(rules) {
  if (!renamesKeys(rules) || isDecodeOrEncode(rules.to)) return;
  let parents = /* @__PURE__ */ new Map(), renamed = /* @__PURE__ */ new Set(), example;
  return {
    see(seen) {
      let { key, parent, outcome } = seen;
      WORDS.has(key) && !parents.has(key) && parents.set(key, parent), !(outcome.name === key || renamed.size >= MAX_KEYS || !isShort(seen)) && (renamed.add(key), (!example || parent === "properties" && example.parent !== parent) && (example = seen));
    },
    warning() {
      let has = (keys) => keys.every((key) => parents.has(key)), areSiblings = has(SIBLINGS) && new Set(SIBLINGS.map((key) => parents.get(key))).size === 1;
      if (!(!example || !(areSiblings || SIGNS2.some(has))))
        return {
          reason: `this looks like a JSON Schema or OpenAPI document, and the rules rename ${keyCount(renamed.size, renamed.size >= MAX_KEYS)}, such as ${quote(example.key)}`,
          advice: '"required" and "$ref" keep the old names, and keywords stop working. Convert it with --as-schema, or leave it out with --ignore.'
        };
    }
  };
}
function watchUndeclaredKeys({ schema }) {
  if (schema === void 0) return;
  let undeclared = /* @__PURE__ */ new Set();
  return {
    see({ key, scope, outcome }) {
      outcome.schemaRole === "unknown" && !outcome.dropped && !scope.keepsAllKeys && undeclared.size < MAX_KEYS && undeclared.add(quote(key));
    },
    warning() {
      let [example] = undeclared;
      if (example !== void 0)
        return {
          reason: `the schema does not describe ${keyCount(undeclared.size, undeclared.size >= MAX_KEYS)}, such as ${example}`,
          advice: 'Such keys stay as they are. Declare names under "properties", and dictionaries with "additionalProperties".'
        };
    }
  };
}
var SIGNS2, SIBLINGS, WORDS, init_schemas = __esm({
  "src/inspect/warnings/schemas.ts"() {
    "use strict";
    init_key_map();
    init_table();
    init_quote();
    init_watch();
    SIGNS2 = [
      ["openapi", "paths"],
      ["openapi", "components"],
      ["swagger", "paths"],
      ["$schema", "properties", "required"],
      ["$ref", "properties"],
      ["$ref", "$defs"],
      ["$ref", "definitions"]
    ], SIBLINGS = ["properties", "required"], WORDS = new Set(SIGNS2.flat());
  }
});

// src/inspect/warnings/table.ts
function rewriteWatchers(options) {
  return [...options.schema === void 0 && !options.asSchema ? GUESSES : [], watchPatterns, ...CHECKS].map((watch) => watch(options));
}
var GUESSES, CHECKS, listWatchers, init_table2 = __esm({
  "src/inspect/warnings/table.ts"() {
    "use strict";
    init_data_keys();
    init_left_keys();
    init_patterns();
    init_rule_checks();
    init_schemas();
    GUESSES = [watchDataKeys, watchLeftKeys, watchSchemaInput], CHECKS = [...Object.values(RULE_CHECKS), watchUndeclaredKeys];
    listWatchers = (options) => [
      watchPatterns(options, { namesAbsent: !0 }),
      ...CHECKS.map((watch) => watch(options))
    ];
  }
});

// src/text/bytes.ts
function concat(pieces) {
  let whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0)), at = 0;
  for (let piece of pieces)
    whole.set(piece, at), at += piece.length;
  return whole;
}
function encodeText(text) {
  let encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  let pieces = text.split(/[\ud800-\udfff]/u).flatMap((piece) => [Uint8Array.of(UNDECODABLE), encoder.encode(piece)]);
  return concat(pieces.slice(1));
}
var NO_BYTES, copyOf, UNDECODABLE, init_bytes = __esm({
  "src/text/bytes.ts"() {
    "use strict";
    NO_BYTES = new Uint8Array(), copyOf = (bytes) => new Uint8Array(bytes);
    UNDECODABLE = 255;
  }
});

// src/io/bytes/chunks.ts
async function* only(bytes) {
  yield bytes;
}
async function* inChunks(texts) {
  let joined = "";
  for (let text of texts)
    joined += text, !(joined.length < TEXT_CHUNK_SIZE) && (yield Buffer.from(joined), joined = "");
  joined && (yield Buffer.from(joined));
}
async function drain(chunks, sink) {
  for await (let chunk of chunks) await sink(chunk);
}
async function* tap(chunks, look) {
  for await (let chunk of chunks)
    look(chunk), yield chunk;
}
async function* recut(chunks, endOf) {
  let rest = new Uint8Array();
  for await (let chunk of chunks) {
    let bytes = rest.length > 0 ? concat([rest, chunk]) : chunk, end = endOf(bytes);
    rest = copyOf(bytes.subarray(end)), end > 0 && (yield bytes.subarray(0, end));
  }
  rest.length > 0 && (yield rest);
}
async function readAll(chunks) {
  let copies = [];
  for await (let chunk of chunks) copies.push(copyOf(chunk));
  return Buffer.concat(copies);
}
var asBuffer, TEXT_CHUNK_SIZE, ChunkReader, init_chunks = __esm({
  "src/io/bytes/chunks.ts"() {
    "use strict";
    init_bytes();
    asBuffer = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    TEXT_CHUNK_SIZE = 32 * 1024;
    ChunkReader = class {
      /** The bytes that have been read and not yet skipped. They are valid until the next read. */
      bytes = NO_BYTES;
      /** How many bytes have been skipped. */
      position = 0;
      iterator;
      hasEnded = !1;
      constructor(chunks) {
        this.iterator = chunks[Symbol.asyncIterator]();
      }
      /** Reads until `bytes` is enough. Returns false if the chunks end first. */
      async readUntil(isEnough) {
        for (; !isEnough(this.bytes); ) {
          if (this.hasEnded) return !1;
          this.bytes = copyOf(this.bytes);
          let next = await this.iterator.next();
          next.done ? this.hasEnded = !0 : this.bytes = this.bytes.length > 0 ? concat([this.bytes, next.value]) : next.value;
        }
        return !0;
      }
      readAtLeast(length) {
        return this.readUntil((bytes) => bytes.length >= length);
      }
      skip(length) {
        this.bytes = this.bytes.subarray(length), this.position += length;
      }
      /** Gives all that has not been skipped, and closes the chunks after it. */
      async *rest() {
        try {
          this.bytes.length > 0 && (yield this.bytes), this.hasEnded || (yield* { [Symbol.asyncIterator]: () => this.iterator });
        } finally {
          await this.close();
        }
      }
      async close() {
        await this.iterator.return?.();
      }
    };
  }
});

// src/rules/plan.ts
function refuseCollision(earlier, key, name) {
  if (earlier !== key)
    throw new CoreError(
      "COLLISION",
      `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
      "Rename one with --rename, leave one with --keep, choose one with --duplicates, or pass --allow-collisions."
    );
}
function refuseDuplicate(earlier, key, name) {
  throw new CoreError(
    "COLLISION",
    earlier === key ? `The key ${quote(key)} is repeated` : `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
    "Remove or rename one of them, or set --duplicates to first or last."
  );
}
function sameNameCheck(options) {
  return options.duplicates ? options.duplicates === "error" ? refuseDuplicate : () => {
  } : (renamesKeys(options) || options.flatten !== void 0) && !options.allowCollisions ? refuseCollision : void 0;
}
function compile(options, scopes = new Scopes(options)) {
  let { unwrap, duplicates } = options, decider = unwrap === void 0 ? scopes : unwrapping(scopes, unwrap), isUncontestedName = uncontestedNames(options, scopes.naming), survivor = duplicates === "error" ? void 0 : duplicates;
  return {
    top: decider.top,
    decide: (scope, key) => decider.decide(scope, key),
    onSameName: sameNameCheck(options),
    // The input can repeat any key, so under `duplicates` every name counts.
    isUncontested: (name, scope) => scope?.isWrapper || !duplicates && (scope?.keepsAllKeys || isUncontestedName(name)),
    survivor,
    values: options.values,
    drops: !!(options.drop?.length || options.pick?.length || survivor),
    options
  };
}
var init_plan = __esm({
  "src/rules/plan.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_naming();
    init_table();
    init_scopes();
    init_unwrap();
  }
});

// src/rules/second-run/plan.ts
function withoutRepeatingRules(rules) {
  let codes = rules.to === "encode" ? { to: void 0, map: void 0 } : { keepUnknown: !0 };
  return { ...rules, ...codes, prefix: void 0, suffix: void 0 };
}
function pairOf(firstRun, secondRun) {
  return firstRun.inert && secondRun.inert ? INERT : { ...firstRun, id: `${firstRun.id}|${secondRun.id}`, inert: !1, firstRun, secondRun };
}
function harmOf(key, first, second) {
  let subject = `The key ${quote(key)}${first.name === key ? "" : ` becomes ${quote(first.name)}, which`}`;
  return second.dropped ? `${subject} would be dropped on a second run` : second.name !== first.name ? `${subject} would become ${quote(second.name)} on a second run` : second.recases && !first.recases ? `${subject} would have its value changed on a second run` : void 0;
}
function inNewSpelling({ option, pattern }, convert) {
  let { partOfKey } = FILLERS[0];
  return rewritePattern(
    pattern,
    (glob, isLast2) => glob.length === 1 || isLast2 && option === "keep" ? glob : convert(glob.join(partOfKey)).split(RegExp(partOfKey, "i"))
  );
}
function refuseHarmfulRules(runs, rules) {
  function check2(rule, globs, refusal) {
    let [harm, other] = runs.harmsOnPath(globs);
    if (!(!harm || !other))
      throw refusal?.() ?? runs.refusal(harm === other ? harm : `Keys that ${rule} matches would change again on a second run`);
  }
  for (let given2 of patternsOf(rules)) {
    let { option, pattern } = given2, rule = `--${option} ${quote(pattern)}`, globs = parsePattern(option, pattern).filter((glob) => glob !== null);
    runs.hasEdits ? check2(rule, globs) : (option === "keep" || option === "pick") && inNewSpelling(given2, runs.scopes.naming.convert) !== pattern && check2(
      rule,
      globs,
      () => invalidOption(
        `The --${option} pattern ${quote(pattern)} would miss the new names on a second run`,
        `Write ${quote(inNewSpelling(given2, runs.scopes.naming.convert))}, which matches before and after.`
      )
    );
  }
  for (let [text] of pairsOf(rules.replace)) check2(`--replace ${quote(text)}`, [["", text, ""]]);
}
function compileRepeatable(rules) {
  let plan = compile(rules);
  if (![...rules.keep ?? [], ...rules.pick ?? []].some((pattern) => pattern.includes("*")) && !hasEdits(rules)) return plan;
  let runs = new TwoRuns(rules);
  return refuseHarmfulRules(runs, rules), {
    ...plan,
    top: { ...plan.top, scope: pairOf(plan.top.scope, runs.top.secondRun ?? INERT) },
    decide(scope, key) {
      let outcome = plan.decide(scope.inert ? scope : scope.firstRun, key), { inside, harm } = runs.follow(scope, key);
      if (harm) throw runs.refusal(harm);
      return { ...outcome, scope: pairOf(outcome.scope, inside.secondRun ?? INERT) };
    }
  };
}
var FILLERS, TwoRuns, init_plan2 = __esm({
  "src/rules/second-run/plan.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_edits();
    init_syntax();
    init_tree();
    init_plan();
    init_scopes();
    FILLERS = [
      { partOfKey: "zqx", wholeKey: "zqx_Word" },
      { partOfKey: "jvk_Term", wholeKey: "jvk_Term" }
    ];
    TwoRuns = class {
      scopes;
      top;
      hasEdits;
      constructor(rules) {
        this.scopes = new Scopes(withoutRepeatingRules(rules)), this.top = pairOf(this.scopes.top.scope, this.scopes.top.scope), this.hasEdits = hasEdits(rules);
      }
      /** Returns the scopes inside a key's value, and what harm the second run would do to the key. */
      follow(scope, key) {
        if (scope.inert) return { inside: INERT };
        let { scopes } = this, first = scopes.decide(scope.firstRun, key);
        if (first.dropped) return { inside: INERT };
        if (!this.hasEdits && first.selected && scopes.naming.convert(first.name) !== first.name) return { inside: pairOf(first.scope, first.scope) };
        let second = scopes.decide(scope.secondRun, first.name);
        return { inside: pairOf(first.scope, second.scope), harm: harmOf(key, first, second) };
      }
      /** The harm on a made-up path that matches these globs, for each set of fillers. */
      harmsOnPath(globs) {
        return FILLERS.map(({ partOfKey, wholeKey }) => {
          let scope = this.top;
          for (let glob of globs) {
            let { inside, harm } = this.follow(scope, glob.join(glob.join("") === "" ? wholeKey : partOfKey));
            if (harm) return harm;
            scope = inside;
          }
        });
      }
      refusal(harm) {
        return invalidOption(
          harm,
          this.hasEdits ? "Run this once, with --output or --out-dir. If a pattern has the old name, you can also add one with the new name." : "A --keep or --pick pattern with a star misses the new names. Spell it as they are spelled, or add one that is."
        );
      }
    };
  }
});

// src/strings/surrogates.ts
var isHighSurrogate, SurrogateJoiner, init_surrogates = __esm({
  "src/strings/surrogates.ts"() {
    "use strict";
    isHighSurrogate = (unit) => unit >= 55296 && unit <= 56319, SurrogateJoiner = class {
      halfPair = "";
      /**
       * Returns the text that is ready. A first half at its end waits for the next piece, unless this piece is the last.
       */
      push(piece, { isLast: isLast2 = !1 } = {}) {
        let text = this.halfPair + piece;
        return this.halfPair = !isLast2 && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "", text.slice(0, text.length - this.halfPair.length);
      }
    };
  }
});

// src/rules/casing/recase.ts
function recaseAlone(point, to) {
  let character = String.fromCodePoint(point), [other = "", more] = recase(character, to);
  return more || character === "\u03A3" && to === "lower" ? void 0 : other.codePointAt(0);
}
function endsCased(text) {
  return `${text}\u03A3`.toLowerCase().endsWith("\u03C2");
}
var recase, NOT_IGNORABLE, isIgnorable, Recaser, init_recase = __esm({
  "src/rules/casing/recase.ts"() {
    "use strict";
    init_surrogates();
    init_unicode();
    recase = (text, to) => to === "lower" ? text.toLowerCase() : text.toUpperCase();
    NOT_IGNORABLE = unicodePattern("\\P{Case_Ignorable}"), isIgnorable = (text) => !NOT_IGNORABLE().test(text);
    Recaser = class {
      constructor(to) {
        this.to = to;
      }
      to;
      /** The text that has not been settled yet. */
      waiting = "";
      surrogates = new SurrogateJoiner();
      /** Stands for the text before `waiting`: a cased letter, or nothing. */
      context = "";
      /** Takes the next piece, and returns the text that is now settled, as it was and as it becomes. */
      push(piece, { isLast: isLast2 = !1 } = {}) {
        let fresh = this.surrogates.push(piece, { isLast: isLast2 });
        if (this.to === "upper") return { original: fresh, changed: fresh.toUpperCase() };
        if (!isLast2 && this.waiting && isIgnorable(fresh))
          return this.waiting += fresh, { original: "", changed: "" };
        let text = this.waiting + fresh, sigma = isLast2 ? -1 : text.lastIndexOf("\u03A3"), cut = sigma >= 0 && isIgnorable(text.slice(sigma + 1)) ? sigma : text.length, original = text.slice(0, cut), ahead = cut < text.length ? "a" : "", lowered = (this.context + original + ahead).toLowerCase(), changed = lowered.slice(this.context.length, lowered.length - ahead.length);
        return this.waiting = text.slice(cut), this.context = !isLast2 && endsCased(this.context + original) ? "a" : "", { original, changed };
      }
    };
  }
});

// src/rules/flatten.ts
var LONGEST_UNIT, joinsKeys, unjoined, joinedPath, Joiner, init_flatten = __esm({
  "src/rules/flatten.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_column();
    init_syntax();
    LONGEST_UNIT = 6, joinsKeys = (scope) => !scope.keepsAllKeys && !scope.isWrapper, unjoined = (scope) => scope.unjoined ?? scope, joinedPath = (scope, key) => (scope.pathPrefix ?? "") + escapeSegment(key), Joiner = class {
      constructor(options) {
        this.options = options;
      }
      options;
      scopeCount = 0;
      /** The name to write for a key whose own part of it is `name`. */
      nameIn(scope, name) {
        let { namePrefix } = scope;
        if (namePrefix === void 0) return name;
        let joined = this.options.to === "column" ? cutToColumn(namePrefix + name, namePrefix + name) : namePrefix + name;
        if (!(joined.length * LONGEST_UNIT > 1048576) || new TextEncoder().encode(JSON.stringify(joined)).length - 2 <= 1048576) return joined;
        throw new CoreError(
          "LIMIT_EXCEEDED",
          `The joined name ${quote(joined)} is longer than the limit of 1 MiB for a key`,
          "Flatten fewer levels, with --depth."
        );
      }
      /** The scope inside the object that a key holds, once that object is dissolved. */
      scopeInside(outer, key, { name, scope }) {
        return {
          ...scope,
          id: `joined ${this.scopeCount++}`,
          unjoined: scope,
          namePrefix: (outer.namePrefix ?? "") + name + this.options.flatten,
          pathPrefix: `${joinedPath(outer, key)}.`
        };
      }
    };
  }
});

// src/text/compiled-kernel.ts
var import_node_fs4, compileKernel, init_compiled_kernel = __esm({
  "src/text/compiled-kernel.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs"), compileKernel = () => new WebAssembly.Module((0, import_node_fs4.readFileSync)(__dirname + "/kernel.wasm"));
  }
});

// src/text/kernel.ts
function kernelModule() {
  try {
    return compiled ??= compileKernel(), compiled;
  } catch (error) {
    throw new CoreError(
      "UNSUPPORTED",
      `Text needs WebAssembly with SIMD, and compiling it is forbidden or impossible here: ${quote(String(error))}`,
      "On Cloudflare Workers, bundle with the workerd condition; on a page, allow 'wasm-unsafe-eval'. convertKeys needs neither."
    );
  }
}
var LARGEST_BLOCK, SHORT_TEXT, compiled, Kernel, init_kernel = __esm({
  "src/text/kernel.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_compiled_kernel();
    LARGEST_BLOCK = 2 ** 30, SHORT_TEXT = 40;
    Kernel = class {
      exports;
      view = new Uint8Array();
      decoder = new TextDecoder("utf-8", { ignoreBOM: !0 });
      encoder = new TextEncoder();
      constructor(host2) {
        let module2 = kernelModule();
        try {
          this.exports = new WebAssembly.Instance(module2, { host: { ...host2 } }).exports;
        } catch (error) {
          throw error instanceof RangeError ? new CoreError(
            "LIMIT_EXCEEDED",
            "No more WebAssembly memory can be had, and each stream that is under way needs some",
            "Run fewer streams at once: a browser allows about 120. convertKeys needs none."
          ) : error;
        }
      }
      /** The whole memory. Any call into the kernel may grow it, which empties older views. */
      get memory() {
        return this.view.length === 0 && (this.view = new Uint8Array(this.exports.memory.buffer)), this.view;
      }
      bytes(at, length) {
        return this.memory.subarray(at >>> 0, (at >>> 0) + length);
      }
      text(at, length) {
        if (length <= SHORT_TEXT) {
          let { memory } = this, codes = [];
          for (let index = at >>> 0; codes.length < length && memory[index] < 128; index++)
            codes.push(memory[index]);
          if (codes.length === length) return String.fromCharCode(...codes);
        }
        return this.decoder.decode(this.bytes(at, length));
      }
      /** The key of an entry of the cache, as it is written. */
      keyOf(entry) {
        return this.text(this.exports.keyAt(entry), this.exports.keyLength(entry));
      }
      reply(text) {
        let at = this.exports.reply(text.length * 3) >>> 0, { memory } = this, length = 0;
        for (; length < text.length && length < SHORT_TEXT && text.charCodeAt(length) < 128; length++)
          memory[at + length] = text.charCodeAt(length);
        length < text.length && (length = this.encoder.encodeInto(text, this.bytes(at, text.length * 3)).written), this.exports.reply(length);
      }
      /** Words the trap with which the kernel stops when it can't get memory. Any other error passes through. */
      explain(error) {
        return !(error instanceof WebAssembly.RuntimeError) || this.memory.length < LARGEST_BLOCK ? error : new CoreError(
          "LIMIT_EXCEEDED",
          "One object or element needs more memory than can be had",
          "Without --sort-keys, --unwrap and --duplicates, and with --allow-collisions, none is held."
        );
      }
    };
  }
});

// src/rules/uniform.ts
function uniformKeysOf(scope, options) {
  let { nodes, schema, keepsAllKeys, secondRun } = scope;
  if (scope.inert) return "all";
  if (scope.isWrapper || schema?.treatsOtherKeysAlike === !1) return "none";
  let selectsNone = keepsAllKeys || schema !== void 0;
  function tellsKeysApart({ node: { option }, glob, next }) {
    let selects = option === "rename" || (option === "keep" || option === "only") && options.values !== void 0;
    return next.length > 0 || option === "drop" || option === "pick" || selects && !selectsNone ? glob.length > 1 && (option === "rename" || !isAnyKey(glob)) : !1;
  }
  let { convert } = compileNaming(options), declared = [...schema?.declaredNames ?? []], namedKeys = [...nodes.flatMap(({ index }) => [...index.literals.keys()]), ...declared.map(convert)], hasUnforeseenKeys = nodes.some(({ steps }) => [...steps.values()].some(tellsKeysApart)) || options.to === "column" && namedKeys.some((name) => HAS_OTHER_SOURCES.test(name)) || // An edit can give any key the new name of a declared one, which makes that key a name too.
  declared.length > 0 && hasEdits(options), withoutRename = { ...options, rename: void 0 }, own = selectsNone || !renamesKeys(withoutRename) ? "all" : renamesOnlyNames(withoutRename) ? "data" : "none", second = secondRun ? uniformKeysOf(secondRun, options) : "all";
  return hasUnforeseenKeys || second === "none" ? "none" : own === "all" ? second : own;
}
function* specialKeys(options) {
  let { convert } = compileNaming(options), literals = patternTree(options, convert).paths.flatMap((path10) => path10.map(({ glob }) => glob));
  for (let glob of [...literals, ...pairsOf(options.rename).map(([, name]) => splitAtStars(name))])
    glob.length === 1 && (yield* [glob[0], convert(glob[0])]);
  yield* namesByCode(options.map ?? []).keys();
}
function specialKeysIn({ schema, secondRun }, options) {
  let declared = [...schema?.declaredNames ?? [], ...secondRun?.schema?.declaredNames ?? []];
  return declared.length === 0 ? [] : [...declared, ...declared.map(compileNaming(options).convert)];
}
var HAS_OTHER_SOURCES, init_uniform = __esm({
  "src/rules/uniform.ts"() {
    "use strict";
    init_edits();
    init_key_map();
    init_naming();
    init_table();
    init_syntax();
    init_tree();
    HAS_OTHER_SOURCES = /pct|num|and|plus|minus|^.{63}$/;
  }
});

// src/text/shape-answers.ts
var ShapeAnswers, init_shape_answers = __esm({
  "src/text/shape-answers.ts"() {
    "use strict";
    init_flatten();
    init_scopes();
    init_uniform();
    ShapeAnswers = class {
      constructor(kernel, options, sampleSize) {
        this.kernel = kernel;
        this.options = options;
        this.sampleSize = sampleSize;
      }
      kernel;
      options;
      sampleSize;
      scopes = /* @__PURE__ */ new Map();
      hasListedSpecialKeys = !1;
      /** The kernel asks this after each new key that has a shape. */
      holdsForAll(scope, shape) {
        if (this.options.flatten !== void 0 && joinsKeys(scope)) return !1;
        let known = this.scopes.get(scope.id);
        return known || (this.scopes.size >= MAX_SCOPES && this.scopes.clear(), known = { counts: [] }, this.scopes.set(scope.id, known)), known.counts[shape] = (known.counts[shape] ?? 0) + 1, known.counts[shape] <= this.sampleSize ? !1 : known.uniform ? known.uniform === "all" || known.uniform === "data" && shape !== 1 /* Word */ : (known.uniform = uniformKeysOf(scope, this.options), known.uniform !== "none" && this.listSpecialKeys(scope), !1);
      }
      listSpecialKeys(scope) {
        let everywhere = this.hasListedSpecialKeys ? [] : specialKeys(this.options);
        for (let key of [...everywhere, ...specialKeysIn(scope, this.options)])
          this.kernel.reply(key), this.kernel.exports.addSpecialKey();
        this.hasListedSpecialKeys = !0;
      }
    };
  }
});

// src/text/strings.ts
var unescapeText, escapeText, WrittenRecaser, init_strings = __esm({
  "src/text/strings.ts"() {
    "use strict";
    init_recase();
    unescapeText = (written) => written.includes("\\") ? JSON.parse(`"${written}"`) : written, escapeText = (text) => /^\w*$/.test(text) ? text : JSON.stringify(text).slice(1, -1), WrittenRecaser = class {
      constructor(to) {
        this.to = to;
        this.recaser = new Recaser(to);
      }
      to;
      recaser;
      /** The written form of what the recaser has not settled. */
      waiting = "";
      /** Whether the last piece given out differs from what it replaces. */
      differs = !1;
      push(piece, isLast2) {
        let { original, changed } = this.recaser.push(unescapeText(piece), { isLast: isLast2 }), written = this.waiting + piece;
        this.differs = changed !== original;
        let result = "", inWritten = 0, inChanged = 0;
        for (let inOriginal = 0; inOriginal < original.length; ) {
          let backslash = written.indexOf("\\", inWritten), isEscape = backslash === inWritten, run7 = Math.min(original.length - inOriginal, backslash < 0 ? 1 / 0 : backslash - inWritten), units = isEscape ? original.codePointAt(inOriginal) > 65535 ? 2 : 1 : run7, width = isEscape ? written[inWritten + 1] === "u" ? 6 * units : 2 : units, before = original.slice(inOriginal, inOriginal + units), after = changed.slice(inChanged, inChanged + recase(before, this.to).length);
          result += after === before ? written.slice(inWritten, inWritten + width) : after, inOriginal += units, inWritten += width, inChanged += after.length;
        }
        return this.waiting = written.slice(inWritten), result;
      }
    };
  }
});

// src/text/bridge.ts
var SAMPLE_SIZE, MAX_SCOPE_NUMBER, Bridge, tooManyPaths, init_bridge = __esm({
  "src/text/bridge.ts"() {
    "use strict";
    init_core_error();
    init_recase();
    init_flatten();
    init_scopes();
    init_kernel();
    init_shape_answers();
    init_strings();
    SAMPLE_SIZE = 5e3, MAX_SCOPE_NUMBER = 2 ** 22 - 1, Bridge = class {
      constructor(plan, options) {
        this.plan = plan;
        this.options = options;
        this.kernel = new Kernel({
          answer: (entry, parent, isInArray2, holdsObject) => this.unlessRefused(() => this.answer(entry, parent, isInArray2 !== 0, holdsObject !== 0)),
          answersForShape: (scope, shape) => this.shapeAnswers?.holdsForAll(this.scopes[scope], shape) ?? !1,
          allowSameName: (earlier, later) => this.unlessRefused(() => this.noteSameName(earlier, later)) !== 0,
          recase: (piece, length, isLast2) => this.recase(this.kernel.text(piece, length), isLast2 !== 0),
          recaseCharacter: (point) => recaseAlone(point, this.plan.values ?? "lower") ?? -1,
          forgetScopes: () => this.forgetScopes(),
          renumberScope: (scope) => this.numberOf(this.formerScopes[scope])
        }), this.usePlan(plan);
      }
      plan;
      options;
      kernel;
      /** Why the last question was answered with no. */
      refusal;
      /** The latest keys with one name that the kernel has told of. */
      sameName;
      joiner;
      shapeAnswers;
      recaser;
      /** The kernel knows scopes by number. They are numbered afresh when its cache turns over, which bounds them too. */
      scopes = [];
      formerScopes = [];
      numbers = /* @__PURE__ */ new Map();
      turnovers = 0;
      usePlan(plan) {
        let { forParser, sampleSize = SAMPLE_SIZE } = this.options, { options } = plan;
        this.plan = plan, this.joiner = options?.flatten === void 0 || forParser ? void 0 : new Joiner(options), this.shapeAnswers = options && new ShapeAnswers(this.kernel, options, sampleSize), this.forgetScopes(), this.kernel.exports.setUp(Math.random() * 2 ** 32, this.answerFor(plan.top)), this.kernel.exports.setRemovedCount(0);
      }
      /** Forgets a string that the last input left open. */
      reset() {
        this.recaser = void 0;
      }
      /**
       * Returns 0 if the rules refuse, and notes why. An error can't be thrown through the kernel, which must stay usable.
       */
      unlessRefused(ask) {
        try {
          return ask();
        } catch (error) {
          if (!(error instanceof CoreError)) throw error;
          return this.refusal = error, 0;
        }
      }
      keyOf(entry) {
        return unescapeText(this.kernel.keyOf(entry));
      }
      scopeOf(entry) {
        return this.scopes[this.kernel.exports.scopeOf(entry)];
      }
      /** The part of an answer that is about a value. */
      answerFor({ scope, recases, unwraps }) {
        return 1 /* Known */ | (unwraps ? unwraps === "array" ? 128 /* HoldsArray */ : 64 /* LeadsToArray */ : 0) | (recases ? 8 /* Recases */ : 0) | (this.joiner && joinsKeys(scope) ? 256 /* JoinsKeys */ : 0) | this.numberOf(scope) << 10;
      }
      answer(entry, parent, isInArray2, holdsObject) {
        let { plan, joiner, turnovers } = this, written = this.kernel.keyOf(entry), key = unescapeText(written), scope = this.scopeOf(entry), outcome = plan.decide(joiner ? unjoined(scope) : scope, key), isJoined2 = joiner !== void 0 && joinsKeys(scope) && !outcome.dropped, isDissolved2 = isJoined2 && holdsObject && joinsKeys(outcome.scope), name = isJoined2 && !isDissolved2 ? joiner.nameIn(scope, outcome.name) : outcome.name;
        if (plan.onNewKey?.({
          key,
          parent: parent ? this.keyOf(parent) : void 0,
          isInArray: isInArray2,
          scope,
          outcome,
          joined: isJoined2 ? { name, path: joinedPath(scope, key) } : void 0,
          firstInside: () => this.firstInside(entry, turnovers)
        }), outcome.dropped) return this.answerFor(outcome) | 4 /* Dropped */;
        if (isDissolved2) return this.answerForDissolved(joiner, scope, key, outcome);
        let claims = plan.onSameName && (isJoined2 || name !== key || !plan.isUncontested?.(key, scope)), mayDissolve = isJoined2 && !holdsObject, answer = this.answerFor(outcome) | (claims ? 32 /* Claims */ : 0) | (mayDissolve ? 512 /* Dissolves */ : 0);
        return name === key && written === key && !isJoined2 ? answer : (this.kernel.reply(escapeText(name)), answer | 16 /* Named */ | (name === key || this.options.forParser ? 0 : 2 /* Renamed */));
      }
      answerForDissolved(joiner, scope, key, outcome) {
        let inside = joiner.scopeInside(scope, key, outcome), answer = this.answerFor({ ...outcome, scope: inside }) | 512 /* Dissolves */;
        return this.plan.options?.duplicates ? (this.kernel.reply(escapeText(joiner.nameIn(scope, outcome.name))), answer | 16 /* Named */ | 32 /* Claims */) : answer;
      }
      firstInside(entry, turnovers) {
        let child = turnovers === this.turnovers && this.kernel.exports.childOf(entry);
        return child ? this.keyOf(child) : void 0;
      }
      noteSameName(earlierEntry, laterEntry) {
        let [earlier, later] = [earlierEntry, laterEntry].map(
          (entry) => this.joiner && joinsKeys(this.scopeOf(entry)) ? joinedPath(this.scopeOf(entry), this.keyOf(entry)) : this.keyOf(entry)
        );
        return this.sameName = { earlier, later, name: this.keyOf(this.kernel.exports.nameOf(laterEntry)) }, this.plan.onSameName?.(earlier, later, this.sameName.name), 1;
      }
      recase(piece, isLast2) {
        return this.recaser ??= new WrittenRecaser(this.plan.values ?? "lower"), this.kernel.reply(this.recaser.push(piece, isLast2)), this.recaser.differs;
      }
      numberOf(scope) {
        let number = this.numbers.get(scope.id);
        if (number === void 0) {
          if (this.scopes.length > MAX_SCOPE_NUMBER) throw tooManyPaths();
          number = this.scopes.push(scope) - 1, this.numbers.set(scope.id, number);
        }
        return number;
      }
      forgetScopes() {
        this.turnovers++, this.formerScopes = this.scopes, this.scopes = [], this.numbers.clear(), this.numberOf(INERT), this.numberOf(this.plan.top.scope);
      }
    }, tooManyPaths = () => new CoreError(
      "LIMIT_EXCEEDED",
      "One object has more than 4 million different paths to remember",
      "If its keys are data, say so with a pattern such as --keep 'users.*'."
    );
  }
});

// src/text/position.ts
function faultPosition(kernel, firstLine) {
  let { exports: exports2 } = kernel, at = exports2.faultAt();
  exports2.countUpTo(at);
  let behind = Math.min(at - exports2.inputStart(), 256 /* Context */), ahead = kernel.text(at, Math.min(exports2.inputEnd() - at, 256 /* Context */)), before = [
    ...kernel.text(at - behind, behind).replace(/^.*\n/s, "").replace(/^\ufeff/, "")
  ], after = [...ahead.replace(/\r?\n.*/s, "")], position = {
    line: firstLine + exports2.linesBefore(),
    column: exports2.columnsBefore() + 1,
    before: (before.length > EXCERPT ? "\u2026" : "") + before.slice(-EXCERPT).join(""),
    after: after.slice(0, EXCERPT).join("") + (after.length > EXCERPT ? "\u2026" : "")
  };
  return { position, reachesEnd: position.after === ahead };
}
var EXCERPT, init_position = __esm({
  "src/text/position.ts"() {
    "use strict";
    EXCERPT = 40;
  }
});

// src/errors/too-deep.ts
var tooDeep, init_too_deep = __esm({
  "src/errors/too-deep.ts"() {
    "use strict";
    init_core_error();
    tooDeep = () => new CoreError(
      "LIMIT_EXCEEDED",
      `Nesting is deeper than the limit of ${1e4.toLocaleString("en-US")}`,
      "Look for brackets that are never closed."
    );
  }
});

// src/text/syntax-errors.ts
function unexpected(status, { before, after }, endsInput) {
  let wantsValue = status === 4 /* ExpectedValue */;
  if (wantsValue && endsInput && isCutWord(after)) return CUT_SHORT;
  for (let [pattern, ...message] of wantsValue ? [...CAUSES, ...VALUE_CAUSES] : CAUSES)
    if (pattern.test(after)) return message;
  if (status === 5 /* ExpectedKey */ && /^[\w$\u00c0-\uffff]/.test(after)) return UNQUOTED_KEY;
  if (/\d$/.test(before) && /^[\d.eEx]/.test(after) || wantsValue && /^[-+.]/.test(after)) return BAD_NUMBER;
  let [wanted, advice] = EXPECTED[status];
  return [`Expected ${wanted}, but found ${quote(/^\w{1,10}|^./su.exec(after)?.[0] ?? "")}`, advice];
}
function inString(status, { after }) {
  return status === 15 /* BadEscape */ ? ["This is not a JSON escape", "Write a backslash as \\\\, and give \\u four hex digits."] : after === "" || after.startsWith("\r") ? ["A string has a raw line break", "Write it as \\n, or close the string if its quote is missing."] : [`A string has the raw control character ${quote(after.charAt(0))}`, "Write it as an escape, as shown here."];
}
function messageOf(status, position, endsInput) {
  return status === 10 /* SecondValue */ && /\r\s*$/.test(position.before) ? CR_ALONE : FIXED[status] ?? (status in EXPECTED ? unexpected(status, position, endsInput) : inString(status, position));
}
function syntaxError(status, position, endsInput) {
  if (status === 22 /* TooDeep */) return tooDeep();
  let [reason, advice, code = "INVALID_JSON"] = messageOf(status, position, endsInput);
  return new CoreError(code, reason, advice);
}
var CUT_SHORT, LENIENT, FIXED, EXPECTED, CAUSES, VALUE_CAUSES, BAD_NUMBER, CR_ALONE, UNQUOTED_KEY, isCutWord, openComment, noArray, init_syntax_errors = __esm({
  "src/text/syntax-errors.ts"() {
    "use strict";
    init_core_error();
    init_too_deep();
    init_quote();
    CUT_SHORT = [
      "The input is cut short: it ends in the middle of a value",
      "Check that whatever wrote it has finished, and that every bracket and quote is closed."
    ], LENIENT = "or leave out --strict.", FIXED = {
      12: CUT_SHORT,
      13: [
        "The record is cut short: its line ends in the middle of a value",
        "Each line must hold a whole value. If values span lines, leave out --lines, and pipe in a file named .ndjson or .jsonl."
      ],
      11: ["The input is empty: it holds no JSON value", "Check that whatever wrote it has finished."],
      10: [
        "A second value starts here",
        "Only one is allowed: in the input under --strict, and on each line under --lines."
      ],
      17: ["These bytes are not UTF-8", "Convert the text to UTF-8 first.", "INVALID_ENCODING"],
      18: ["Strict JSON has no comments", `Remove the comment, ${LENIENT}`],
      19: ["Strict JSON has no trailing commas", `Remove the comma before this, ${LENIENT}`],
      20: ["Strict JSON has no NaN or Infinity", `Write null or a string, ${LENIENT}`],
      21: ["Strict JSON has no record separators", `Remove the byte 1E, ${LENIENT}`],
      24: [
        "Under --flatten, a key and the comments before its value have a limit of 1 MiB",
        "Remove the comments first, with --compact.",
        "LIMIT_EXCEEDED"
      ],
      23: ["This key is longer than the limit of 1 MiB", "Look for a missing quote.", "LIMIT_EXCEEDED"]
    }, EXPECTED = {
      4: [
        "a value",
        "A value is an object, an array, a string in double quotes, a number, true, false or null."
      ],
      5: ["a key", "A key is a string in double quotes."],
      6: ["a colon", "Put a colon between the key and its value."],
      7: ["a comma or }", "Look for a missing comma or brace, or a quote that is not escaped."],
      8: ["a comma or ]", "Look for a missing comma or bracket, or a quote that is not escaped."],
      9: ["a space", "Put a space or a line break between two values."]
    }, CAUSES = [
      [/^'/, "JSON has no single quotes", "Use double quotes. In Python, write json.dumps(x) rather than str(x)."],
      [
        /^[\u2018-\u201e]/,
        "JSON has no curly quotes",
        "A word processor may have put them in. Use straight double quotes."
      ],
      [/^`/, "This looks like a Markdown code fence", "Remove the lines with backticks around the JSON."],
      [/^</, "This looks like HTML or XML, not JSON", "A server may have sent an error page. Check the request."],
      [/^#/, "JSON has no # comments", "Write // or /* */."],
      [/^\0/, "The text has a zero byte", "The file may be damaged or binary, or join parts in different encodings."],
      // biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 7464 chose it
      [/^\x1e/, "A record separator stands inside a value", "The record before it may have been cut short."],
      [/^\ufeff/, "A byte-order mark stands inside a value", "Remove it. The text before it may have been cut short."],
      [/^\u00a0/, "JSON has no non-breaking spaces", "They often come from a web page. Use plain spaces."]
    ], VALUE_CAUSES = [
      [
        /^(None|True|False)\b/,
        "This is Python's spelling of a value",
        "Write null, true and false, as json.dumps(x) does."
      ],
      [/^undefined\b/, "JSON has no undefined", "Write null, or leave the member out."]
    ], BAD_NUMBER = [
      "This is not a JSON number",
      "A number has no leading zero or plus sign, and has digits on both sides of its point. Otherwise put it in quotes."
    ], CR_ALONE = [
      "A second value starts here, after a CR with no LF",
      "A record ends at LF or CRLF. Convert the line ends first: tr '\\r' '\\n'."
    ], UNQUOTED_KEY = ["This key has no quotes", "Put it in double quotes."], isCutWord = (text) => text !== "" && ["true", "false", "null", "NaN", "Infinity", "-Infinity"].some((word) => word.startsWith(text));
    openComment = (line) => new CoreError(
      "INVALID_JSON",
      `The comment that starts on line ${line} is not closed`,
      "End it with */. Under --lines, a comment must end on its own line."
    ), noArray = (path10) => new CoreError(
      "NO_ARRAY",
      `This value has no array at ${quote(path10)}`,
      "Give --unwrap the keys that lead to one, from the top and spelled as in the input."
    );
  }
});

// src/text/byte-walker.ts
function layoutOf(readOptions) {
  let sorted = readOptions.sortKeys ? 4 /* Sorted */ : 0;
  if (readOptions.unwrap !== void 0) return [9 | sorted, 0, SPACE];
  if (!hasLayout(readOptions)) return [0, 0, SPACE];
  let { lines, indent = SORTED_INDENT } = readOptions, compact = readOptions.compact || readOptions.indent === void 0 && !readOptions.sortKeys, layout = 1 /* On */ | (compact ? 0 : 2 /* Comments */) | sorted;
  return compact || lines ? [layout, 0, SPACE] : indent === "tab" ? [layout, 1, TAB] : [layout, indent, SPACE];
}
var SPACE, TAB, SORTED_INDENT, hasLayout, modeOf, ByteWalker, init_byte_walker = __esm({
  "src/text/byte-walker.ts"() {
    "use strict";
    init_bridge();
    init_position();
    init_syntax_errors();
    SPACE = 32, TAB = 9, SORTED_INDENT = 2, hasLayout = ({ indent, compact, sortKeys, flatten }) => indent !== void 0 || flatten !== void 0 || !!(compact || sortKeys);
    modeOf = ({ drops, survivor, top }, { forParser }) => (drops ? 8 /* Drops */ : 0) | (survivor === "first" ? 64 /* KeepsFirst */ : survivor === "last" ? 128 /* KeepsLast */ : 0) | (top.unwraps ? 32 /* Unwraps */ : 0) | (forParser ? 16 /* ForParser */ : 0), ByteWalker = class {
      constructor(plan, options = {}) {
        this.options = options;
        this.bridge = new Bridge(plan, options), this.planMode = modeOf(plan, options);
      }
      options;
      bridge;
      planMode;
      firstLine = 1;
      unwrap = ".";
      /** After a fault: how many bytes of the last chunk came before it. It is negative if it was in an earlier one. */
      faultOffset = 0;
      /** Gives this walker other rules, which is far cheaper than making a new one. */
      usePlan(plan) {
        this.bridge.usePlan(plan), this.planMode = modeOf(plan, this.options);
      }
      /** How many members `duplicates` has removed from the values that came through, of all inputs. */
      get removedCount() {
        return this.bridge.kernel.exports.removedCount();
      }
      set removedCount(count) {
        this.bridge.kernel.exports.setRemovedCount(count);
      }
      /** The keys of the first of those members and of the one that stayed. */
      get firstDuplicate() {
        return this.removedCount > 0 ? this.bridge.sameName : void 0;
      }
      /** Whether a key, a string or a member has changed since `begin`. Layout does not count. */
      get hasEdits() {
        return this.bridge.kernel.exports.hasEdits() !== 0;
      }
      /** How many records have come through, of all inputs. */
      get recordCount() {
        return this.bridge.kernel.exports.recordCount();
      }
      get memorySize() {
        return this.bridge.kernel.memory.length;
      }
      /** The number of the line that the input so far ends in. Only for an input with nothing left unfinished. */
      get line() {
        let { exports: exports2 } = this.bridge.kernel;
        return exports2.countUpTo(exports2.inputEnd()), this.firstLine + exports2.linesBefore();
      }
      begin(readOptions, firstLine = 1) {
        let { strict, lines, needsValue: needsValue2 } = readOptions, mode = (strict ? 1 /* Strict */ : 0) | (lines ? 2 /* Lines */ : strict || needsValue2 ? 4 /* NeedsValue */ : 0);
        this.firstLine = firstLine, this.unwrap = readOptions.unwrap ?? ".", this.bridge.reset(), this.bridge.kernel.exports.begin(this.planMode | mode, ...layoutOf(readOptions)), this.setLineEnd([10]);
      }
      setLineEnd([first = 0, second = 0]) {
        this.bridge.kernel.exports.setLineEnd(first | second << 8);
      }
      /** Rewrites a chunk. Everything before a fault comes out before the fault is thrown. */
      *push(chunk, { isLast: isLast2 = !1 } = {}) {
        let { kernel } = this.bridge, { exports: exports2 } = kernel, offset = 0;
        try {
          do {
            let slice = chunk.subarray(offset, offset + 131072 /* Chunk */), isLastSlice = isLast2 && offset + slice.length === chunk.length, room = exports2.inputRoom();
            kernel.memory.set(slice, room), exports2.feed(slice.length, isLastSlice);
            let status;
            do {
              status = exports2.run();
              let isFinished = isLastSlice && status === 1 /* Hungry */;
              for (let length = exports2.takePiece(isFinished); length > 0; length = exports2.takePiece(isFinished))
                yield kernel.bytes(exports2.pieceAt(), length);
            } while (status === 2 /* Full */);
            if (status !== 1 /* Hungry */)
              throw this.faultOffset = offset + exports2.faultAt() - room, this.errorFor(status, isLastSlice);
            offset += slice.length;
          } while (offset < chunk.length);
        } catch (error) {
          throw kernel.explain(error);
        }
      }
      errorFor(status, isLast2) {
        let { position, reachesEnd } = faultPosition(this.bridge.kernel, this.firstLine);
        return Object.assign(this.explain(status) ?? syntaxError(status, position, isLast2 && reachesEnd), { position });
      }
      /** Returns the error for a fault that the text at its position can't explain. */
      explain(status) {
        return status === 3 /* Refused */ ? this.bridge.refusal : status === 14 /* OpenComment */ ? openComment(this.firstLine + this.bridge.kernel.exports.linesBeforeComment()) : status === 25 /* NoArray */ ? noArray(this.unwrap) : void 0;
      }
    };
  }
});

// src/io/files/identity.ts
var import_node_fs5, statOf, isSameFile, init_identity = __esm({
  "src/io/files/identity.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs"), statOf = (file) => (0, import_node_fs5.statSync)(file, { bigint: !0, throwIfNoEntry: !1 }), isSameFile = (a, b) => a !== void 0 && b !== void 0 && a.isFile() && a.dev === b.dev && a.ino === b.ino;
  }
});

// src/cli/display/warnings.ts
var WARNINGS, init_warnings = __esm({
  "src/cli/display/warnings.ts"() {
    "use strict";
    init_identity();
    WARNINGS = {
      /** A file that is the only input was surely meant as one, so it gets no warning. */
      commandReadAsInput(word, operands) {
        if (word === void 0) return;
        let kind = statOf(word)?.isDirectory() ? "folder" : "file";
        if (kind === "file" && operands.length === 1) return;
        let toRunIt = word === "help" ? "For the help, write --help." : `To run jsonkeys ${word}, go to another folder.`;
        return {
          reason: `${word} is read as an input and not as a command, because a ${kind} here has that name`,
          advice: `${toRunIt} To read the ${kind} without this warning, write ./${word}.`
        };
      },
      referencedSchemasLeft([first, ...others]) {
        if (first === void 0) return;
        let more = others.length > 0 ? ` and ${others.length} more` : "";
        return {
          reason: `references lead to ${first}${more}, where this run does not convert the names`,
          advice: "Convert all the schemas that refer to each other in one run, with --write or --out-dir."
        };
      },
      multilineValues: (file) => ({
        reason: `values that span several lines went into ${file}`,
        advice: "Readers of NDJSON need one value a line. Use --compact, or --unwrap for the elements of an array."
      })
    };
  }
});

// src/io/bytes/write-behind.ts
async function writeBehind(chunks, descriptor, sink, now = process.uptime) {
  let [filling, spare] = [Buffer.allocUnsafe(BUFFER_SIZE), Buffer.allocUnsafe(BUFFER_SIZE)], length = 0, writing, fillStart = now(), slowWrites = 0;
  async function swapBuffers(end) {
    let [filled, lastWrite] = [filling.subarray(0, length), writing];
    [filling, spare, length, writing] = [spare, filling, 0, void 0];
    let fillEnd = now(), unwritten = await lastWrite, waitEnd = now(), isSlow = waitEnd - fillEnd > SLOW_FACTOR * (fillEnd - fillStart);
    return slowWrites = Math.max(0, slowWrites + (isSlow ? 1 : -1)), fillStart = waitEnd, unwritten?.length && await sink(unwritten), filling.set(filled.subarray(end)), length = filled.length - end, filled.subarray(0, end);
  }
  async function add(chunk) {
    for (let at = 0; at < chunk.length; ) {
      let part = chunk.subarray(at, at + BUFFER_SIZE - length);
      filling.set(part, length), length += part.length, at += part.length, length === BUFFER_SIZE && (writing = tryToWrite(descriptor, await swapBuffers(filling.lastIndexOf(10) + 1 || length)));
    }
  }
  async function flush() {
    let filled = await swapBuffers(length);
    filled.length > 0 && await sink(filled);
  }
  let isDirect = !1;
  try {
    for await (let chunk of chunks)
      await (isDirect ? sink(chunk) : add(chunk)), !(isDirect || slowWrites < SLOW_WRITES) && (isDirect = !0, await flush());
  } finally {
    await flush();
  }
}
var import_node_fs6, BUFFER_SIZE, SLOW_FACTOR, SLOW_WRITES, tryToWrite, init_write_behind = __esm({
  "src/io/bytes/write-behind.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs"), BUFFER_SIZE = 1 << 20, SLOW_FACTOR = 1.5, SLOW_WRITES = 16, tryToWrite = (descriptor, bytes) => new Promise((resolve) => (0, import_node_fs6.write)(descriptor, bytes, (error, written) => resolve(bytes.subarray(error ? 0 : written))));
  }
});

// src/io/bytes/codec.ts
async function* outputFor(stream, chunk) {
  let isDone = !1, wake = () => {
  }, onEvent = () => wake(), onDone = () => {
    isDone = !0, wake();
  };
  for (stream.on("readable", onEvent).on("close", onDone), chunk === "end" ? stream.end() : stream.write(chunk, onDone); ; ) {
    let output = stream.read();
    if (output) yield output;
    else {
      if (stream.errored) throw stream.errored;
      if (isDone || stream.closed) break;
      await new Promise((resolve) => wake = resolve);
    }
  }
  stream.off("readable", onEvent).off("close", onDone);
}
var ZSTD_MAGICS, OUTPUT_CHUNK_SIZE, SHOWN_BYTES, cutShort, damaged, DataFollows, init_codec = __esm({
  "src/io/bytes/codec.ts"() {
    "use strict";
    init_command_error();
    init_quote();
    init_chunks();
    ZSTD_MAGICS = [
      [40, 181, 47, 253],
      ...Array.from({ length: 16 }, (_, kind) => [80 + kind, 42, 77, 24])
    ], OUTPUT_CHUNK_SIZE = 128 * 1024, SHOWN_BYTES = 24, cutShort = (format) => new CommandError(`The ${format} stream is cut short`, "Check that whatever wrote or fetched it has finished."), damaged = (format, reason) => new CommandError(`The ${format} stream is damaged: ${reason}`, "Fetch it again."), DataFollows = class _DataFollows extends CommandError {
      static async at(input, format) {
        let hasMore = await input.readAtLeast(SHOWN_BYTES + 1), start = asBuffer(input.bytes).toString("utf8", 0, SHOWN_BYTES) + (hasMore ? "\u2026" : "");
        return new _DataFollows(
          `Other data follows the ${format} stream: ${quote(start)}`,
          `The stream itself is whole. To cut off the rest, run: head -c ${input.position} FILE`
        );
      }
    };
  }
});

// src/io/bytes/encodings.ts
function asciiIn({ width, isBigEndian }, character) {
  let unit = new Uint8Array(width);
  return unit[isBigEndian ? width - 1 : 0] = character, unit;
}
function detectEncoding(head) {
  let withBom = UNICODE.find(({ bom }) => startsWith(head, bom));
  if (withBom) return { encoding: withBom, hasBom: !0 };
  if (head[0] !== 0 && head[1] !== 0) return;
  let first = head.subarray(0, 4).find((byte) => byte !== 0), encoding2 = UNICODE.find(
    (wide) => wide.width > 1 && isAscii(first) && startsWith(head, [...asciiIn(wide, first)])
  );
  return encoding2 && { encoding: encoding2, hasBom: !1 };
}
var UTF_8, UNICODE, startsWith, isAscii, isEnoughToDetectEncoding, init_encodings = __esm({
  "src/io/bytes/encodings.ts"() {
    "use strict";
    UTF_8 = { name: "UTF-8", width: 1, isBigEndian: !1, bom: [239, 187, 191] }, UNICODE = [
      UTF_8,
      { name: "UTF-32LE", width: 4, isBigEndian: !1, bom: [255, 254, 0, 0] },
      { name: "UTF-32BE", width: 4, isBigEndian: !0, bom: [0, 0, 254, 255] },
      { name: "UTF-16LE", width: 2, isBigEndian: !1, bom: [255, 254] },
      { name: "UTF-16BE", width: 2, isBigEndian: !0, bom: [254, 255] }
    ], startsWith = (bytes, start) => start.every((byte, at) => bytes[at] === byte), isAscii = (byte) => byte !== void 0 && byte > 0 && byte < 128, isEnoughToDetectEncoding = (head) => head.length >= 4 || isAscii(head[0]) && isAscii(head[1]);
  }
});

// src/io/bytes/deflate.ts
async function deflateBlock(block2, length, dictionary) {
  let finishFlush = length === BLOCK_SIZE ? import_node_zlib.constants.Z_SYNC_FLUSH : import_node_zlib.constants.Z_FINISH, output = await deflate(block2.subarray(0, length), { dictionary, finishFlush, chunkSize: length + WINDOW_SIZE });
  return spareBlocks.push(block2), output;
}
async function* deflated(chunks) {
  let running = [], block2 = freeBlock(), length = 0, dictionary;
  for await (let chunk of chunks)
    for (let at = 0; at < chunk.length; ) {
      let part = chunk.subarray(at, at + BLOCK_SIZE - length);
      if (block2.set(part, length), length += part.length, at += part.length, length < BLOCK_SIZE) break;
      running.push(deflateBlock(block2, length, dictionary)), dictionary = Buffer.from(block2.subarray(-WINDOW_SIZE)), running.length > BLOCKS_AT_ONCE && (yield await running.shift()), block2 = freeBlock(), length = 0;
    }
  running.push(deflateBlock(block2, length, dictionary));
  for (let output of running) yield await output;
}
var import_node_os, import_node_util2, import_node_zlib, BLOCK_SIZE, WINDOW_SIZE, BLOCKS_AT_ONCE, deflate, spareBlocks, freeBlock, init_deflate = __esm({
  "src/io/bytes/deflate.ts"() {
    "use strict";
    import_node_os = require("node:os"), import_node_util2 = require("node:util"), import_node_zlib = require("node:zlib"), BLOCK_SIZE = 1 << 20, WINDOW_SIZE = 32 * 1024, BLOCKS_AT_ONCE = Math.min((0, import_node_os.availableParallelism)(), 4) + 1, deflate = (0, import_node_util2.promisify)(import_node_zlib.deflateRaw), spareBlocks = [], freeBlock = () => spareBlocks.pop() ?? Buffer.allocUnsafe(BLOCK_SIZE);
  }
});

// src/io/bytes/gzip-header.ts
function hasBgzfField(extra) {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    if (extra.toString("latin1", at, at + 2) === "BC") return !0;
  return !1;
}
function parseHeader(bytes) {
  let flags = bytes[FLAGS_AT] ?? 0, extraLength = (bytes[FIXED_LENGTH] ?? 0) + 256 * (bytes[FIXED_LENGTH + 1] ?? 0), textsStart = FIXED_LENGTH + (flags & HAS_EXTRA ? 2 + extraLength : 0), textsEnd = textsStart;
  for (let text of [HAS_NAME, HAS_COMMENT]) flags & text && (textsEnd = bytes.indexOf(0, textsEnd) + 1 || 1 / 0);
  let length = textsEnd + (flags & HAS_CHECKSUM ? CHECKSUM_LENGTH : 0);
  if (length > bytes.length) return;
  let header = asBuffer(bytes), hasWrongChecksum = flags & HAS_CHECKSUM && header.readUInt16LE(textsEnd) !== ((0, import_node_zlib2.crc32)(header.subarray(0, textsEnd)) & 65535), forNewContent = Buffer.concat([header.subarray(0, FIXED_LENGTH), header.subarray(textsStart, textsEnd)]);
  return forNewContent[FLAGS_AT] = flags & ~(HAS_CHECKSUM | HAS_EXTRA), forNewContent[LEVEL_AT] = 0, {
    length,
    isValid: header[METHOD_AT] === DEFLATE && !(flags & RESERVED_FLAGS) && !hasWrongChecksum,
    isBgzf: hasBgzfField(header.subarray(FIXED_LENGTH + 2, textsStart)),
    forNewContent
  };
}
var import_node_zlib2, FIXED_LENGTH, METHOD_AT, FLAGS_AT, LEVEL_AT, HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT, RESERVED_FLAGS, DEFLATE, CHECKSUM_LENGTH, PLAIN_HEADER, init_gzip_header = __esm({
  "src/io/bytes/gzip-header.ts"() {
    "use strict";
    import_node_zlib2 = require("node:zlib");
    init_chunks();
    FIXED_LENGTH = 10, [METHOD_AT, FLAGS_AT, LEVEL_AT] = [2, 3, 8], [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT, RESERVED_FLAGS] = [2, 4, 8, 16, 224], DEFLATE = 8, CHECKSUM_LENGTH = 2, PLAIN_HEADER = Uint8Array.of(31, 139, DEFLATE, 0, 0, 0, 0, 0, 0, 3);
  }
});

// src/io/bytes/gzip.ts
var gzip_exports = {};
__export(gzip_exports, {
  compress: () => compress,
  compressorLike: () => compressorLike,
  decompress: () => decompress
});
async function* compress(text, header = PLAIN_HEADER) {
  let trailer = new Trailer();
  yield header, yield* deflated(tap(text, (chunk) => trailer.add(chunk))), yield trailer.bytes;
}
async function peekHeader(input) {
  await input.readUntil((bytes) => bytes.length > LONGEST_HEADER || parseHeader(bytes) !== void 0);
  let header = parseHeader(input.bytes);
  if (!header && input.bytes.length <= LONGEST_HEADER) throw cutShort("gzip");
  if (!header?.isValid) throw damaged("gzip", "a header is not valid");
  return header;
}
async function compressorLike(input) {
  let { forNewContent, isBgzf } = await peekHeader(input);
  return {
    compress: (text) => compress(text, forNewContent),
    ...isBgzf && { notKept: "as plain gzip and not BGZF. If you need its blocks, run bgzip and rebuild its index" }
  };
}
async function* inflateMember(input) {
  input.skip((await peekHeader(input)).length);
  let stream = (0, import_node_zlib3.createInflateRaw)({ chunkSize: OUTPUT_CHUNK_SIZE }).on("error", () => {
  }), trailer = new Trailer();
  try {
    do {
      if (!await input.readAtLeast(1)) throw cutShort("gzip");
      let takenBefore = stream.bytesWritten;
      yield* tap(outputFor(stream, input.bytes), (text) => trailer.add(text)), input.skip(stream.bytesWritten - takenBefore);
    } while (input.bytes.length === 0);
  } catch (error) {
    throw codeOf(error)?.startsWith("Z_") ? damaged("gzip", error.message) : error;
  } finally {
    stream.destroy();
  }
  if (!await input.readAtLeast(TRAILER_LENGTH)) throw cutShort("gzip");
  if (!trailer.bytes.equals(input.bytes.subarray(0, TRAILER_LENGTH))) throw damaged("gzip", "its checksum is wrong");
  input.skip(TRAILER_LENGTH);
}
function inflateBatch(input, length) {
  try {
    let options = { info: !0, maxOutputLength: LARGEST_BATCH }, batch = (0, import_node_zlib3.gunzipSync)(input.bytes.subarray(0, length), options), { buffer, engine } = batch;
    return engine.bytesWritten < length ? void 0 : (input.skip(length), buffer);
  } catch {
    return;
  }
}
async function isAtMember(input) {
  return await input.readAtLeast(MAGIC.length), input.bytes.length > 0 && input.bytes.subarray(0, MAGIC.length).every((byte, at) => byte === MAGIC[at]);
}
async function* decompress(input) {
  let failedBatchEnd = 0;
  for (; await isAtMember(input); ) {
    let length = input.position < failedBatchEnd ? 0 : asBuffer(input.bytes).lastIndexOf(MAGIC_AND_METHOD);
    if (length > 0) {
      let text = inflateBatch(input, length);
      text ? text.length > 0 && (yield text) : failedBatchEnd = input.position + length;
    }
    yield* inflateMember(input);
  }
  for (; await input.readAtLeast(1); ) {
    let other = input.bytes.findIndex((byte) => byte !== 0);
    if (input.skip(other < 0 ? input.bytes.length : other), other >= 0) throw await DataFollows.at(input, "gzip");
  }
}
var import_node_zlib3, MAGIC, MAGIC_AND_METHOD, LONGEST_HEADER, TRAILER_LENGTH, LARGEST_BATCH, Trailer, init_gzip = __esm({
  "src/io/bytes/gzip.ts"() {
    "use strict";
    import_node_zlib3 = require("node:zlib");
    init_command_error();
    init_chunks();
    init_codec();
    init_deflate();
    init_gzip_header();
    MAGIC = PLAIN_HEADER.subarray(0, 2), MAGIC_AND_METHOD = PLAIN_HEADER.subarray(0, 3), LONGEST_HEADER = 256 * 1024, TRAILER_LENGTH = 8, LARGEST_BATCH = 8 * 1024 * 1024, Trailer = class {
      bytes = Buffer.alloc(TRAILER_LENGTH);
      add(text) {
        text.length !== 0 && (this.bytes.writeUInt32LE((0, import_node_zlib3.crc32)(text, this.bytes.readUInt32LE(0)), 0), this.bytes.writeUInt32LE(this.bytes.readUInt32LE(4) + text.length >>> 0, 4));
      }
    };
  }
});

// src/io/bytes/zstd.ts
var zstd_exports = {};
__export(zstd_exports, {
  Frame: () => Frame,
  compress: () => compress2,
  decompress: () => decompress2
});
function* fieldsOfFrame() {
  if ((yield { read: MAGIC_LENGTH }) !== DATA_FRAME_MAGIC) {
    yield { skip: yield { read: 4 } };
    return;
  }
  let flags = yield { read: 1 }, isOneSegment = flags >> 5 & 1, windowLength = 1 - isOneSegment, dictionaryIdLength = [0, 1, 2, 4][flags & 3], contentSizeLength = [isOneSegment, 2, 4, 8][flags >> 6], checksumLength = flags & 4;
  yield { skip: windowLength + dictionaryIdLength + contentSizeLength };
  for (let isLastBlock = !1; !isLastBlock; ) {
    let header = yield { read: 3 };
    isLastBlock = (header & 1) === 1, yield { skip: (header >> 1 & 3) === RUN_BLOCK ? 1 : header >> 3 };
  }
  yield { skip: checksumLength };
}
async function* compress2(text) {
  let options = { chunkSize: OUTPUT_CHUNK_SIZE, params: { [CHECKSUM_PARAMETER]: 1 } }, stream = createZstdCompress(options).on("error", () => {
  });
  try {
    for await (let chunk of text) yield* outputFor(stream, chunk);
    yield* outputFor(stream, "end");
  } finally {
    stream.destroy();
  }
}
function explained(error) {
  let code = codeOf(error);
  return code === "ZSTD_error_frameParameter_windowTooLarge" ? new CommandError(
    "The zstd stream needs a window of over 128 MiB",
    "Unpack it first: zstd -dc --long=31 FILE | jsonkeys \u2026"
  ) : code === "ZSTD_error_dictionary_wrong" ? new CommandError(
    "The zstd stream needs the dictionary that it was made with",
    "Unpack it first: zstd -dc -D DICTIONARY FILE | jsonkeys \u2026"
  ) : code?.startsWith("ZSTD_") ? damaged("zstd", error.message) : error;
}
async function* decompressFrame(input) {
  let frame = new Frame(), stream = createZstdDecompress({ chunkSize: OUTPUT_CHUNK_SIZE }).on("error", () => {
  });
  try {
    for (; !frame.isWhole; ) {
      if (!await input.readAtLeast(1)) throw cutShort("zstd");
      let length = frame.take(input.bytes);
      yield* outputFor(stream, input.bytes.subarray(0, length)), input.skip(length);
    }
  } catch (error) {
    throw explained(error);
  } finally {
    stream.destroy();
  }
}
async function* decompress2(input) {
  for (; await input.readAtLeast(1); ) {
    await input.readAtLeast(MAGIC_LENGTH);
    let start = input.bytes.subarray(0, MAGIC_LENGTH);
    if (!ZSTD_MAGICS.some((magic) => start.every((byte, at) => byte === magic[at])))
      throw await DataFollows.at(input, "zstd");
    yield* decompressFrame(input);
  }
}
var import_node_zlib4, createZstdCompress, createZstdDecompress, CHECKSUM_PARAMETER, MAGIC_LENGTH, DATA_FRAME_MAGIC, RUN_BLOCK, Frame, init_zstd = __esm({
  "src/io/bytes/zstd.ts"() {
    "use strict";
    import_node_zlib4 = __toESM(require("node:zlib"), 1);
    init_command_error();
    init_codec();
    ({ createZstdCompress, createZstdDecompress } = import_node_zlib4.default), CHECKSUM_PARAMETER = 201, MAGIC_LENGTH = 4, DATA_FRAME_MAGIC = 4247762216, RUN_BLOCK = 1;
    Frame = class {
      fields = fieldsOfFrame();
      field = this.fields.next().value;
      /** How many bytes of the current field have arrived, and their value so far. */
      arrived = 0;
      value = 0;
      get isWhole() {
        return !this.field;
      }
      /** Returns how many of the bytes belong to the frame. */
      take(bytes) {
        let at = 0;
        for (; this.field; ) {
          let size = "read" in this.field ? this.field.read : this.field.skip, part = bytes.subarray(at, at + size - this.arrived);
          if ("read" in this.field)
            for (let [index, byte] of part.entries()) this.value += byte * 256 ** (this.arrived + index);
          if (at += part.length, this.arrived += part.length, this.arrived < size) break;
          this.field = this.fields.next(this.value).value, this.arrived = 0, this.value = 0;
        }
        return at;
      }
    };
  }
});

// src/io/bytes/compression.ts
function compressionFor(file) {
  let format = compressionNamed(file);
  if (!format || format.loadCodec) return format;
  let obstacle = format.requirement ? `needs ${format.requirement}` : "can't be written";
  throw new CommandError(
    `The name asks for ${format.name}, which ${obstacle}`,
    `End it in .gz, or use a pipe: jsonkeys \u2026 | ${format.name} > FILE`
  );
}
var FORMATS, isEnoughToDetectCompression, compressionIn, compressionNamed, withoutCompression, init_compression = __esm({
  "src/io/bytes/compression.ts"() {
    "use strict";
    init_command_error();
    init_codec();
    init_encodings();
    FORMATS = [
      {
        name: "gzip",
        ending: /\.gz$/i,
        magics: [[31, 139]],
        unpackCommand: "gzip -dc",
        loadCodec: () => Promise.resolve().then(() => (init_gzip(), gzip_exports))
      },
      {
        name: "zstd",
        ending: /\.zstd?$/i,
        magics: ZSTD_MAGICS,
        unpackCommand: "zstd -dc",
        loadCodec: process.versions.zstd ? () => Promise.resolve().then(() => (init_zstd(), zstd_exports)) : void 0,
        requirement: "Node 22.15 or later"
      },
      { name: "xz", ending: /\.(xz|lzma)$/i, magics: [[253, 55, 122, 88]], unpackCommand: "xz -dc" },
      { name: "bzip2", ending: /\.bz2$/i, magics: [[66, 90, 104]], unpackCommand: "bzip2 -dc" },
      { name: "zip", ending: /\.zip$/i, magics: [[80, 75, 3, 4]], unpackCommand: "unzip -p" },
      { name: "lz4", ending: /\.lz4$/i, magics: [[4, 34, 77, 24]], unpackCommand: "lz4 -dc" },
      { name: "7z", ending: /\.7z$/i, magics: [[55, 122, 188, 175]], unpackCommand: "7z x -so" },
      // Without `.json` before it, `.br` more often stands for Brazil.
      { name: "brotli", ending: /(?<=json[cl]?)\.br$/i, magics: [], unpackCommand: "brotli -dc" }
    ], isEnoughToDetectCompression = (start) => !FORMATS.some(
      ({ magics }) => magics.some((magic) => start.length < magic.length && start.every((byte, at) => byte === magic[at]))
    ), compressionIn = (start) => FORMATS.find(({ magics }) => magics.some((magic) => startsWith(start, magic))), compressionNamed = (file) => FORMATS.find(({ ending }) => ending.test(file)), withoutCompression = (file) => file.replace(compressionNamed(file)?.ending ?? "", "");
  }
});

// src/io/bytes/comparison.ts
var Comparison, init_comparison = __esm({
  "src/io/bytes/comparison.ts"() {
    "use strict";
    init_bytes();
    Comparison = class {
      unmatched = [];
      sideAhead = "before";
      /** Whether the streams differ so far. */
      differs = !1;
      /** This is known only once both streams have ended. */
      get isEqual() {
        return !this.differs && this.unmatched.length === 0;
      }
      add(side, bytes) {
        let rest = bytes;
        for (; side !== this.sideAhead && rest.length > 0 && this.unmatched.length > 0; ) {
          let other = this.unmatched[0], length = Math.min(rest.length, other.length);
          Buffer.compare(rest.subarray(0, length), other.subarray(0, length)) !== 0 && (this.differs = !0), this.differs ? this.unmatched = [] : length < other.length ? this.unmatched[0] = other.subarray(length) : this.unmatched.shift(), rest = rest.subarray(length);
        }
        this.differs || rest.length === 0 || (this.sideAhead = side, this.unmatched.push(copyOf(rest)));
      }
    };
  }
});

// src/io/bytes/transcode.ts
async function namedEncoding(name) {
  if (/^((unicode11)?utf(8|16|32)|ucs[24])([lb]e|sig|bom)?$/.test(canonical(name))) return UTF_8;
  let iconv = await loadIconv();
  if (iconv.encodingExists(name) && iconv.encode(JSON_SYNTAX, name).toString("latin1") === JSON_SYNTAX) return { name, width: 1, isBigEndian: !1, bom: [] };
  throw new CommandError(
    `--encoding does not know ${quote(name)}`,
    "Name a code page such as windows-1252, latin1, shift_jis or gbk."
  );
}
function decodeUnits(units, { width, isBigEndian }) {
  if (units.length < width) return "\uD800";
  if (width === 2) return (isBigEndian ? Buffer.from(units).swap16() : units).toString("utf16le");
  let text = "";
  for (let at = 0; at < units.length; at += width) {
    let point = isBigEndian ? units.readUInt32BE(at) : units.readUInt32LE(at);
    text += point > 1114111 || point >= 55296 && point <= 57343 ? UNDEFINED_CHARACTER : String.fromCodePoint(point);
  }
  return text;
}
async function* decodeWide(units, encoding2) {
  let surrogates = new SurrogateJoiner();
  for await (let chunk of units) yield encodeText(surrogates.push(decodeUnits(asBuffer(chunk), encoding2)));
  yield encodeText(surrogates.push("", { isLast: !0 }));
}
function gb18030Invalidator() {
  let length = 0, number = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      let [first, count] = length % 2 === 0 ? [129, 126] : [48, 10], digit = bytes[at] - first;
      number = (length === 0 ? 0 : number * count) + digit, length = digit >= 0 && digit < count ? length + 1 : 0, !(length < 4) && (isDefinedInGb18030(number) || (bytes[at] = INVALID_BYTE), length = 0);
    }
  };
}
async function* failIfReallyUtf8(chunks, { name }) {
  let decoder = new TextDecoder("utf-8", { fatal: !0 }), decodes = (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== void 0 }), !0;
    } catch {
      return !1;
    }
  }, isValidUtf8 = !0, isAllAscii = !0;
  for await (let chunk of chunks)
    isValidUtf8 &&= decodes(chunk), isAllAscii &&= (0, import_node_buffer.isAscii)(chunk), yield chunk;
  if (isValidUtf8 && !isAllAscii && decodes())
    throw new CommandError(
      `This reads as UTF-8, and writing it as ${name} could garble it`,
      "Leave out --encoding for this file."
    );
}
async function* decodeCodePage(chunks, { name }, { willStoreBack }) {
  let iconv = await loadIconv(), decoder = Object.assign(iconv.getDecoder(name, { stripBOM: !1 }), {
    defaultCharUnicode: UNDEFINED_CHARACTER
  }), isGb18030 = iconv.encode("\uFFFD", name).length > 1, invalidateUndefined = isGb18030 ? gb18030Invalidator() : void 0, roundTrip = new Comparison(), convert = (decoded) => (willStoreBack && roundTrip.add("after", iconv.encode(decoded, name)), encodeText(isGb18030 ? decoded : decoded.replaceAll("\uFFFD", UNDEFINED_CHARACTER)));
  for await (let chunk of wholeCharacters(chunks)) {
    willStoreBack && roundTrip.add("before", chunk);
    let bytes = Buffer.from(chunk);
    invalidateUndefined?.(bytes), yield convert(decoder.write(bytes));
  }
  if (yield convert(decoder.end() ?? ""), !roundTrip.isEqual)
    throw new CommandError(
      `The text of this file would not encode back to the same bytes in ${name}`,
      "Write it to another file with --output, as UTF-8."
    );
}
function toUtf8(units, encoding2, options) {
  return encoding2.width > 1 ? decodeWide(units, encoding2) : decodeCodePage(options.willStoreBack ? failIfReallyUtf8(units, encoding2) : units, encoding2, options);
}
async function* fromUtf8(chunks, { name }) {
  let iconv = await loadIconv(), survives = (text, bytes = iconv.encode(text, name)) => iconv.decode(bytes, name, { stripBOM: !1 }) === text;
  for await (let chunk of chunks) {
    let text = asBuffer(chunk).toString(), bytes = iconv.encode(text, name);
    if (!survives(text, bytes)) {
      let missing = [...text].find((character) => !survives(character)) ?? "";
      throw new CommandError(
        `The new text has ${quote(missing)}, which ${name} can't hold`,
        "Write it to another file with --output, as UTF-8."
      );
    }
    yield bytes;
  }
}
var import_node_buffer, UNDEFINED_CHARACTER, LONG_RUN, JSON_SYNTAX, loadIconv, canonical, wholeUnits, endsCharacter, wholeCharacters, isDefinedInGb18030, INVALID_BYTE, init_transcode = __esm({
  "src/io/bytes/transcode.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_command_error();
    init_quote();
    init_surrogates();
    init_bytes();
    init_chunks();
    init_comparison();
    init_encodings();
    UNDEFINED_CHARACTER = "\uDC00", LONG_RUN = 4096, JSON_SYNTAX = `
 {"a":[1]}`, loadIconv = async () => (await import("iconv-lite")).default, canonical = (name) => name.toLowerCase().replace(/:\d{4}$|[^\da-z]/g, "");
    wholeUnits = (chunks, width) => recut(chunks, ({ length }) => length - length % width);
    endsCharacter = (byte, at, bytes) => byte < 48 || (byte | (bytes[at - 1] ?? 128)) < 128, wholeCharacters = (chunks) => recut(chunks, (bytes) => bytes.findLastIndex(endsCharacter) + 1 || (bytes.length > LONG_RUN ? bytes.length : 0)), isDefinedInGb18030 = (number) => number <= 39419 || number >= 189e3 && number <= 1237575, INVALID_BYTE = 255;
  }
});

// src/io/bytes/source.ts
async function readerAtStart(chunks) {
  let reader = new ChunkReader(chunks);
  return await reader.readUntil((start) => isEnoughToDetectEncoding(start) && isEnoughToDetectCompression(start)), reader;
}
async function openSource(stored, options) {
  let file = await readerAtStart(stored), dataFollows;
  async function* decompressed(codec) {
    try {
      yield* codec.decompress(file);
    } catch (error) {
      if (!(error instanceof DataFollows)) throw error;
      dataFollows = error;
    } finally {
      await file.close();
    }
  }
  let content = file, compressor;
  try {
    let codec = await compressionIn(file.bytes)?.loadCodec?.();
    codec && (compressor = await codec.compressorLike?.(file) ?? { compress: codec.compress }, content = await readerAtStart(decompressed(codec)));
    let remaining = compressionIn(content.bytes);
    if (remaining) throw codec ? compressedTwice(remaining) : cannotUnpack(remaining);
  } catch (error) {
    throw await content.close(), error;
  }
  let { encoding: encoding2, hasBom } = detectEncoding(content.bytes) ?? { encoding: options.encoding ?? UTF_8, hasBom: !1 };
  hasBom && content.skip(encoding2.bom.length);
  let text = content.rest();
  if (encoding2 !== UTF_8) {
    let units = tap(wholeUnits(text, encoding2.width), (chunk) => options.onUndecoded?.(chunk, encoding2));
    text = toUtf8(units, encoding2, options);
  }
  return {
    format: { ...compressor, encoding: encoding2, hasBom },
    text,
    failIfDataFollows() {
      if (dataFollows) throw dataFollows;
    }
  };
}
function storeAs(text, { compress: compress3, encoding: encoding2, hasBom }) {
  async function* encoded() {
    hasBom && (yield Uint8Array.from(encoding2.bom)), yield* encoding2 === UTF_8 ? text : fromUtf8(text, encoding2);
  }
  return compress3 ? compress3(encoded()) : encoded();
}
async function* compressed(text, compression) {
  yield* (await compression?.loadCodec?.())?.compress(text) ?? text;
}
var cannotUnpack, compressedTwice, init_source = __esm({
  "src/io/bytes/source.ts"() {
    "use strict";
    init_command_error();
    init_chunks();
    init_codec();
    init_compression();
    init_encodings();
    init_transcode();
    cannotUnpack = ({ name, requirement, unpackCommand }) => new CommandError(
      `This is compressed with ${name}${requirement ? `, which needs ${requirement}` : ""}`,
      `Unpack it first, in a pipe: ${unpackCommand} FILE | jsonkeys \u2026`
    ), compressedTwice = ({ name, unpackCommand }) => new CommandError(
      `This is compressed twice, the first time with ${name}`,
      `Unpack it first, in a pipe: \u2026 | ${unpackCommand} | jsonkeys \u2026`
    );
  }
});

// src/io/files/destination.ts
function followLinks(file, resolveFolder) {
  let path10 = (0, import_node_path2.join)(resolveFolder((0, import_node_path2.dirname)(file)), (0, import_node_path2.basename)(file)), [, owner, number] = DESCRIPTOR.exec(path10) ?? [];
  if (owner)
    return owner === "/dev" || owner === import_node_fs7.realpathSync.native("/proc/self") ? { kind: "descriptor", descriptor: Number(number) } : { kind: "device", path: path10 };
  let entry = (0, import_node_fs7.lstatSync)(path10, { throwIfNoEntry: !1 });
  return entry?.isSymbolicLink() ? followLinks(pathFrom((0, import_node_path2.dirname)(path10), (0, import_node_fs7.readlinkSync)(path10)), resolveFolder) : { kind: !entry || entry.isFile() ? "file" : "device", path: path10 };
}
function locate(name, resolveFolder) {
  let descriptor = STANDARD_STREAMS.indexOf(name);
  if (descriptor >= 0) return { kind: "descriptor", descriptor, stats: (0, import_node_fs7.fstatSync)(descriptor, { bigint: !0 }) };
  let device = isWindows && WINDOWS_DEVICE.exec(withSlashes(name));
  if (device) return { kind: "device", path: `\\\\.\\${device[1] ?? device[2]}`, stats: void 0 };
  let stats = statOf(name);
  if (stats?.isDirectory()) throw new CommandError("This is a folder", "Name a file.");
  if (/(^|\/)\.{0,2}$/.test(withSlashes(name)))
    throw new CommandError("This path can only be a folder", "Name a file.");
  return { ...followLinks(name, resolveFolder), stats };
}
function openDirectly(destination) {
  return destination.kind === "descriptor" ? destination.descriptor : (0, import_node_fs7.openSync)(destination.path, destination.kind === "device" && destination.stats?.isFile() ? "a" : "w");
}
var import_node_fs7, import_node_path2, STANDARD_STREAMS, DESCRIPTOR, WINDOWS_DEVICE, destinationOf, init_destination = __esm({
  "src/io/files/destination.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs"), import_node_path2 = require("node:path");
    init_command_error();
    init_compression();
    init_identity();
    init_paths();
    STANDARD_STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"], DESCRIPTOR = /^(\/dev|\/proc\/\d+)(?:\/task\/\d+)?\/fd\/(\d+)$/, WINDOWS_DEVICE = /^(?:\/\/\.\/(.+)|(nul|con|prn|aux|(?:com|lpt)\d):?)$/i;
    destinationOf = (name, { mayLackFolder } = {}) => ({
      name,
      compression: compressionFor(name),
      ...locate(name, mayLackFolder ? realPathOnceMade : import_node_fs7.realpathSync.native)
    });
  }
});

// src/io/files/replace.ts
function keepOwner(descriptor, old) {
  let fresh = (0, import_node_fs8.fstatSync)(descriptor, { bigint: !0 });
  try {
    (fresh.uid !== old.uid || fresh.gid !== old.gid) && (0, import_node_fs8.fchownSync)(descriptor, Number(old.uid), Number(old.gid));
  } catch (error) {
    throw codeOf(error) !== "EPERM" ? error : new CommandError(
      "The owner of this file can't be kept",
      "Run as its owner, or write to a new file with --output."
    );
  }
}
function keepAccessList(from, to) {
  if (process.platform !== "linux") return;
  let { spawnSync } = process.getBuiltinModule("node:child_process");
  spawnSync("/bin/cp", ["--attributes-only", "--preserve=mode", "--", from, to], { stdio: "ignore" });
}
function syncFolder(folder) {
  try {
    let descriptor = (0, import_node_fs8.openSync)(folder, "r");
    try {
      (0, import_node_fs8.fsyncSync)(descriptor);
    } finally {
      (0, import_node_fs8.closeSync)(descriptor);
    }
  } catch (error) {
    if (!["EPERM", "EACCES", "EISDIR", "EINVAL", "ENOTSUP"].includes(codeOf(error) ?? "")) throw error;
  }
}
function refuseIfChangedSince(target, old) {
  let now = statOf(target);
  if (!(isSameFile(now, old) && now?.size === old.size && now.mtimeNs === old.mtimeNs))
    throw new CommandError(
      "Another program changed this file in the meantime, so it was left as it is",
      "Run again when that program has finished."
    );
}
async function replaceFile(target, name, content) {
  let old = statOf(target);
  old && (0, import_node_fs8.accessSync)(target, import_node_fs8.constants.W_OK);
  let temporary = (0, import_node_path3.join)((0, import_node_path3.dirname)(target), `.jsonkeys-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`), cancelRemoval = removeOnExit(temporary);
  try {
    let descriptor = (0, import_node_fs8.openSync)(temporary, "wx", old ? 384 : 438);
    try {
      old && (keepOwner(descriptor, old), keepAccessList(target, temporary)), await drain(await content(), descriptorSink(descriptor, name)), old && (0, import_node_fs8.fchmodSync)(descriptor, Number(old.mode) & 4095), (0, import_node_fs8.fsyncSync)(descriptor);
    } finally {
      (0, import_node_fs8.closeSync)(descriptor);
    }
    old && refuseIfChangedSince(target, old), (0, import_node_fs8.renameSync)(temporary, target), syncFolder((0, import_node_path3.dirname)(target));
  } finally {
    (0, import_node_fs8.rmSync)(temporary, { force: !0 }), cancelRemoval();
  }
}
async function writeOutput(destination, text) {
  let content = compressed(text, destination.compression);
  if (destination.kind === "file") return replaceFile(destination.path, destination.name, () => content);
  let descriptor = openDirectly(destination);
  try {
    await drain(content, descriptorSink(descriptor, destination.name));
  } finally {
    destination.kind === "device" && (0, import_node_fs8.closeSync)(descriptor);
  }
}
var import_node_fs8, import_node_path3, init_replace = __esm({
  "src/io/files/replace.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs"), import_node_path3 = require("node:path");
    init_command_error();
    init_chunks();
    init_descriptors();
    init_source();
    init_signals();
    init_destination();
    init_identity();
  }
});

// src/text/document-rewriter.ts
var LINE_END_WINDOW, DocumentRewriter, init_document_rewriter = __esm({
  "src/text/document-rewriter.ts"() {
    "use strict";
    init_byte_walker();
    init_bytes();
    LINE_END_WINDOW = 64 * 1024, DocumentRewriter = class {
      constructor(walker, readOptions) {
        this.walker = walker;
        walker.begin(readOptions), hasLayout(readOptions) && readOptions.unwrap === void 0 && (this.head = []);
      }
      walker;
      /** The start of the input, held until it shows which line end a layout should use. */
      head;
      headLength = 0;
      endsInReturn = !1;
      *push(chunk) {
        if (this.head && chunk.length > 0) {
          let lineEnd = this.findLineEnd(chunk);
          if (!lineEnd) {
            this.head.push(copyOf(chunk)), this.headLength += chunk.length;
            return;
          }
          yield* this.release(this.head, lineEnd);
        }
        yield* this.walker.push(chunk);
      }
      *end() {
        this.head && (yield* this.release(this.head, [this.endsInReturn ? 13 : 10])), yield* this.walker.push(NO_BYTES, { isLast: !0 });
      }
      findLineEnd(chunk) {
        let afterReturn = (next) => next === 10 ? [13, 10] : [13];
        if (this.endsInReturn) return afterReturn(chunk[0]);
        let room = LINE_END_WINDOW - this.headLength, at = chunk.subarray(0, room).findIndex((byte) => byte === 10 || byte === 13);
        return at < 0 ? chunk.length >= room ? [10] : void 0 : chunk[at] === 10 ? [10] : (this.endsInReturn = at === chunk.length - 1, this.endsInReturn ? void 0 : afterReturn(chunk[at + 1]));
      }
      release(head, lineEnd) {
        return this.head = void 0, this.walker.setLineEnd(lineEnd), this.walker.push(concat(head));
      }
    };
  }
});

// src/text/record-rewriter.ts
var MAX_LINE, RecordRewriter, init_record_rewriter = __esm({
  "src/text/record-rewriter.ts"() {
    "use strict";
    init_core_error();
    init_bytes();
    MAX_LINE = 256 * 1024 * 1024, RecordRewriter = class {
      constructor(walker, readOptions, onReject) {
        this.walker = walker;
        this.readOptions = readOptions;
        this.onReject = onReject;
        walker.begin(readOptions);
      }
      walker;
      readOptions;
      onReject;
      /** The input since its last line end. */
      openLine = [];
      openLength = 0;
      /** The output since its last line end. */
      openOutput = [];
      *push(chunk) {
        for (let at = 0; at < chunk.length; at += MAX_LINE) yield* this.pushPart(chunk.subarray(at, at + MAX_LINE));
      }
      *end() {
        yield* this.closeLine(NO_BYTES, { isLast: !0 }), yield* this.openOutput.splice(0);
      }
      /** Takes at most `MAX_LINE` bytes, so only a line that began in an earlier chunk can be too long. */
      *pushPart(chunk) {
        let firstEnd = chunk.indexOf(10) + 1;
        if (this.openLength + (firstEnd ? firstEnd - 1 : chunk.length) > MAX_LINE) throw this.lineTooLong();
        let lastEnd = firstEnd && chunk.lastIndexOf(10) + 1, wholeStart = firstEnd && this.openLength ? firstEnd : 0;
        wholeStart && (yield* this.closeLine(chunk.subarray(0, firstEnd))), yield* this.wholeLines(chunk.subarray(wholeStart, lastEnd)), lastEnd < chunk.length && (this.openLine.push(copyOf(chunk.subarray(lastEnd))), this.openLength += chunk.length - lastEnd);
      }
      *closeLine(rest, { isLast: isLast2 = !1 } = {}) {
        let record = [...this.openLine, rest];
        this.openLine = [], this.openLength = 0;
        try {
          for (let part of record) yield* this.rewrite(part, { isLast: isLast2 && part === rest });
        } catch (error) {
          this.reject(error, record);
        }
      }
      *wholeLines(lines) {
        for (let rest = lines; rest.length > 0; )
          try {
            return yield* this.rewrite(rest);
          } catch (error) {
            let at = this.walker.faultOffset, start = at > 0 ? rest.lastIndexOf(10, at - 1) + 1 : 0, end = rest.indexOf(10, start) + 1;
            this.reject(error, [rest.subarray(start, end)]), rest = rest.subarray(end);
          }
      }
      *rewrite(input, { isLast: isLast2 = !1 } = {}) {
        for (let piece of this.walker.push(input, { isLast: isLast2 })) {
          let end = piece.lastIndexOf(10) + 1;
          end > 0 && (yield* this.openOutput.splice(0), yield piece.subarray(0, end)), end < piece.length && this.openOutput.push(copyOf(piece.subarray(end)));
        }
      }
      reject(error, record) {
        if (!this.onReject || !(error instanceof CoreError) || !error.position) throw error;
        this.onReject(error, record), this.openOutput = [], this.walker.begin(this.readOptions, error.position.line + 1);
      }
      lineTooLong() {
        let fault = new CoreError(
          "LIMIT_EXCEEDED",
          "This line is longer than the limit of 256 MiB for a record",
          "Without --lines there is no such limit."
        );
        return fault.position = { line: this.walker.line, column: 1, before: "", after: "" }, fault;
      }
    };
  }
});

// src/text/rewriter.ts
var startRewriter, init_rewriter = __esm({
  "src/text/rewriter.ts"() {
    "use strict";
    init_document_rewriter();
    init_record_rewriter();
    startRewriter = (walker, readOptions, onReject) => readOptions.lines ? new RecordRewriter(walker, readOptions, onReject) : new DocumentRewriter(walker, readOptions);
  }
});

// src/cli/flow/one-input.ts
async function openInput({ host: host2, reporter, encoding: encoding2 }, input, options) {
  let { heldBytes, convert } = input, stored = heldBytes ? only(heldBytes) : input.isStdin ? host2.stdin.read() : await readFile(input.name), { progress } = reporter;
  return { ...await openSource(progress ? tap(stored, (chunk) => progress.advance(chunk.length)) : stored, {
    encoding: encoding2,
    ...options
  }), convert };
}
function readOptionsFor({ options, flags }, { name, isStdin }) {
  let lines = options.lines || flags.rejects !== void 0 || isNdjsonName(name);
  return { ...options, lines, needsValue: !isStdin };
}
function explainEncoding(error, { encoding: encoding2, hasBom }) {
  if (!(error instanceof CoreError) || error.code !== "INVALID_ENCODING") return error;
  let advice = encoding2 === UTF_8 && !hasBom ? "If this is a legacy code page, name it, as in --encoding windows-1252." : encoding2.bom.length > 0 ? "The file is damaged or cut short, or joins parts in different encodings." : "Check the name given to --encoding.";
  return new CommandError(`These bytes are not ${encoding2.name}`, advice, void 0, error.position);
}
async function* rewritten({ text, format, failIfDataFollows, convert }, walker, readOptions, onReject) {
  let rewriter = startRewriter(walker, readOptions, onReject);
  try {
    for await (let chunk of convert?.(text) ?? text) for (let piece of rewriter.push(chunk)) yield piece;
    for (let piece of rewriter.end()) yield piece;
  } catch (error) {
    throw explainEncoding(error, format);
  }
  failIfDataFollows();
}
var isNdjsonName, init_one_input = __esm({
  "src/cli/flow/one-input.ts"() {
    "use strict";
    init_command_error();
    init_core_error();
    init_chunks();
    init_compression();
    init_descriptors();
    init_encodings();
    init_source();
    init_rewriter();
    isNdjsonName = (file) => /\.(ndjson|jsonl)$/i.test(withoutCompression(file));
  }
});

// src/cli/display/colour.ts
function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }, stream) {
  return NO_COLOR ? !1 : FORCE_COLOR !== void 0 ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false" : TERM !== "dumb" && stream.isTerminal;
}
async function paletteFor(env, stream) {
  if (!wantsColour(env, stream)) return PLAIN;
  let { Chalk } = await import("chalk");
  return new Chalk({ level: 1 });
}
var plain, PLAIN, init_colour = __esm({
  "src/cli/display/colour.ts"() {
    "use strict";
    plain = (text) => text, PLAIN = { red: plain, yellow: plain, bold: plain, dim: plain };
  }
});

// src/cli/display/progress.ts
function formatSize(bytes) {
  return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(2)} GB` : bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e3).toFixed(1)} kB`;
}
var CLEAR_LINE, Progress, init_progress = __esm({
  "src/cli/display/progress.ts"() {
    "use strict";
    CLEAR_LINE = "\r\x1B[K";
    Progress = class {
      constructor(totalBytes, write3) {
        this.totalBytes = totalBytes;
        this.write = write3;
      }
      totalBytes;
      write;
      bytesRead = 0;
      start = Date.now();
      nextDraw = this.start + 1e3;
      isShown = !1;
      advance(bytes) {
        this.bytesRead += bytes;
        let now = Date.now();
        if (now < this.nextDraw) return;
        this.nextDraw = now + 200, this.isShown = !0;
        let share = this.totalBytes ? ` of ${formatSize(this.totalBytes)}  ${Math.min(100, Math.floor(100 * this.bytesRead / this.totalBytes))}%` : "", bytesPerSecond = 1e3 * this.bytesRead / (now - this.start);
        this.write(`${CLEAR_LINE}${formatSize(this.bytesRead)}${share}  ${formatSize(bytesPerSecond)}/s`);
      }
      clear() {
        this.isShown && this.write(CLEAR_LINE), this.isShown = !1;
      }
    };
  }
});

// src/cli/display/reporter.ts
async function excerpt({ line, before, after }, { dim, red }) {
  if (before + after === "") return [];
  let lead = showable(before), width = /^[ -~]*$/.test(lead) ? lead.length : (await import("string-width")).default(lead), gutter = (label) => dim(`  ${label.padStart(String(line).length)} |`);
  return [`${gutter(String(line))} ${lead}${showable(after)}`, `${gutter("")} ${" ".repeat(width)}${red("^")}`];
}
var showable, headline, Reporter, init_reporter = __esm({
  "src/cli/display/reporter.ts"() {
    "use strict";
    init_quote();
    init_colour();
    init_progress();
    showable = (text) => printable(text.replaceAll("	", " "));
    headline = ({ file, position, message }) => printable(
      `${file === void 0 ? "" : `${file}${position ? `:${position.line}:${position.column}` : ""}: `}${message}`
    ), Reporter = class {
      constructor(host2) {
        this.host = host2;
      }
      host;
      progress;
      isQuiet = !1;
      hasFailed = !1;
      /** Whether data on the terminal has left a line open, so that a message must start a new one. */
      isLineOpen = !1;
      queue = Promise.resolve();
      showProgress(totalBytes) {
        this.progress = new Progress(totalBytes, (text) => this.send(() => text));
      }
      /** Prints text as it is, even under `--quiet`. */
      print(text) {
        this.progress?.clear(), this.send(() => text);
      }
      /** Prints a summary or a notice, which `--quiet` leaves out. */
      note(text) {
        this.isQuiet || this.print(`jsonkeys: ${printable(text)}
`);
      }
      printWarning(warning) {
        warning && !this.isQuiet && this.print(`jsonkeys: warning: ${printable(warning.reason)}
${printable(warning.advice)}
`);
      }
      /** Prints what the watchers have found, once the input has been read. */
      warn(watchers) {
        if (!this.isQuiet) for (let watcher of watchers) this.printWarning(watcher?.warning());
      }
      /** Prints an error, and makes the run end with exit code 2. */
      fail(error) {
        this.hasFailed = !0, this.progress?.clear(), this.send(async () => {
          let palette = await paletteFor(this.host.env, this.host.stderr);
          return `${[
            `${palette.red("jsonkeys:")} ${palette.bold(headline(error))}`,
            ...error.position ? await excerpt(error.position, palette) : [],
            ...error.advice ? [printable(error.advice)] : []
          ].join(`
`)}
`;
        });
      }
      async flush() {
        await this.queue;
      }
      async close() {
        this.progress?.clear(), await this.flush();
      }
      send(text) {
        let lineEnd = this.isLineOpen ? `
` : "";
        this.isLineOpen = !1, this.queue = this.queue.then(async () => this.host.stderr.write(Buffer.from(lineEnd + await text()))).catch(() => {
        });
      }
    };
  }
});

// src/cli/flow/rejects.ts
var import_node_fs9, REASONS_SHOWN, UndecodedLines, storedBatch, Rejects, init_rejects = __esm({
  "src/cli/flow/rejects.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    init_command_error();
    init_chunks();
    init_descriptors();
    init_encodings();
    init_source();
    init_destination();
    init_quote();
    init_bytes();
    init_reporter();
    init_one_input();
    REASONS_SHOWN = 5, UndecodedLines = class {
      /** Each line is a list of its parts. The last line has not ended yet. */
      lines = [[]];
      firstLineNumber = 1;
      add(units, encoding2) {
        this.firstLineNumber += this.lines.length - 1, this.lines = this.lines.slice(-1);
        let bytes = asBuffer(copyOf(units)), lineEnd = asciiIn(encoding2, 10), start = 0;
        for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1))
          at % lineEnd.length === 0 && (this.lines.at(-1)?.push(bytes.subarray(start, at + lineEnd.length)), this.lines.push([]), start = at + lineEnd.length);
        this.lines.at(-1)?.push(bytes.subarray(start));
      }
      line(number) {
        return this.lines[number - this.firstLineNumber];
      }
    }, storedBatch = async (records, { compression }) => compression ? readAll(compressed(only(records), compression)) : records, Rejects = class _Rejects {
      constructor(destination, descriptor, reporter) {
        this.destination = destination;
        this.descriptor = descriptor;
        this.reporter = reporter;
        this.write = descriptorSink(descriptor, destination.name);
      }
      destination;
      descriptor;
      reporter;
      /** How many records have been rejected, of all inputs. */
      count = 0;
      write;
      waiting = [];
      /** The line end that the last reject lacks, if that reject was the end of its input. */
      missingLineEnd;
      /** After a failed write the file may end in half a batch, and nothing behind that could be read back. */
      writeError;
      /** Empties the file. A compressed file of no bytes is not valid, so it starts as an empty stream. */
      static open(destination, reporter) {
        return inFile(destination.name, async () => {
          let empty = await storedBatch(NO_BYTES, destination), rejects = new _Rejects(destination, openDirectly(destination), reporter);
          return destination.kind === "file" ? (0, import_node_fs9.writeSync)(rejects.descriptor, empty, 0, empty.length, 0) : await rejects.store(empty), rejects;
        });
      }
      /** Gives the function that takes the failed records of one input. */
      collectorFor(inputName, format, undecoded) {
        let lineEnd = asciiIn(format.encoding, 10);
        return (error, record) => {
          ++this.count <= REASONS_SHOWN && this.reporter.note(headline(errorIn(inputName, explainEncoding(error, format))));
          let parts = format.encoding === UTF_8 ? record : undecoded.line(error.position?.line);
          this.missingLineEnd && this.waiting.push(this.missingLineEnd);
          for (let part of parts) this.waiting.push(copyOf(part));
          let ending = parts.findLast((part) => part.length > 0)?.subarray(-lineEnd.length);
          this.missingLineEnd = ending && Buffer.compare(ending, lineEnd) === 0 ? void 0 : lineEnd;
        };
      }
      /** Passes chunks on. The rejects that are waiting are stored before and after each chunk, and before the end. */
      async *flushedBetween(chunks) {
        for await (let chunk of chunks)
          this.waiting.length > 0 && await this.flush(), yield chunk, this.waiting.length > 0 && await this.flush();
        this.waiting.length > 0 && await this.flush();
      }
      async flush() {
        await this.store(await storedBatch(Buffer.concat(this.waiting.splice(0)), this.destination));
      }
      async store(batch) {
        if (this.writeError) throw this.writeError;
        try {
          await this.write(batch);
        } catch (error) {
          let { message, advice } = errorIn(void 0, error);
          throw this.writeError = new CommandError(message, advice, this.destination.name), this.writeError;
        }
      }
      summaryOf(count) {
        return `${counted(count, "record")} went to ${this.destination.name}`;
      }
      /** Takes the numbers of records in one file, or in the whole run. */
      failIfEveryRecordWasRejected({ good, rejected }, file) {
        if (good > 0 || rejected === 0) return;
        let advice = "Check that the input has one JSON value a line.";
        throw new CommandError(`Every record failed: ${this.summaryOf(rejected)}`, advice, file);
      }
      printSummary() {
        this.count > 0 && this.reporter.note(this.summaryOf(this.count));
      }
      async close() {
        try {
          this.waiting.length > 0 && await this.flush();
        } finally {
          this.destination.kind !== "descriptor" && (0, import_node_fs9.closeSync)(this.descriptor);
        }
      }
    };
  }
});

// src/cli/flow/all-inputs.ts
async function* rewriteOne(job, input, walker, rejects) {
  try {
    let readOptions = readOptionsFor(job, input);
    if (!rejects) return yield* rewritten(await openInput(job, input), walker, readOptions);
    let undecoded = new UndecodedLines(), source = await openInput(job, input, {
      onUndecoded: (units, encoding2) => undecoded.add(units, encoding2)
    }), text = rejects.flushedBetween(source.text), onReject = rejects.collectorFor(input.name, source.format, undecoded);
    yield* rejects.flushedBetween(rewritten({ ...source, text }, walker, readOptions, onReject));
  } catch (error) {
    throw errorIn(input.name, error);
  }
}
async function* rewriteAll(job, walker) {
  let rejects = job.rejects && await Rejects.open(job.rejects, job.reporter);
  try {
    let endsLine = !0;
    for (let input of job.inputs) {
      let needsLineEnd = !endsLine;
      for await (let piece of rewriteOne(job, input, walker, rejects))
        needsLineEnd && (yield Uint8Array.of(10)), needsLineEnd = !1, endsLine = piece.at(-1) === 10, yield piece;
    }
  } finally {
    await rejects?.close();
  }
  rejects?.failIfEveryRecordWasRejected({ good: walker.recordCount, rejected: rejects.count }), rejects?.printSummary();
}
async function deliver({ inputs, output, rejects, host: host2, reporter }, text) {
  if (output) return inFile(output.name, () => writeOutput(output, text));
  let { descriptor, write: write3 } = host2.stdout, mayHoldBack = !rejects && inputs.every(({ stats }) => stats?.isFile());
  if (descriptor !== void 0 && mayHoldBack) return writeBehind(text, descriptor, write3);
  let sharesTerminal = host2.stdout.isTerminal && host2.stderr.isTerminal;
  await drain(text, (piece) => (reporter.isLineOpen = sharesTerminal && piece.at(-1) !== 10, write3(piece)));
}
var init_all_inputs = __esm({
  "src/cli/flow/all-inputs.ts"() {
    "use strict";
    init_command_error();
    init_chunks();
    init_write_behind();
    init_replace();
    init_one_input();
    init_rejects();
  }
});

// src/io/files/tool-files.ts
var import_node_path4, TOOL_FILE_NAMES, TOOL_FILE, isToolFile, init_tool_files = __esm({
  "src/io/files/tool-files.ts"() {
    "use strict";
    import_node_path4 = require("node:path"), TOOL_FILE_NAMES = [
      "package|npm-shrinkwrap|composer|bower|deno|jsr|lerna|nx|turbo|rush|angular|nest-cli",
      "biome|tslint|typedoc|api-extractor|renovate|cspell|nodemon|knip|pyrightconfig",
      "vercel|firebase|wrangler|cdk|devcontainer|launchSettings|CMake(User)?Presets|vcpkg",
      "[^/]*[-.]lock",
      "(tsconfig|jsconfig)[^/]*",
      "(babel|jest|stryker)\\.config",
      "\\.[^/]*rc|\\.devcontainer|\\.markdownlint[^/]*"
    ], TOOL_FILE = new RegExp(`^(${TOOL_FILE_NAMES.join("|")})\\.jsonc?$|^\\.[^/.]*rc$|\\.lock$`, "i"), isToolFile = (file) => TOOL_FILE.test((0, import_node_path4.basename)(file));
  }
});

// src/cli/job.ts
var ruleFileAt, init_job = __esm({
  "src/cli/job.ts"() {
    "use strict";
    init_identity();
    ruleFileAt = (ruleFiles, stats) => ruleFiles.find((file) => isSameFile(file.stats, stats));
  }
});

// src/cli/display/unified-diff.ts
var unified_diff_exports = {};
__export(unified_diff_exports, {
  unifiedDiff: () => unifiedDiff
});
function editsInPlace(before, after) {
  let edits2 = [];
  for (let end = 0; end < before.length; end++) {
    let start = end;
    for (; before[end] !== after[end]; ) end++;
    end > start && edits2.push({ start, end, newStart: start, newEnd: end });
  }
  return edits2;
}
function findEdits(before, after) {
  if (before.length === after.length) return editsInPlace(before, after);
  let changes = (0, import_diff.diffArrays)(before, after, { maxEditLength: MAX_EDITS });
  if (!changes) return [{ start: 0, end: before.length, newStart: 0, newEnd: after.length }];
  let edits2 = [], [start, newStart] = [0, 0];
  for (let { added, removed, count } of changes) {
    let [end, newEnd] = [start + (added ? 0 : count), newStart + (removed ? 0 : count)];
    (added || removed) && edits2.push({ start, end, newStart, newEnd }), [start, newStart] = [end, newEnd];
  }
  return edits2;
}
function groupIntoHunks(edits2) {
  let hunks = [], previousEnd = -1 / 0;
  for (let edit of edits2)
    edit.start - previousEnd > 2 * CONTEXT_LINES && hunks.push([]), hunks.at(-1)?.push(edit), previousEnd = edit.end;
  return hunks;
}
function formatHunk(edits2, before, after) {
  let [first, last] = [edits2[0], edits2.at(-1)], lead = Math.min(CONTEXT_LINES, first.start), trail = Math.min(CONTEXT_LINES, before.length - last.end), oldRange = range(first.start - lead, last.end + trail), newRange = range(first.newStart - lead, last.newEnd + trail), text = `@@ -${oldRange} +${newRange} @@
`, shown = first.start - lead;
  for (let { start, end, newStart, newEnd } of edits2)
    text += withSign(" ", before.slice(shown, start)) + withSign("-", before.slice(start, end)) + withSign("+", after.slice(newStart, newEnd)), shown = end;
  return text + withSign(" ", before.slice(shown, shown + trail));
}
function headerName(name) {
  let octal = (character) => [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""), escaped = name.replace(/["\\]|[^ -~\u00a0-\uffff]/g, octal);
  return escaped !== name ? `"${escaped}"` : name.includes(" ") ? `${name}	` : name;
}
function unifiedDiff(name, oldText, newText) {
  let [before, after] = [linesOf(oldText), linesOf(newText)], hunks = groupIntoHunks(findEdits(before, after)).map((edits2) => formatHunk(edits2, before, after));
  return `--- ${headerName(`a/${name}`)}
+++ ${headerName(`b/${name}`)}
${hunks.join("")}`;
}
var import_diff, CONTEXT_LINES, MAX_EDITS, linesOf, withSign, range, init_unified_diff = __esm({
  "src/cli/display/unified-diff.ts"() {
    "use strict";
    import_diff = require("diff"), CONTEXT_LINES = 3, MAX_EDITS = 2e3, linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    withSign = (sign, lines) => lines.map((line) => sign + (line.endsWith(`
`) ? line : `${line}
\\ No newline at end of file
`)).join(""), range = (start, end) => `${end > start ? start + 1 : start},${end - start}`;
  }
});

// src/cli/commands/file-by-file.ts
async function wouldChange(source, walker, readOptions, { stopsEarly, onText } = {}) {
  let comparesTexts = hasLayout(readOptions) || source.convert !== void 0, comparison = new Comparison(), see = (side, bytes) => {
    onText?.(side, bytes), comparesTexts && !walker.hasEdits && comparison.add(side, bytes);
  }, text = onText || comparesTexts ? tap(source.text, (chunk) => see("before", chunk)) : source.text;
  for await (let piece of rewritten({ ...source, text }, walker, readOptions))
    if (see("after", piece), stopsEarly && (walker.hasEdits || comparison.differs)) return !0;
  return walker.hasEdits || !comparison.isEqual;
}
async function write2(job, input, walker) {
  if (input.realPath === void 0)
    throw new CommandError("--write needs a regular file", "Send the output to stdout or --output instead.");
  let { reporter } = job, readOptions = readOptionsFor(job, input), bytesReadBefore = reporter.progress?.bytesRead ?? 0, { removedCount } = walker;
  if (!await wouldChange(await openInput(job, input), walker, readOptions, { stopsEarly: !0 })) return;
  reporter.progress && (reporter.progress.bytesRead = bytesReadBefore), walker.removedCount = removedCount;
  let notKept;
  await replaceFile(input.realPath, input.name, async () => {
    let source = await openInput(job, input, { willStoreBack: !0 });
    return notKept = source.format.notKept, storeAs(rewritten(source, walker, readOptions), source.format);
  }), reporter.note(`rewrote ${input.name}${notKept ? `, ${notKept}` : ""}`);
}
async function check(job, input, walker) {
  return await wouldChange(await openInput(job, input), walker, readOptionsFor(job, input)) ? `${printable(input.name)}
` : void 0;
}
async function diff(job, input, walker, patchRoot) {
  let source = await openInput(job, input), { compress: compress3, encoding: encoding2, hasBom } = source.format, isPlainUtf8 = !compress3 && encoding2 === UTF_8, texts = { before: [], after: [] }, sizes = { before: 0, after: 0 };
  if (!await wouldChange(source, walker, readOptionsFor(job, input), {
    onText(side, bytes) {
      sizes[side] += bytes.length, isPlainUtf8 && sizes[side] <= MAX_DIFF_BYTES && texts[side].push(copyOf(bytes));
    }
  })) return;
  if (!isPlainUtf8)
    return `${printable(input.name)} would change (no diff: it is ${compress3 ? "compressed" : encoding2.name})
`;
  if (Math.max(sizes.before, sizes.after) > MAX_DIFF_BYTES)
    throw new CommandError(
      "This file would change, but is larger than the limit of 32 MiB for --diff",
      "Use --check or --write, which have no limit."
    );
  let { unifiedDiff: unifiedDiff2 } = await Promise.resolve().then(() => (init_unified_diff(), unified_diff_exports)), joined = (pieces) => (hasBom ? "\uFEFF" : "") + Buffer.concat(pieces).toString(), name = input.realPath === void 0 ? input.name : withSlashes(import_node_path5.default.relative(patchRoot, input.realPath)), patch = unifiedDiff2(name, joined(texts.before), joined(texts.after));
  return job.host.stdout.isTerminal ? patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable) : patch;
}
function patchRootOf({ inputs, reporter }) {
  let root = process.cwd();
  for (let { realPath = root } of inputs)
    for (; !namesBelow(root, realPath) && root !== import_node_path5.default.dirname(root); ) root = import_node_path5.default.dirname(root);
  return root !== process.cwd() && reporter.note(`the paths of the patch start at ${root}, so apply it there`), root;
}
function handlerFor(job, walker) {
  if (!job.flags.diff) return (input) => (job.flags.check ? check : write2)(job, input, walker);
  let patchRoot = patchRootOf(job);
  return (input) => diff(job, input, walker, patchRoot);
}
function reasonToSkip({ output, ruleFiles }, { name, stats, realPath = name }) {
  let ruleFile = ruleFileAt(ruleFiles, stats);
  if (ruleFile) return `it is the ${ruleFile.role} of this run`;
  if (!(output || !(isToolFile(name) || isToolFile(realPath))))
    return `its keys belong to a tool. To rewrite it anyway, use -o ${name} ${name}`;
}
async function runFileByFile(job, walker) {
  let { host: host2, reporter } = job, handle = handlerFor(job, walker), handledPaths = /* @__PURE__ */ new Set(), foundChange = !1;
  for (let input of job.inputs) {
    try {
      let { realPath = input.name } = input;
      if (handledPaths.has(realPath)) continue;
      let reason = reasonToSkip(job, input);
      if (reason) {
        reporter.note(`skipped ${input.name}: ${reason}`);
        continue;
      }
      handledPaths.add(realPath);
      let report = await handle(input);
      if (report === void 0) continue;
      foundChange = !0, reporter.progress?.clear(), await host2.stdout.write(Buffer.from(report));
    } catch (thrown) {
      let error = errorIn(input.name, thrown);
      if (error instanceof PipeClosed) break;
      reporter.fail(error);
    }
    await reporter.flush();
  }
  return foundChange;
}
var import_node_path5, MAX_DIFF_BYTES, init_file_by_file = __esm({
  "src/cli/commands/file-by-file.ts"() {
    "use strict";
    import_node_path5 = __toESM(require("node:path"), 1);
    init_command_error();
    init_chunks();
    init_comparison();
    init_encodings();
    init_source();
    init_paths();
    init_replace();
    init_tool_files();
    init_quote();
    init_byte_walker();
    init_bytes();
    init_one_input();
    init_job();
    MAX_DIFF_BYTES = 32 * 1024 * 1024;
  }
});

// src/cli/commands/multiline-values.ts
function multilineDetectorFor(job) {
  if (!job.output || !isNdjsonName(job.output.name) || job.reporter.isQuiet) return;
  let maySpanLines = (input) => {
    let { lines, compact, unwrap } = readOptionsFor(job, input);
    return !lines && !compact && unwrap === void 0;
  };
  return job.inputs.some(maySpanLines) ? new MultilineDetector() : void 0;
}
var SPACE2, OPENS_OR_SEPARATES, CLOSES_OR_SEPARATES, FIRST_LINE_ENDS, BYTES_PER_LINE_END, MultilineDetector, init_multiline_values = __esm({
  "src/cli/commands/multiline-values.ts"() {
    "use strict";
    init_chunks();
    init_one_input();
    SPACE2 = 32, OPENS_OR_SEPARATES = new Set(Buffer.from("{[,:")), CLOSES_OR_SEPARATES = new Set(Buffer.from("}],:")), FIRST_LINE_ENDS = 1e4, BYTES_PER_LINE_END = 1024, MultilineDetector = class {
      hasFound = !1;
      looksLeft = FIRST_LINE_ENDS;
      /** The last byte of the earlier chunks that is not white space, and whether a line end has come since. */
      lastByte = 0;
      isAfterLineEnd = !1;
      see(chunk) {
        let bytes = asBuffer(chunk), skipSpace = (from, step) => {
          let at = from;
          for (; (bytes[at] ?? 1 / 0) <= SPACE2; ) at += step;
          return at;
        };
        this.looksLeft += bytes.length / BYTES_PER_LINE_END, this.isAfterLineEnd && CLOSES_OR_SEPARATES.has(bytes[skipSpace(0, 1)] ?? 0) && (this.hasFound = !0);
        for (let at = bytes.indexOf(10); at >= 0 && !this.hasFound && this.looksLeft >= 1; this.looksLeft--) {
          let [before, after] = [skipSpace(at, -1), skipSpace(at, 1)];
          this.hasFound = OPENS_OR_SEPARATES.has(bytes[before] ?? this.lastByte) || CLOSES_OR_SEPARATES.has(bytes[after] ?? 0), at = bytes.indexOf(10, after);
        }
        let last = skipSpace(bytes.length - 1, -1);
        this.isAfterLineEnd = bytes.includes(10, last + 1) || last < 0 && this.isAfterLineEnd, this.lastByte = bytes[last] ?? this.lastByte;
      }
    };
  }
});

// src/cli/commands/out-dir.ts
function outputNameOf({ name, root, isStdin }, { unwrap }) {
  if (isStdin)
    throw new CommandError("--out-dir can't name a file for stdin", "Name the input files, or use --output.");
  let below = root === void 0 ? import_node_path6.default.basename(name) : namesBelow(root, name)?.join(import_node_path6.default.sep);
  if (!below)
    throw new CommandError(
      "This file is outside the folder where its glob starts, so it has no path inside --out-dir",
      "Name its folder.",
      name
    );
  let plain2 = withoutCompression(below);
  return unwrap === void 0 ? below : plain2.replace(/\.jsonc?$/i, ".ndjson") + below.slice(plain2.length);
}
function planConversions({ inputs, options, rejects, ruleFiles, reporter }, folder) {
  let realFolder = realPathOnceMade(folder), inputsById = new Map(inputs.map((input) => [fileIdOf(input.stats), input])), conversionsByPath = /* @__PURE__ */ new Map();
  function add(input, output) {
    function refuse2(reason, advice = "Name another folder.") {
      throw new CommandError(reason, advice, output.name);
    }
    let fileId = fileIdOf(output.stats), overwritten = fileId && inputsById.get(fileId);
    overwritten && refuse2(
      `--out-dir would overwrite the input ${overwritten.name}`,
      "Name another folder, or use --write to rewrite in place."
    );
    let ruleFile = ruleFileAt(ruleFiles, output.stats);
    ruleFile && refuse2(`--out-dir would overwrite the ${ruleFile.role} of this run`), (output.kind === "descriptor" || !namesBelow(realFolder, output.path)) && refuse2("A link leads from here out of --out-dir", "Remove the link, or name another folder."), rejects?.kind === "file" && comparablePath(rejects.path) === comparablePath(output.path) && refuse2("--rejects and an output are the same file", "Name another file.");
    let earlier = conversionsByPath.get(comparablePath(output.path))?.input;
    earlier ? (earlier.realPath ?? earlier.name) !== (input.realPath ?? input.name) && refuse2(
      `Both ${earlier.name} and ${input.name} would be written here`,
      "Name a folder above both, so that their paths are kept."
    ) : conversionsByPath.set(comparablePath(output.path), { input, output });
  }
  function destinationFor2(name) {
    try {
      return destinationOf(name, { mayLackFolder: !0 });
    } catch (error) {
      reporter.fail(errorIn(name, error));
      return;
    }
  }
  for (let input of inputs) {
    let output = destinationFor2(pathFrom(folder, outputNameOf(input, options)));
    output && add(input, output);
  }
  return [...conversionsByPath.values()];
}
async function* textOf(job, input, walker, rejects) {
  let [goodBefore, rejectedBefore] = [walker.recordCount, rejects?.count ?? 0];
  yield* rewriteOne(job, input, walker, rejects), rejects?.failIfEveryRecordWasRejected(
    { good: walker.recordCount - goodBefore, rejected: rejects.count - rejectedBefore },
    input.name
  );
}
async function writeToFolder(job, walker, folder) {
  let { reporter } = job, conversions = planConversions(job, folder);
  await inFile(folder, () => (0, import_node_fs10.mkdirSync)(folder, { recursive: !0 }));
  let rejects = job.rejects && await Rejects.open(job.rejects, reporter);
  try {
    for (let { input, output } of conversions) {
      try {
        (0, import_node_fs10.mkdirSync)(import_node_path6.default.dirname(output.path), { recursive: !0 }), await writeOutput(output, textOf(job, input, walker, rejects));
      } catch (error) {
        reporter.fail(errorIn(output.name, error));
      }
      await reporter.flush();
    }
  } finally {
    await rejects?.close();
  }
  rejects?.printSummary();
}
var import_node_fs10, import_node_path6, fileIdOf, comparablePath, init_out_dir = __esm({
  "src/cli/commands/out-dir.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs"), import_node_path6 = __toESM(require("node:path"), 1);
    init_command_error();
    init_compression();
    init_destination();
    init_paths();
    init_replace();
    init_all_inputs();
    init_rejects();
    init_job();
    fileIdOf = (stats) => stats?.isFile() ? `${stats.dev} ${stats.ino}` : void 0, comparablePath = (file) => process.platform === "linux" ? file : file.normalize().toLowerCase();
  }
});

// src/schema/locations.ts
function pathOf(location) {
  let path10 = [];
  for (let step = location; step.parent; step = step.parent)
    path10.push(Array.isArray(step.parent.value) ? Number(step.key) : step.key);
  return path10.reverse();
}
var isContainer, isObject, memberOf, topOf, childOf, membersOf, elementsOf, SchemaError, init_locations = __esm({
  "src/schema/locations.ts"() {
    "use strict";
    init_core_error();
    isContainer = (value) => typeof value == "object" && value !== null, isObject = (value) => isContainer(value) && !Array.isArray(value), memberOf = (value, key) => isContainer(value) && Object.hasOwn(value, key) ? value[key] : void 0, topOf = (document) => ({
      document,
      parent: void 0,
      key: "",
      value: document.value
    }), childOf = (parent, key) => ({
      document: parent.document,
      parent,
      key,
      value: memberOf(parent.value, key)
    }), membersOf = (location) => isObject(location.value) ? Object.keys(location.value).map((key) => childOf(location, key)) : [], elementsOf = (location) => Array.isArray(location.value) ? location.value.map((_, index) => childOf(location, String(index))) : [];
    SchemaError = class extends CoreError {
      constructor(location, code, reason, advice) {
        super(code, reason, advice);
        this.location = location;
        this.at(pathOf(location));
      }
      location;
    };
  }
});

// src/schema/keywords.ts
function* nestedIn(location, kind) {
  for (let keyword of Object.keys(location.value)) {
    let content = GRAMMAR[kind].get(keyword) ?? (keyword.startsWith("x-") ? void 0 : GRAMMAR[kind].get(ANY_KEY2));
    if (!content) continue;
    let field = childOf(location, keyword), [innerKind, locations] = typeof content == "string" ? [content, [field, ...elementsOf(field)]] : [content.mapOf, membersOf(field)];
    for (let inner of locations) {
      let isData = innerKind === "example" && isSwaggerExample(inner);
      isObject(inner.value) && !isData && (yield { keyword, kind: innerKind, location: inner });
    }
  }
}
function declarationsIn(schema) {
  let dependencies = DEPENDENCIES.flatMap((keyword) => membersOf(childOf(schema, keyword))), discriminator = childOf(schema, "discriminator"), keys = [...membersOf(childOf(schema, "properties")), ...dependencies], strings = [
    ...[childOf(schema, "required"), ...dependencies].flatMap(elementsOf),
    // In Swagger 2 the discriminator is the name itself.
    isObject(discriminator.value) ? childOf(discriminator, "propertyName") : discriminator
  ];
  return [
    ...keys.map((location) => ({ name: location.key, location, writtenAs: "key" })),
    ...strings.flatMap(
      (location) => typeof location.value == "string" ? [{ name: location.value, location, writtenAs: "string" }] : []
    )
  ];
}
function idOf2({ value, parent, document }, draft) {
  if (parent && /draft-0[4-7]/.test(draft) && memberOf(value, "$ref") !== void 0) return;
  let mayBeDraft4 = draft ? draft.includes("draft-04") : !isOpenApi(document.value), id = memberOf(value, "$id") ?? (mayBeDraft4 ? memberOf(value, "id") : void 0);
  return typeof id == "string" ? id : void 0;
}
var holding, REFERENCES, COMBINATORS, ELEMENTS, DEPENDENT_SCHEMAS, METHODS, SAME_POSITION, UNCONDITIONAL, DICTIONARY_KEYWORDS, STORES, ANY_KEY2, GRAMMAR, isOpenApi, isSwaggerExample, DEPENDENCIES, ABOUT_KEYS, ABOUT_DATA, concernsKeys, mayHaveKeys, constantsIn, samplesIn, samplesInPayload, init_keywords = __esm({
  "src/schema/keywords.ts"() {
    "use strict";
    init_locations();
    holding = (content, keywords) => keywords.map((keyword) => [keyword, content]), REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"], COMBINATORS = ["allOf", "anyOf", "oneOf", "not", "if", "then", "else"], ELEMENTS = ["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"], DEPENDENT_SCHEMAS = ["dependencies", "dependentSchemas"], METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"], SAME_POSITION = /* @__PURE__ */ new Set([...REFERENCES, ...COMBINATORS, ...ELEMENTS, ...DEPENDENT_SCHEMAS]), UNCONDITIONAL = /* @__PURE__ */ new Set(["$ref", "allOf"]), DICTIONARY_KEYWORDS = ["additionalProperties", "unevaluatedProperties", "propertyNames"], STORES = /* @__PURE__ */ new Set(["definitions", "$defs", "components"]), ANY_KEY2 = "*", GRAMMAR = {
      schema: new Map([
        ...holding("schema", [...COMBINATORS, ...ELEMENTS]),
        ...holding("schema", DICTIONARY_KEYWORDS),
        ...holding({ mapOf: "schema" }, ["properties", "patternProperties", "definitions", "$defs", ...DEPENDENT_SCHEMAS]),
        // A file that OpenAPI documents share often has `components`, and no `openapi`.
        ["components", "components"]
      ]),
      api: new Map([
        ["paths", "paths"],
        ["webhooks", { mapOf: "path" }],
        ["components", "components"],
        ["definitions", { mapOf: "schema" }],
        ...holding({ mapOf: "payload" }, ["parameters", "responses"])
      ]),
      components: new Map([
        ["schemas", { mapOf: "schema" }],
        ["callbacks", { mapOf: "paths" }],
        ["pathItems", { mapOf: "path" }],
        ...holding({ mapOf: "payload" }, ["parameters", "headers", "requestBodies", "responses"])
      ]),
      paths: /* @__PURE__ */ new Map([[ANY_KEY2, "path"]]),
      path: new Map([["parameters", "payload"], ...holding("operation", METHODS)]),
      operation: new Map([
        ...holding("payload", ["parameters", "requestBody"]),
        ["responses", "responses"],
        ["callbacks", { mapOf: "paths" }]
      ]),
      responses: /* @__PURE__ */ new Map([[ANY_KEY2, "payload"]]),
      payload: new Map([
        ["schema", "schema"],
        ["examples", { mapOf: "example" }],
        ...holding({ mapOf: "payload" }, ["content", "headers", "encoding"])
      ]),
      example: /* @__PURE__ */ new Map()
    }, isOpenApi = (document) => ["openapi", "swagger"].some((keyword) => ["string", "number"].includes(typeof memberOf(document, keyword))), isSwaggerExample = ({ key, parent }) => key.includes("/") && parent?.parent?.parent?.key !== "content";
    DEPENDENCIES = ["dependentRequired", ...DEPENDENT_SCHEMAS], ABOUT_KEYS = /* @__PURE__ */ new Set([
      "properties",
      "patternProperties",
      "required",
      "discriminator",
      ...DEPENDENCIES,
      ...DICTIONARY_KEYWORDS
    ]), ABOUT_DATA = /* @__PURE__ */ new Set(["const", "enum", "default", "example", "examples"]), concernsKeys = (schema) => Object.keys(schema).some(
      (keyword) => ABOUT_KEYS.has(keyword) || ABOUT_DATA.has(keyword) && mayHaveKeys(schema[keyword])
    );
    mayHaveKeys = (value) => Array.isArray(value) ? value.some(isContainer) : isObject(value), constantsIn = (schema) => [childOf(schema, "const"), childOf(schema, "enum")], samplesIn = (schema) => [
      childOf(schema, "default"),
      childOf(schema, "example"),
      ...elementsOf(childOf(schema, "examples"))
    ], samplesInPayload = (payload) => [
      childOf(payload, "example"),
      ...membersOf(childOf(payload, "examples")).filter(isSwaggerExample)
    ];
  }
});

// src/schema/patterns.ts
function compilePattern(source) {
  for (let flags of ["u", ""])
    try {
      return new RegExp(source, flags);
    } catch {
    }
}
function canRenameIn(source, name, newName) {
  let listed = keysListedIn(source);
  return listed.includes(name) && !listed.includes(newName) && /^[\w@$.-]+$/.test(newName);
}
var WORD, LIST, WORDS2, unescaped, badPattern, keysListedIn, withKeysRenamed, prefixOf, mayOverlap, matchesEveryKey, init_patterns2 = __esm({
  "src/schema/patterns.ts"() {
    "use strict";
    init_quote();
    init_locations();
    WORD = String.raw`(?:[\w@-]|\\[$.])+`, LIST = new RegExp(String.raw`^(?:\^${WORD}\$(?:\|\^${WORD}\$)*|\^\((?:\?:)?${WORD}(?:\|${WORD})*\)\$)$`), WORDS2 = new RegExp(WORD, "g"), unescaped = (word) => word.replaceAll("\\", "");
    badPattern = (location, source) => new SchemaError(
      location,
      "INVALID_OPTION",
      `The schema's pattern ${quote(source)} is not a regular expression that JavaScript knows`,
      "Write it in ECMA-262 syntax, as JSON Schema asks."
    ), keysListedIn = (source) => LIST.test(source) ? (source.match(WORDS2) ?? []).map(unescaped) : [];
    withKeysRenamed = (source, newNameOf) => source.replace(WORDS2, (word) => {
      let key = unescaped(word), newName = newNameOf(key);
      return canRenameIn(source, key, newName) ? newName.replace(/[$.]/g, "\\$&") : word;
    }), prefixOf = ({ source }) => !source.includes("|") && /^\^([\w-]+)(?![?*{])/.exec(source)?.[1] || "", mayOverlap = (a, b) => prefixOf(a).startsWith(prefixOf(b)) || prefixOf(b).startsWith(prefixOf(a)), matchesEveryKey = ({ source }) => [".*", "^.*", "^", "(?:)"].includes(source);
  }
});

// src/schema/pointers.ts
function splitReference(reference) {
  let hash = reference.indexOf("#");
  return hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
function keyOfSegment(segment) {
  let decoded = segment;
  try {
    decoded = decodeURIComponent(segment);
  } catch {
  }
  return decoded.replaceAll("~1", "/").replaceAll("~0", "~");
}
var segmentOfKey, pointerTo, init_pointers = __esm({
  "src/schema/pointers.ts"() {
    "use strict";
    init_locations();
    segmentOfKey = (key, former = "") => key.replaceAll("~", "~0").replaceAll("/", "~1").replace(
      /[^\w~.!$&'()*+,;=:@-]/gu,
      (character) => character !== "%" && former.includes(character) ? character : encodeURIComponent(character.toWellFormed())
    ), pointerTo = (location) => ["#", ...pathOf(location).map((key) => segmentOfKey(String(key)))].join("/");
  }
});

// src/schema/graph.ts
function reachedFrom(starts, keywords) {
  let reached = new Set(starts);
  for (let { links } of reached) for (let { keyword, part } of links) keywords.has(keyword) && reached.add(part);
  return reached;
}
function extensionsIn(definitions) {
  let extensions = /* @__PURE__ */ new Map();
  for (let definition of membersOf(definitions))
    for (let { value } of elementsOf(childOf(definition, "allOf"))) {
      let name = keyOfSegment(String(memberOf(value, "$ref")).replace(/.*\//s, ""));
      extensions.set(name, [...extensions.get(name) ?? [], definition]);
    }
  return extensions;
}
var META_SCHEMAS, resolveUrl, linkedBy, SchemaGraph, pointsAtNothing, documentIsMissing, init_graph = __esm({
  "src/schema/graph.ts"() {
    "use strict";
    init_quote();
    init_keywords();
    init_locations();
    init_patterns2();
    init_pointers();
    META_SCHEMAS = /^https?:\/\/json-schema\.org\/(draft[-/]|schema$)/, resolveUrl = (address, base) => address === "" ? base : URL.canParse(address, base) ? new URL(address, base).href : address;
    linkedBy = ({ links }, keyword) => links.filter((link) => link.keyword === keyword).map(({ part }) => part), SchemaGraph = class {
      /** With `newName`, a pointer also finds a property whose file has been converted while its own has not. */
      constructor(newName) {
        this.newName = newName;
        let value = {};
        value.additionalProperties = value, this.metaSchema = this.partAt(topOf({ url: "about:meta-schema", value }), "schema");
      }
      newName;
      parts = [];
      /** The references that have been followed. */
      references = [];
      /** Errors are collected, so that one bad document does not hide the links between the others. */
      errors = [];
      /** This part stands in for the schemas at json-schema.org: data under them is a schema, and no key of it changes. */
      metaSchema;
      partsByKind = /* @__PURE__ */ new Map();
      /** For each document, the locations that its URL, its ids and its anchors name. */
      addresses = /* @__PURE__ */ new Map();
      /** For each map of definitions, those that extend another with `allOf`, by the name of that other. */
      extensions = /* @__PURE__ */ new Map();
      followed = /* @__PURE__ */ new Set();
      schemaFor(value) {
        return this.partsByKind.get("schema")?.get(value);
      }
      /** Takes a document in, and returns its top part, unless it is `true` or `false`. */
      add(document) {
        return this.partAt(topOf(document), isOpenApi(document.value) ? "api" : "schema");
      }
      /** The part at a location. A new one is indexed, with all that is nested in it. */
      partAt(location, kind) {
        if (!isObject(location.value)) return;
        let firstNew = this.parts.length, start = this.register(location, kind);
        for (let index = firstNew; index < this.parts.length; index++) {
          let { location: outer, kind: outerKind, links } = this.parts[index];
          for (let inner of nestedIn(outer, outerKind))
            links.push({ keyword: inner.keyword, part: this.register(inner.location, inner.kind) });
        }
        return start;
      }
      /** The location that a pointer or an anchor names, in the resource that starts at `resource`. */
      locationOfFragment(resource, fragment) {
        if (fragment !== "" && !fragment.startsWith("/")) {
          let base = this.schemaFor(resource.value)?.base ?? resource.document.url;
          return this.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
        }
        let location = resource;
        for (let segment of fragment.split("/").slice(1))
          if (location = this.step(location, keyOfSegment(segment)), location.value === void 0) return;
        return location;
      }
      /** Follows the references of all that `start` uses. With `unused`, it follows those of every other definition too. */
      *follow(start, { unused = !1 } = {}) {
        let queue = [start], dynamic = [];
        for (; queue.length > 0; ) {
          for (let part of queue.splice(0))
            if (!this.followed.has(part)) {
              this.followed.add(part), yield* this.link(part), (part.keywords.$dynamicRef || part.keywords.$recursiveRef) && dynamic.push(part);
              for (let link of part.links) (unused || !STORES.has(link.keyword)) && queue.push(link.part);
              for (let subtype of part.subtypes ?? []) queue.push(subtype);
            }
          queue.length === 0 && queue.push(...dynamic.flatMap((part) => this.linkDynamicAnchors(part)));
        }
      }
      addressesIn(document) {
        let addresses = this.addresses.get(document) ?? /* @__PURE__ */ new Map([[document.url, topOf(document)]]);
        return this.addresses.set(document, addresses), addresses;
      }
      enclosingSchema({ parent }) {
        let location = parent;
        for (; location && !this.schemaFor(location.value); ) location = location.parent;
        return location && this.schemaFor(location.value);
      }
      register(location, kind) {
        let byValue = this.partsByKind.get(kind) ?? /* @__PURE__ */ new Map(), known = byValue.get(location.value);
        if (known) return known;
        let keywords = location.value, outer = this.enclosingSchema(location), draft = typeof keywords.$schema == "string" ? keywords.$schema : outer?.draft ?? "", [address, fragment] = splitReference(kind === "schema" && idOf2(location, draft) || ""), base = resolveUrl(address, outer?.base ?? location.document.url), addresses = this.addressesIn(location.document);
        address && !addresses.has(base) && addresses.set(base, location);
        for (let anchor of [fragment, keywords.$anchor, keywords.$dynamicAnchor])
          anchor && typeof anchor == "string" && addresses.set(`${base}#${anchor}`, location);
        let part = {
          id: this.parts.length,
          kind,
          location,
          keywords,
          base,
          draft,
          concernsKeys: kind === "schema" && concernsKeys(keywords),
          links: [],
          declarations: [],
          patterns: []
        };
        return this.parts.push(part), this.partsByKind.set(kind, byValue.set(location.value, part)), part;
      }
      step(location, key) {
        let { newName } = this, exact = childOf(location, key), holdsNames = ["properties", "dependencies", "dependentSchemas"].includes(location.key);
        return exact.value !== void 0 || !newName || !holdsNames ? exact : membersOf(location).find((member) => newName(member.key) === newName(key)) ?? exact;
      }
      *link(part) {
        for (let keyword of REFERENCES) {
          if (typeof part.keywords[keyword] != "string") continue;
          let target = yield* this.resolve(part, childOf(part.location, keyword));
          target instanceof SchemaError ? this.errors.push(target) : target && part.links.push({ keyword, part: target });
        }
        part.concernsKeys && (part.declarations = declarationsIn(part.location), part.patterns = membersOf(childOf(part.location, "patternProperties")).flatMap((location) => {
          let regExp = compilePattern(location.key);
          return regExp || this.errors.push(badPattern(location, location.key)), regExp ? [{ regExp, location }] : [];
        }), part.keywords.discriminator && (part.subtypes = yield* this.subtypesOf(part)));
      }
      /** The part that a reference leads to. A schema that is `true` or `false` has none. */
      *resolve(from, location) {
        let [address, fragment] = splitReference(location.value), resource = yield* this.findResource(from, address);
        if (!resource && META_SCHEMAS.test(resolveUrl(address, from.base))) return this.metaSchema;
        let target = (resource && this.locationOfFragment(resource, fragment)) ?? (address === "" ? this.locationOfFragment(topOf(location.document), fragment) : void 0);
        return target ? (this.references.push({ location, target }), this.partAt(target, from.kind)) : resource ? pointsAtNothing(location) : documentIsMissing(location);
      }
      /** Looks for an address in the document itself, then in a file, and then in the other documents. */
      *findResource(from, address) {
        let { document } = from.location, id = resolveUrl(address, from.base), addresses = this.addressesIn(document);
        if (addresses.has(id) || META_SCHEMAS.test(address)) return addresses.get(id);
        let loaded = yield { id, url: this.fileNear(from, address), from: document };
        loaded && this.add(loaded);
        let resource = loaded ? this.addressesIn(loaded).get(id) ?? topOf(loaded) : [...this.addresses.values()].find((others) => others.has(id))?.get(id);
        return resource && addresses.set(id, resource), resource;
      }
      /** In a file with the `$id` "https://a.com/s/a.json", both "b.json" and "https://a.com/s/b.json" are beside it. */
      fileNear({ base, location: { document } }, address) {
        let id = resolveUrl(address, base), folder = resolveUrl(".", this.schemaFor(document.value)?.base ?? document.url), url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
        return url.startsWith("file:///") ? url : void 0;
      }
      /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
      *subtypesOf(supertype) {
        let { location } = supertype, definitions = location.parent ?? location, extensions = this.extensions.get(definitions.value) ?? extensionsIn(definitions);
        this.extensions.set(definitions.value, extensions);
        let family = /* @__PURE__ */ new Set([location]);
        for (let { key } of family) for (let extension of extensions.get(key) ?? []) family.add(extension);
        let subtypes = new Set([...family].flatMap((member) => this.partAt(member, "schema") ?? []));
        for (let entry of membersOf(childOf(childOf(location, "discriminator"), "mapping"))) {
          if (typeof entry.value != "string") continue;
          let target = this.partAt(childOf(definitions, entry.value), "schema") ?? (/[#./]/.test(entry.value) ? yield* this.resolve(supertype, entry) : void 0);
          target && !(target instanceof SchemaError) && subtypes.add(target);
        }
        return subtypes.delete(supertype), subtypes;
      }
      /** Where a dynamic reference leads depends on the way to it, so it is linked to every anchor that it could reach. */
      linkDynamicAnchors({ keywords: { $dynamicRef, $recursiveRef }, links }) {
        let anchor = typeof $dynamicRef == "string" ? splitReference($dynamicRef)[1] : void 0, targets = this.parts.filter(
          (part) => part.kind === "schema" && (anchor && part.keywords.$dynamicAnchor === anchor || $recursiveRef && part.keywords.$recursiveAnchor) && !links.some((link) => link.part === part && REFERENCES.includes(link.keyword))
        );
        for (let part of targets) links.push({ keyword: "$dynamicRef", part });
        return targets;
      }
    };
    pointsAtNothing = (reference) => new SchemaError(
      reference,
      "INVALID_OPTION",
      `The schema's reference ${quote(reference.value)} points at nothing`,
      "Correct the part after the #, or add the definition that it names."
    ), documentIsMissing = (reference) => new SchemaError(
      reference,
      "INVALID_OPTION",
      `The schema's reference ${quote(reference.value)} names a document that is not here`,
      reference.document.url.startsWith("file:") ? "Nothing is fetched. Save that document as JSON beside the schema, and refer to it by its file name or its $id." : "Nothing is read or fetched. Put that document, with its $id, under $defs in the schema."
    );
  }
});

// src/schema/nodes.ts
function ownValueSchemas({ keywords, patterns }, key) {
  let values = patterns.filter(({ regExp }) => key.patterns.includes(regExp.source)).map(({ location }) => location.value), property = key.name === void 0 ? void 0 : memberOf(keywords.properties, key.name);
  return property !== void 0 && values.push(property), values.length === 0 && keywords.additionalProperties !== void 0 ? [keywords.additionalProperties] : values;
}
function valueSchemas(subschema, key) {
  let { unevaluatedProperties } = subschema.keywords;
  return isObject(unevaluatedProperties) && [...reachedFrom([subschema], UNCONDITIONAL)].every((part) => ownValueSchemas(part, key).length === 0) ? [unevaluatedProperties] : ownValueSchemas(subschema, key);
}
var MAX_MEMBERS, describesDictionary, supertypesAmong, idsOf, Node, NodeTable, init_nodes = __esm({
  "src/schema/nodes.ts"() {
    "use strict";
    init_graph();
    init_keywords();
    init_locations();
    init_patterns2();
    MAX_MEMBERS = 2e4, describesDictionary = ({ keywords, declarations }) => DICTIONARY_KEYWORDS.some(
      (keyword) => isObject(keywords[keyword]) || keywords[keyword] === !0 && declarations.length === 0
    );
    supertypesAmong = (parts) => parts.filter(({ subtypes }) => subtypes?.size && !parts.some((part) => subtypes.has(part))), idsOf = (parts) => parts.map(({ id }) => id).sort((a, b) => a - b).join(), Node = class {
      constructor(id, subschemas, table) {
        this.id = id;
        this.subschemas = subschemas;
        this.table = table;
        for (let part of subschemas) {
          let { declarations, patterns } = part;
          (patterns.length > 0 || DICTIONARY_KEYWORDS.some((keyword) => keyword in part.keywords)) && this.dictionaries.push(part);
          for (let declaration of declarations) {
            let others = this.declarations.get(declaration.name);
            others ? others.push({ ...declaration, part }) : this.declarations.set(declaration.name, [{ ...declaration, part }]);
          }
        }
        for (let name of this.declarations.keys()) {
          let newName = table.newNameOfDeclared(name);
          this.namesByNewName.set(newName, [...this.namesByNewName.get(newName) ?? [], name]);
        }
        let regExps = subschemas.flatMap(({ patterns }) => patterns.map(({ regExp }) => regExp));
        this.patterns = [...new Map(regExps.map((regExp) => [regExp.source, regExp])).values()];
      }
      id;
      subschemas;
      table;
      /** Each declared name, with all its declarations. */
      declarations = /* @__PURE__ */ new Map();
      /** The subschemas that have something to say about keys that they don't declare. */
      dictionaries = [];
      /** The declared names that get each new name. There is more than one where properties would merge. */
      namesByNewName = /* @__PURE__ */ new Map();
      patterns;
      get declaredNames() {
        return this.declarations.keys();
      }
      get treatsOtherKeysAlike() {
        let always = this.patterns.filter(matchesEveryKey).map(({ source }) => source), insideIdWith = (sources) => this.undeclaredMember([...always, ...sources]).inside.id, sometimes = this.patterns.filter((regExp) => !matchesEveryKey(regExp));
        return sometimes.length === 0 || sometimes.length === 1 && insideIdWith([sometimes[0]?.source ?? ""]) === insideIdWith([]);
      }
      member(key) {
        let names = this.namesFor(key);
        return names ? this.table.remembered(this, `name ${JSON.stringify(names)}`, () => ({
          role: "name",
          inside: this.inside(names.map((name) => ({ name, patterns: this.patternsMatching(name) })))
        })) : this.undeclaredMember(this.patternsMatching(key));
      }
      /** The declared names that a key stands for: itself, or else those that get the same new name as it does. */
      namesFor(key) {
        return this.declarations.has(key) ? [key] : this.declarations.size === 0 ? void 0 : this.namesByNewName.get(this.table.newName(key));
      }
      /** The member for every undeclared key that matches just the patterns with these sources. */
      undeclaredMember(patterns) {
        return this.table.remembered(this, patterns.length === 0 ? "" : JSON.stringify(patterns), () => ({
          role: patterns.length > 0 || this.dictionaries.some(describesDictionary) ? "entry" : "unknown",
          inside: this.inside([{ patterns }])
        }));
      }
      patternsMatching(key) {
        return this.patterns.filter((regExp) => regExp.test(key)).map(({ source }) => source);
      }
      inside(keys) {
        let schemas = keys.flatMap((key) => [...(key.name === void 0 ? [] : this.declarations.get(key.name) ?? []).map(({ part }) => part), ...this.dictionaries].flatMap((part) => valueSchemas(part, key)));
        return this.table.nodeFor(schemas);
      }
    }, NodeTable = class {
      constructor(graph, newName, options = {}) {
        this.graph = graph;
        this.newName = newName;
        this.options = options;
      }
      graph;
      newName;
      options;
      nodes = /* @__PURE__ */ new Map();
      members = /* @__PURE__ */ new Map();
      newNames = /* @__PURE__ */ new Map();
      memberCount = 0;
      /** The node for a position that these subschemas describe. */
      nodeFor(schemas) {
        let starts = schemas.flatMap((schema) => this.graph.schemaFor(schema) ?? []), reached = [...reachedFrom(starts, SAME_POSITION)], supertypes = this.options.withoutSubtypes ? [] : supertypesAmong(reached), id = `${idsOf(reached.filter((part) => part.concernsKeys))}/${idsOf(supertypes)}`, node = this.nodes.get(id);
        if (!node) {
          let subtypes = supertypes.flatMap((supertype) => [...supertype.subtypes ?? []]);
          node = new Node(
            id,
            [...reachedFrom([...reached, ...subtypes], SAME_POSITION)].filter((part) => part.concernsKeys),
            this
          ), this.nodes.set(id, node);
        }
        return node;
      }
      newNameOfDeclared(name) {
        let newName = this.newNames.get(name) ?? this.newName(name);
        return this.newNames.set(name, newName), newName;
      }
      remembered(node, label, make) {
        let known = this.members.get(node)?.get(label);
        if (known) return known;
        ++this.memberCount > MAX_MEMBERS && (this.nodes.clear(), this.members.clear(), this.memberCount = 1);
        let member = make();
        return this.members.set(node, (this.members.get(node) ?? /* @__PURE__ */ new Map()).set(label, member)), member;
      }
    };
  }
});

// src/schema/prepare.ts
function adviceOnPointers(graph, document) {
  let locations = graph.parts.filter(({ kind, location }) => kind === "schema" && location.document === document).map(({ location }) => location), named = locations.filter(({ parent }) => ["schemas", "definitions", "$defs"].includes(parent?.key ?? "")), choices = named.length > 0 ? named : locations.filter(({ key }) => key === "schema");
  if (choices.length === 0) return 'A pointer starts with #/, as in "#/$defs/order".';
  let listed = choices.slice(0, LISTED_POINTERS).map((location) => quote(pointerTo(location))), more = choices.length > listed.length ? ` and ${choices.length - listed.length} more` : "";
  return `Point at the schema of the data. This document has ${listed.join(", ")}${more}.`;
}
function isSchemaAt(graph, location) {
  return !isObject(location.value) || !isOpenApi(location.document.value) ? isSchema(location.value) : graph.schemaFor(location.value) !== void 0 || pathOf(location).some((key) => String(key).startsWith("x-"));
}
function* preparing(document, pointer) {
  if (!isSchema(document.value)) throw notASchema();
  let graph = new SchemaGraph();
  graph.add(document);
  let fragment = pointer.replace(/^#/, ""), location = graph.locationOfFragment(topOf(document), fragment);
  if (!location || !isSchemaAt(graph, location)) {
    let reason = fragment ? `The pointer ${quote(`#${fragment}`)} does not lead to a schema` : "An OpenAPI document holds many schemas, so it needs a pointer to one";
    throw invalidOption(reason, adviceOnPointers(graph, document));
  }
  let top = graph.partAt(location, "schema");
  if (top && (yield* graph.follow(top)), graph.errors[0]) throw graph.errors[0];
  return { topNode: (newName) => new NodeTable(graph, newName).nodeFor([location.value]) };
}
async function withDocuments(loading, read2) {
  let step = loading.next(void 0);
  for (; !step.done; ) step = loading.next(await read2(step.value));
  return step.value;
}
var LISTED_POINTERS, isSchema, notASchema, loadSchema, init_prepare = __esm({
  "src/schema/prepare.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_graph();
    init_keywords();
    init_locations();
    init_nodes();
    init_pointers();
    LISTED_POINTERS = 3, isSchema = (value) => isObject(value) || typeof value == "boolean", notASchema = () => invalidOption("This is not a schema", "A JSON Schema or an OpenAPI document is one JSON object.");
    loadSchema = (document, pointer, read2) => withDocuments(preparing(document, pointer), read2);
  }
});

// src/schema/law.ts
function* mergesAt(node) {
  for (let [newName, names] of node.namesByNewName) {
    if (names.length < 2) continue;
    let name = names.find((candidate) => candidate !== newName), other = names.find((candidate) => candidate !== name), declarations = declarationsOf(node, name);
    names.length === 2 && other === newName && wasConvertedEarlier(declarations, declarationsOf(node, other)) || (yield mergeError(declarations[0].location, name, other, newName));
  }
}
function acceptsKey(graph, schema, key, open2 = []) {
  let part = graph.schemaFor(schema);
  if (!part || open2.includes(part)) return schema !== !1;
  let accepts = (inner) => acceptsKey(graph, inner, key, [...open2, part]), {
    type = "string",
    pattern,
    minLength = 0,
    maxLength = 1 / 0,
    allOf,
    anyOf,
    oneOf: oneOf2,
    ...others
  } = part.keywords, regExp = compilePattern(String(pattern ?? ""));
  if (!regExp) throw badPattern(childOf(part.location, "pattern"), String(pattern));
  let { length } = [...key];
  return [type].flat().includes("string") && regExp.test(key) && length >= Number(minLength) && length <= Number(maxLength) && (others.const === void 0 || others.const === key) && (!Array.isArray(others.enum) || others.enum.includes(key)) && (!Array.isArray(allOf) || allOf.every(accepts)) && (!Array.isArray(anyOf) || anyOf.some(accepts)) && (!Array.isArray(oneOf2) || oneOf2.filter(accepts).length === 1) && (others.not === void 0 || !accepts(others.not)) && (others.if === void 0 || accepts(accepts(others.if) ? others.then : others.else)) && linkedBy(part, "$ref").every(({ keywords }) => accepts(keywords));
}
function patternMatters(node, { keywords }, schema, name) {
  let judgesRemainingKeys = keywords.additionalProperties !== void 0 || node.dictionaries.some((part) => part.keywords.unevaluatedProperties !== void 0);
  return !acceptsEverything(schema) || judgesRemainingKeys && memberOf(keywords.properties, name) === void 0;
}
function changeOfTreatment(graph, node, name, newName) {
  for (let part of node.dictionaries) {
    if (part === graph.metaSchema) return "stands in a schema, whose keywords cannot change";
    for (let { regExp, location } of part.patterns) {
      let matched = regExp.test(name);
      if (!(matched === regExp.test(newName) || canRenameIn(location.key, name, newName)) && patternMatters(node, part, location.value, name))
        return `would ${matched ? "no longer" : "then"} match ${quote(location.key)} in patternProperties`;
    }
    let wasAccepted = acceptsKey(graph, part.keywords.propertyNames, name);
    if (wasAccepted !== acceptsKey(graph, part.keywords.propertyNames, newName))
      return `propertyNames would ${wasAccepted ? "no longer" : "then"} allow`;
  }
}
function* breachesAt(graph, node) {
  for (let [newName, names] of node.namesByNewName)
    for (let name of names) {
      let change = name !== newName && changeOfTreatment(graph, node, name, newName);
      if (!change) continue;
      let { location } = declarationsOf(node, name)[0];
      yield breach(location, name, `${quote(name)} becomes ${quote(newName)}, which ${change}`);
    }
}
function* nodesInside(node) {
  for (let name of node.declarations.keys()) yield node.member(name).inside;
  yield node.undeclaredMember([]).inside;
  for (let [index, a] of node.patterns.entries())
    for (let b of node.patterns.slice(index))
      mayOverlap(a, b) && (yield node.undeclaredMember([a.source, b.source]).inside);
}
function* topSchemas({ parts }, checked) {
  let schemas = parts.filter(({ kind }) => kind === "schema"), used = new Set(
    schemas.flatMap(({ links }) => links.filter(({ keyword }) => !STORES.has(keyword)).map(({ part }) => part))
  );
  yield* schemas.filter((part) => !used.has(part) || !part.location.parent);
  for (let part of schemas) !checked.has(part) && part.concernsKeys && (yield part);
}
function* allNodes(graph, table, limit = MAX_CHECKED_NODES) {
  let ids = /* @__PURE__ */ new Set(), checked = /* @__PURE__ */ new Set();
  for (let top of topSchemas(graph, checked)) {
    let queue = [table.nodeFor([top.keywords])];
    for (let node = queue.pop(); node; node = queue.pop())
      if (!ids.has(node.id)) {
        if (ids.add(node.id).size > limit) throw tooManyNodes(limit);
        yield node;
        for (let part of node.subschemas) checked.add(part);
        for (let inside of nodesInside(node)) ids.has(inside.id) || queue.push(inside);
      }
  }
}
var MAX_CHECKED_NODES, keepFlag, mergeError, breach, declarationsOf, isProperty, wasConvertedEarlier, ANNOTATIONS, acceptsEverything, tooManyNodes, init_law = __esm({
  "src/schema/law.ts"() {
    "use strict";
    init_core_error();
    init_syntax();
    init_quote();
    init_graph();
    init_keywords();
    init_locations();
    init_patterns2();
    MAX_CHECKED_NODES = 2e5, keepFlag = (name) => `--keep ${printable(shellWord(escapeSegment(name)))}`, mergeError = (location, name, other, newName) => new SchemaError(
      location,
      "COLLISION",
      `${quote(name)} and ${quote(other)} can stand in the same object, and both become ${quote(newName)}`,
      `Leave one as it is with ${keepFlag(name)}, for the schema and for its data.`
    ), breach = (location, name, reason) => new SchemaError(
      location,
      "UNSUPPORTED",
      reason,
      `That would change which data is valid. Leave the name as it is with ${keepFlag(name)}, for the schema and for its data.`
    ), declarationsOf = (node, name) => node.declarations.get(name) ?? [], isProperty = ({ location }) => location.parent?.key === "properties", wasConvertedEarlier = (old, converted) => !(old.some(isProperty) && converted.some(isProperty)) && old.every((one) => converted.every((other) => one.location.document !== other.location.document));
    ANNOTATIONS = /* @__PURE__ */ new Set(["title", "description", "$comment"]), acceptsEverything = (schema) => schema === !0 || isObject(schema) && Object.keys(schema).every((keyword) => ANNOTATIONS.has(keyword));
    tooManyNodes = (limit) => new CoreError(
      "LIMIT_EXCEEDED",
      `The subschemas combine in more than ${limit.toLocaleString("en-US")} ways, which is too many to check`,
      "Convert fewer files in one run, or simplify the unions that refer to each other."
    );
  }
});

// src/schema/renaming.ts
function* membersUnder(data, top) {
  let queue = [{ location: data, node: top }];
  for (let { location, node } of queue) {
    for (let element of elementsOf(location)) queue.push({ location: element, node });
    for (let member of membersOf(location))
      yield { member, node }, isContainer(member.value) && queue.push({ location: member, node: node.member(member.key).inside });
  }
}
var Replacements, Renaming, changingFirst, servesBothWays, init_renaming = __esm({
  "src/schema/renaming.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_graph();
    init_keywords();
    init_law();
    init_locations();
    init_nodes();
    init_patterns2();
    init_pointers();
    Replacements = class {
      byContainer = /* @__PURE__ */ new Map();
      get(container, key) {
        return this.byContainer.get(container)?.get(key);
      }
      set({ parent, key }, text) {
        this.byContainer.set(parent?.value, (this.byContainer.get(parent?.value) ?? /* @__PURE__ */ new Map()).set(key, text));
      }
    }, Renaming = class {
      /** `rename` is `newName`, but throws for a name that the rules refuse. */
      constructor(graph, newName, rename) {
        this.graph = graph;
        this.rename = rename;
        this.table = new NodeTable(graph, newName);
        for (let part of graph.parts) this.renameDeclarations(part);
        let mayMerge = !1;
        for (let node of allNodes(graph, this.table))
          this.renameAt(node), mayMerge ||= node.namesByNewName.size < node.declarations.size;
        mayMerge && this.refuseMerges();
        for (let part of graph.parts) part.kind === "payload" && this.renamePayload(part);
        for (let object of this.changedObjects.values()) this.refuseCollisions(object);
        for (let { location, target } of graph.references) this.renameSegments(location, target);
      }
      graph;
      rename;
      keys = new Replacements();
      strings = new Replacements();
      errors = [];
      table;
      /** What the keys of constants and of `patternProperties` become, whether they change or not. */
      settledKeys = new Replacements();
      /** The objects in which a key changes that is not a declaration. */
      changedObjects = /* @__PURE__ */ new Map();
      renameDeclarations({ declarations }) {
        for (let { name, location, writtenAs } of declarations)
          try {
            let newName = this.rename(name);
            newName !== name && (writtenAs === "key" ? this.keys : this.strings).set(location, newName);
          } catch (error) {
            if (!(error instanceof CoreError)) throw error;
            this.errors.push(new SchemaError(location, error.code, error.message, error.advice));
          }
      }
      /** Checks a node, and converts the patterns and the data that its subschemas hold. */
      renameAt(node) {
        try {
          for (let error of breachesAt(this.graph, node)) this.errors.push(error);
        } catch (error) {
          if (!(error instanceof SchemaError)) throw error;
          this.errors.push(error);
        }
        for (let part of node.subschemas) {
          for (let { location } of part.patterns) this.renamePattern(location, node);
          for (let constant of constantsIn(part.location)) this.renameConstant(constant, node);
          for (let sample of samplesIn(part.location)) this.renameSample(sample, node);
        }
      }
      /** No validator tries two subtypes of a discriminator on one object, so their names don't merge. */
      refuseMerges() {
        let table = new NodeTable(this.graph, this.table.newName, { withoutSubtypes: !0 });
        for (let node of allNodes(this.graph, table)) for (let error of mergesAt(node)) this.errors.push(error);
      }
      /** Renames the keys that `--schema` would rename. Data that serves several nodes gets the changes of them all. */
      renameSample(sample, top) {
        for (let { member, node } of membersUnder(sample, top)) node.namesFor(member.key) && this.renameKey(member);
      }
      /** A constant must change exactly as the data that equals it does, under every node that it serves. */
      renameConstant(constant, top) {
        for (let { member, node } of membersUnder(constant, top)) {
          let { key } = member, [declared] = node.namesFor(key) ?? [], newKey = declared === void 0 ? key : this.renameKey(member), isDeclaredHere = node.declarations.get(declared ?? key)?.some(({ location }) => location.document === member.document);
          declared !== void 0 && declared !== key && isDeclaredHere && this.errors.push(mergeError(member, ...changingFirst(key, declared, newKey), newKey)), this.settle(member, newKey) !== newKey && this.errors.push(servesBothWays(member, key, constant.key));
        }
      }
      /** A pattern that only lists words follows those that are declared names: "^(a_b|other)$" => "^(aB|other)$". */
      renamePattern(pattern, node) {
        let renamed = withKeysRenamed(
          pattern.key,
          (key) => node.declarations.has(key) ? this.table.newNameOfDeclared(key) : key
        );
        this.renameKey(pattern, renamed);
        let [before, after, settled] = [pattern.key, renamed, this.settle(pattern, renamed)].map(keysListedIn), disputed = before?.find((_, index) => after?.[index] !== settled?.[index]);
        disputed && this.errors.push(servesBothWays(pattern, disputed, "pattern"));
      }
      /** Returns what the first node to reach a key made of it. */
      settle(member, newKey) {
        let settled = this.settledKeys.get(member.parent?.value, member.key) ?? newKey;
        return this.settledKeys.set(member, settled), settled;
      }
      renameKey(member, newKey = this.table.newNameOfDeclared(member.key)) {
        return newKey !== member.key && (this.keys.set(member, newKey), this.changedObjects.set(member.parent?.value, member.parent)), newKey;
      }
      renamePayload(payload) {
        let node = this.table.nodeFor([payload.keywords.schema]), examples = [...reachedFrom(linkedBy(payload, "examples"), new Set(REFERENCES))];
        for (let sample of [
          ...samplesInPayload(payload.location),
          ...examples.map(({ location }) => childOf(location, "value"))
        ])
          this.renameSample(sample, node);
        for (let field of membersOf(childOf(payload.location, "encoding")))
          node.namesFor(field.key) && this.renameKey(field);
      }
      refuseCollisions(object) {
        let keysByNewKey = /* @__PURE__ */ new Map();
        for (let member of membersOf(object)) {
          let newKey = this.keys.get(object.value, member.key) ?? member.key, earlier = keysByNewKey.get(newKey);
          earlier !== void 0 && this.errors.push(mergeError(member, ...changingFirst(earlier, member.key, newKey), newKey)), keysByNewKey.set(newKey, member.key);
        }
      }
      /** "#/properties/net_sum" => "#/properties/netSum". The segments are the last steps on the way to the target. */
      renameSegments(reference, target) {
        let written = reference.value, start = written.indexOf("#/");
        if (start < 0) return;
        let segments = written.slice(start + 2).split("/");
        for (let index = segments.length - 1, step = target; index >= 0; index--, step = step.parent) {
          let segment = segments[index], newKey = this.keys.get(step.parent?.value, step.key) ?? step.key;
          newKey !== keyOfSegment(segment) && (segments[index] = segmentOfKey(newKey, segment));
        }
        let renamed = `${written.slice(0, start)}#/${segments.join("/")}`;
        renamed !== written && this.strings.set(reference, renamed);
      }
    };
    changingFirst = (a, b, newName) => a === newName ? [b, a] : [a, b], servesBothWays = (location, name, keyword) => breach(
      location,
      name,
      `${quote(name)} in this ${keyword} is a property name in only some of the locations that use it`
    );
  }
});

// src/schema/splice.ts
function forEachToken({ text, value }, visit) {
  let scanner = (0, import_jsonc_parser.createScanner)(text, SKIPS_SPACE_AND_COMMENTS), outer = [], open2 = { container: { "": value }, key: "", isObject: !1, expectsKey: !1 };
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    let start = scanner.getTokenOffset(), first = text.charAt(start);
    if (first === ",")
      open2.isObject ? open2.expectsKey = !0 : open2.key = String(Number(open2.key) + 1);
    else if (first === "}" || first === "]")
      open2 = outer.pop();
    else if (first !== ":") {
      let string = first === '"' ? scanner.getTokenValue() : void 0, isKey = open2.expectsKey;
      if (isKey && (open2.key = string), open2.expectsKey = !1, visit({ container: open2.container, key: open2.key, isKey, string, start, end: scanner.getPosition() }), first !== "{" && first !== "[") continue;
      outer.push(open2);
      let isObject2 = first === "{";
      open2 = { container: memberOf(open2.container, open2.key), key: "0", isObject: isObject2, expectsKey: isObject2 };
    }
  }
}
function respelled2(literal2, before, after) {
  let [oldPieces, newPieces] = [before.split(/(\/)/), after.split(/(\/)/)];
  if (oldPieces.length !== newPieces.length) return JSON.stringify(after);
  let written = literal2.slice(1, -1).match(/\\u.{4}|\\?./gs) ?? [];
  return `"${newPieces.map((piece, index) => {
    let oldPiece = oldPieces[index], asWritten = written.splice(0, oldPiece.length).join("");
    return piece === oldPiece ? asWritten : JSON.stringify(piece).slice(1, -1);
  }).join("")}"`;
}
function spliced(file, keys, strings) {
  let pieces = [], copied = 0;
  return forEachToken(file, ({ container, key, isKey, string, start, end }) => {
    let replacement = (isKey ? keys : strings).get(container, key);
    replacement === void 0 || string === void 0 || !isKey && string !== memberOf(container, key) || (pieces.push(file.text.slice(copied, start), respelled2(file.text.slice(start, end), string, replacement)), copied = end);
  }), pieces.join("") + file.text.slice(copied);
}
function positionOf(location) {
  let file = location.document, isInArray2 = Array.isArray(location.parent?.value), offset = 0;
  forEachToken(file, ({ container, key, isKey, start }) => {
    container === location.parent?.value && key === location.key && (isKey || isInArray2) && (offset = start);
  });
  let lines = file.text.slice(0, offset).split(`
`), before = [...lines.at(-1)], after = [...file.text.slice(offset, offset + 4 * EXCERPT2).replace(/\r?\n.*/s, "")];
  return {
    line: lines.length,
    column: before.length + 1,
    before: (before.length > EXCERPT2 ? "\u2026" : "") + before.slice(-EXCERPT2).join(""),
    after: after.slice(0, EXCERPT2).join("") + (after.length > EXCERPT2 ? "\u2026" : "")
  };
}
var import_jsonc_parser, EXCERPT2, SKIPS_SPACE_AND_COMMENTS, init_splice = __esm({
  "src/schema/splice.ts"() {
    "use strict";
    import_jsonc_parser = require("jsonc-parser");
    init_locations();
    EXCERPT2 = 40, SKIPS_SPACE_AND_COMMENTS = !0;
  }
});

// src/schema/convert.ts
function linkedWith(graph, documents) {
  let links = graph.references.filter(({ location, target }) => location.document !== target.document), linked = new Set(documents);
  for (let document of linked)
    for (let { location, target } of links)
      (location.document === document || target.document === document) && linked.add(location.document).add(target.document);
  return linked;
}
function namingBy(decide) {
  let known = /* @__PURE__ */ new Map(), rename = (key) => (known.has(key) || known.set(key, decide(key)), known.get(key));
  return {
    rename,
    newName(key) {
      try {
        return rename(key);
      } catch {
        return key;
      }
    }
  };
}
async function convertSchemas(files, decide, read2) {
  let { rename, newName } = namingBy(decide), graph = new SchemaGraph(newName);
  for (let top of files.flatMap((file) => graph.add(file) ?? []))
    await withDocuments(graph.follow(top, { unused: !0 }), read2);
  let { keys, strings, errors: breaches } = new Renaming(graph, newName, rename), errors = /* @__PURE__ */ new Map();
  for (let error of [...graph.errors, ...breaches]) {
    let { document } = error.location, known = errors.get(document) ?? /* @__PURE__ */ new Map();
    known.has(error.message) || errors.set(document, known.set(error.message, error));
  }
  let refused = linkedWith(graph, [...errors.keys()]);
  return {
    errors: [...errors.values()].flatMap((byMessage) => [...byMessage.values()]),
    textOf: (file) => refused.has(file) ? void 0 : spliced(file, keys, strings)
  };
}
var init_convert = __esm({
  "src/schema/convert.ts"() {
    "use strict";
    init_graph();
    init_prepare();
    init_renaming();
    init_splice();
  }
});

// src/cli/arguments/read-json.ts
async function openRuleFile(chunks, encoding2) {
  let stored = await readAll(chunks), isValidUtf8 = encoding2 && (0, import_node_buffer2.isUtf8)(await readAll((await openSource(only(stored), {})).text));
  return openSource(only(stored), { encoding: isValidUtf8 ? UTF_8 : encoding2 });
}
async function plainJsonOf(source, plan, { strict = !1 } = {}) {
  let walker = new ByteWalker(plan, { forParser: !0 }), text = await readAll(rewritten(source, walker, { strict, compact: !0, needsValue: !0 })), [value = "", ...others] = text.toString().trimEnd().split(/[\r\n]+/);
  if (others.length > 0) throw invalidOption("This file holds more than one JSON value", "Join them into one.");
  return value;
}
var import_node_buffer2, init_read_json = __esm({
  "src/cli/arguments/read-json.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    init_core_error();
    init_chunks();
    init_encodings();
    init_source();
    init_byte_walker();
    init_one_input();
  }
});

// src/cli/arguments/schema-files.ts
var schema_files_exports = {};
__export(schema_files_exports, {
  SchemaFiles: () => SchemaFiles,
  loadSchemaOption: () => loadSchemaOption,
  located: () => located,
  withinLimit: () => withinLimit
});
function withinLimit(chunks, limit = MAX_MEBIBYTES * 1024 * 1024) {
  let size = 0;
  return tap(chunks, ({ length }) => {
    if (size += length, size > limit) throw tooLarge();
  });
}
function explainYaml(error, name, text) {
  let isYaml = /\.ya?ml$/i.test(name) || /^(#.*\n|\s)*(---|[\w$]+:\s)/.test(text.slice(0, 4096));
  return !(error instanceof CoreError) || error.code !== "INVALID_JSON" || !isYaml ? error : new CommandError("This is YAML, and jsonkeys reads only JSON", "Convert it first, as with: yq -o json FILE");
}
function statOfFile(file) {
  try {
    let stats = statOf(file);
    return stats?.isFile() ? stats : void 0;
  } catch {
    return;
  }
}
function pathOfUrl(url) {
  try {
    return (0, import_node_url.fileURLToPath)(url ?? "");
  } catch {
    return "";
  }
}
function located(error, file) {
  if (!(error instanceof SchemaError)) return errorIn(file, error);
  let { message, advice, location } = error, { name } = location.document;
  return name === void 0 ? new CommandError(`${message}, at ${pointerTo(location)}`, advice, file) : new CommandError(message, advice, name, positionOf(location));
}
function splitAtPointer(given2) {
  let hashes = Array.from(given2.matchAll(/#/g), ({ index }) => index), end = [given2.length, ...hashes].find((index) => statOfFile(given2.slice(0, index))) ?? hashes[0] ?? given2.length;
  if (end === 0) throw new CommandError("--schema needs a file before its pointer", "Write it as FILE#/pointer.");
  return { file: given2.slice(0, end), pointer: given2.slice(end) };
}
async function loadSchemaOption(given2, configFile, encoding2) {
  let files = new SchemaFiles(encoding2), source = typeof given2 == "string" ? splitAtPointer(given2) : void 0, document = source ? await files.readPath(source.file) : { url: (0, import_node_url.pathToFileURL)(configFile).href, value: given2 }, schema = await loadSchema(document, source?.pointer ?? "", (wanted) => files.find(wanted)).catch((error) => {
    throw located(error, source?.file ?? configFile);
  }), isFile = source && isLastingFile(source.file);
  return { schema: { ...schema, toJSON: () => {
    if (isFile) return withSlashes(import_node_path7.default.resolve(source.file)) + source.pointer;
    if (!source?.pointer) return document.value;
    throw new CommandError("A config can't name a schema that comes from a pipe", "Save the schema as a file.");
  } }, ...source, referenced: files.referenced.map(({ name }) => name) };
}
var import_node_fs11, import_node_path7, import_node_url, MAX_MEBIBYTES, MAX_SEARCHED_BYTES, tooLarge, isLastingFile, SchemaFiles, init_schema_files = __esm({
  "src/cli/arguments/schema-files.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs"), import_node_path7 = __toESM(require("node:path"), 1), import_node_url = require("node:url");
    init_command_error();
    init_core_error();
    init_chunks();
    init_descriptors();
    init_identity();
    init_paths();
    init_plan();
    init_keywords();
    init_locations();
    init_pointers();
    init_prepare();
    init_splice();
    init_read_json();
    MAX_MEBIBYTES = 100, MAX_SEARCHED_BYTES = 16 * 1024 * 1024, tooLarge = () => new CommandError(
      `The schemas of this run are larger than the limit of ${MAX_MEBIBYTES} MiB`,
      "Check that these files are schemas and not data, or give fewer of them at a time."
    );
    isLastingFile = (file) => statOfFile(file) !== void 0 && !/^\/dev\/(stdin|fd\/)/.test(file);
    SchemaFiles = class _SchemaFiles {
      constructor(encoding2) {
        this.encoding = encoding2;
      }
      encoding;
      /** The files that only references have led to. */
      referenced = [];
      byRealPath = /* @__PURE__ */ new Map();
      pathsByIdByFolder = /* @__PURE__ */ new Map();
      bytesLeft = MAX_MEBIBYTES * 1024 * 1024;
      /** Reads a schema once, however many names lead to it. The references of a pipe start in the working folder. */
      read(name, open2, options) {
        let parse2 = () => inFile(name, async () => this.parse(name, await open2(), options));
        if (!statOfFile(name)) return parse2();
        let realPath = import_node_fs11.realpathSync.native(name), file = this.byRealPath.get(realPath) ?? parse2();
        return this.byRealPath.set(realPath, file), file;
      }
      readPath(name) {
        return this.read(name, async () => openRuleFile(withinLimit(await readFile(name)), this.encoding));
      }
      /** Finds the document of a reference: the file that it names, or else a file with its `$id` in the same folder. */
      async find({ url, id, from }) {
        let named = pathOfUrl(url), file = statOfFile(named) ? named : (await this.pathsById(import_node_path7.default.dirname(pathOfUrl(from.url)))).get(id);
        if (file === void 0) return;
        let isNew = !this.byRealPath.has(import_node_fs11.realpathSync.native(file)), schema = await this.readPath(import_node_path7.default.relative(".", file));
        return isNew && this.referenced.push(schema), schema;
      }
      async parse(name, source, options) {
        let bytes = await readAll(withinLimit(source.text, this.bytesLeft)), text = bytes.toString(), json = await plainJsonOf({ ...source, text: only(bytes) }, compile({}), options).catch((error) => {
          throw explainYaml(error, name, text);
        });
        this.bytesLeft -= bytes.length;
        let url = (0, import_node_url.pathToFileURL)(isLastingFile(name) ? name : "<pipe>").href;
        return { name, url, text, value: JSON.parse(json) };
      }
      async pathsById(folder) {
        let known = this.pathsByIdByFolder.get(folder);
        if (known) return known;
        let paths = /* @__PURE__ */ new Map();
        for (let file of (0, import_node_fs11.readdirSync)(folder).map((name) => import_node_path7.default.join(folder, name))) {
          if (!/\.jsonc?$/i.test(file) || (statOfFile(file)?.size ?? 1 / 0) > MAX_SEARCHED_BYTES) continue;
          let other = await new _SchemaFiles(this.encoding).readPath(file).catch(() => {
          }), id = other && idOf2(topOf(other), "")?.replace(/#$/, "");
          id && URL.canParse(id) && paths.set(new URL(id).href, file);
        }
        return this.pathsByIdByFolder.set(folder, paths), paths;
      }
    };
  }
});

// src/cli/commands/as-schema.ts
var as_schema_exports = {};
__export(as_schema_exports, {
  withSchemasConverted: () => withSchemasConverted
});
async function readSchema(job, given2, files) {
  let bytesOfPipe = async () => readAll(withinLimit(given2.isStdin ? job.host.stdin.read() : await readFile(given2.name))), input = given2.realPath === void 0 ? { ...given2, heldBytes: await inFile(given2.name, bytesOfPipe) } : given2, file = await files.read(input.name, () => openInput(job, input), { strict: !!job.options.strict });
  if (!isSchema(file.value)) throw errorIn(input.name, notASchema());
  return { input, file };
}
function reportErrors({ reporter }, { errors }) {
  for (let error of errors.slice(0, ERRORS_SHOWN)) reporter.fail(located(error));
  errors.length > ERRORS_SHOWN && reporter.note(`${counted(errors.length - ERRORS_SHOWN, "more error")} not shown`);
}
async function withSchemasConverted(job, plan, { isFileByFile: isFileByFile2 = !1 } = {}) {
  let { reporter } = job, reported = /* @__PURE__ */ new Set(), report = (error) => {
    reported.has(error) || reporter.fail(errorIn(void 0, error)), reported.add(error);
  }, files = new SchemaFiles(job.encoding), inputs = job.inputs.filter((input) => isFileByFile2 && reasonToSkip(job, input)), schemas = [];
  for (let input of job.inputs.filter((given2) => !inputs.includes(given2)))
    await readSchema(job, input, files).then((schema) => schemas.push(schema), report);
  let conversion = await convertSchemas(
    schemas.map(({ file }) => file),
    (key) => plan.decide(plan.top.scope, key).name,
    (wanted) => files.find(wanted).catch(report)
  );
  reportErrors(job, conversion);
  for (let { input, file } of schemas) {
    let text = conversion.textOf(file);
    text !== void 0 ? inputs.push({ ...input, convert: replacing(file.text, text) }) : conversion.errors.some(({ location }) => location.document === file) || reporter.note(`skipped ${input.name}: references link it to a schema that has an error`);
  }
  let leftBehind = files.referenced.filter((file) => (conversion.textOf(file) ?? file.text) !== file.text);
  reporter.printWarning(WARNINGS.referencedSchemasLeft(leftBehind.map(({ name }) => name)));
  let unwritten = [
    ...files.referenced,
    ...job.inputs.filter(({ name }) => !inputs.some((input) => input.name === name))
  ], ruleFiles = [...job.ruleFiles, ...unwritten.map(({ name }) => ({ role: "schema", stats: statOf(name) }))];
  if (job.output && !reporter.hasFailed && ruleFileAt(ruleFiles, job.output.stats))
    throw new CommandError(
      "--output would overwrite a schema that the input refers to",
      "Name another file.",
      job.output.name
    );
  return reporter.progress && (reporter.progress.bytesRead = 0), { ...job, inputs, ruleFiles };
}
var ERRORS_SHOWN, replacing, init_as_schema = __esm({
  "src/cli/commands/as-schema.ts"() {
    "use strict";
    init_command_error();
    init_chunks();
    init_descriptors();
    init_identity();
    init_convert();
    init_prepare();
    init_quote();
    init_schema_files();
    init_warnings();
    init_one_input();
    init_job();
    init_file_by_file();
    ERRORS_SHOWN = 10;
    replacing = (before, after) => async function* (text) {
      if ((await readAll(text)).toString() !== before)
        throw new CommandError("This file changed while the schemas were converted", "Run the command again.");
      yield* only(Buffer.from(after));
    };
  }
});

// src/cli/commands/rewrite.ts
var rewrite_exports = {};
__export(rewrite_exports, {
  run: () => run
});
async function writeAsOneStream(job, walker) {
  let text = rewriteAll(job, walker), detector = multilineDetectorFor(job);
  await deliver(job, detector ? tap(text, (chunk) => detector.see(chunk)) : text), job.output && detector?.hasFound && job.reporter.printWarning(WARNINGS.multilineValues(job.output.name));
}
function noteRemovedDuplicates({ flags, options, reporter }, { removedCount, firstDuplicate }) {
  if (!firstDuplicate) return;
  let { earlier, later, name } = firstDuplicate, example = earlier === later ? `a repeated ${quote(later)}` : `${quote(options.duplicates === "first" ? later : earlier)}, which shared the name ${quote(name)}`, verb = flags.check || flags.diff ? "would remove" : "removed";
  reporter.note(`--duplicates ${options.duplicates} ${verb} ${counted(removedCount, "member")}, such as ${example}`);
}
async function rewrite(job, walker) {
  return isFileByFile(job) ? runFileByFile(job, walker) : (job.flags.outDir ? await writeToFolder(job, walker, job.flags.outDir) : await writeAsOneStream(job, walker), !1);
}
async function rewriteSchemas(job, plan) {
  let { withSchemasConverted: withSchemasConverted2 } = await Promise.resolve().then(() => (init_as_schema(), as_schema_exports)), converted = await withSchemasConverted2(job, plan, { isFileByFile: isFileByFile(job) });
  return !isFileByFile(job) && !job.flags.outDir && job.reporter.hasFailed ? !1 : rewrite(converted, new ByteWalker(compile({})));
}
async function run(job) {
  let { options, reporter } = job, plan = isFileByFile(job) ? compileRepeatable(options) : compile(options);
  if (options.asSchema) return rewriteSchemas(job, plan);
  let watchers = reporter.isQuiet ? [] : rewriteWatchers(options), walker = new ByteWalker(watched(plan, watchers)), foundChange = await rewrite(job, walker).finally(() => noteRemovedDuplicates(job, walker));
  return reporter.warn(watchers), foundChange;
}
var isFileByFile, init_rewrite = __esm({
  "src/cli/commands/rewrite.ts"() {
    "use strict";
    init_table2();
    init_watch();
    init_chunks();
    init_plan();
    init_plan2();
    init_quote();
    init_byte_walker();
    init_warnings();
    init_all_inputs();
    init_file_by_file();
    init_multiline_values();
    init_out_dir();
    isFileByFile = ({ isInPlace, flags }) => !!(isInPlace || flags.check || flags.diff);
  }
});

// src/inspect/path-tree.ts
function membersAbove(node) {
  let members = [];
  for (let member = node.holder; member; member = member.parent.holder) members.push(member);
  return members.reverse();
}
function* nodesFrom(top) {
  let pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node, node.elements && pending.push(node.elements);
    for (let { value } of [...node.members.values()].reverse()) pending.push(value);
  }
}
var FOLDED, newNode, isChanged, keysOf, keysAt, parentKeyOf, segmentOf, pathOf2, init_path_tree = __esm({
  "src/inspect/path-tree.ts"() {
    "use strict";
    init_syntax();
    FOLDED = null, newNode = (holder) => ({
      holder,
      primitives: /* @__PURE__ */ new Set(),
      hasArrays: !1,
      objectCount: 0,
      emptyObjectCount: 0,
      objectsInArrays: 0,
      keptObjectCount: 0,
      members: /* @__PURE__ */ new Map()
    }), isChanged = ({ key, outcome }) => outcome.dropped || outcome.name !== key, keysOf = (member) => member.sample ? [...member.sample.keys.values()] : [member], keysAt = ({ members }) => [...members.values()].flatMap(keysOf), parentKeyOf = ({ holder }) => holder?.label === FOLDED ? void 0 : holder?.key, segmentOf = ({ label, key }) => label === FOLDED ? "*" : escapeSegment(key);
    pathOf2 = (node) => membersAbove(node).map((member) => `.${segmentOf(member)}`).join("");
  }
});

// src/inspect/flat-record.ts
function dissolvedCount(node, { flatten }) {
  if (flatten === void 0 || node.holder?.value !== node || node.holder.outcome.unwraps || node.holder.parent.keptObjectCount === node.holder.parent.objectCount) return 0;
  let filled = node.objectCount - node.emptyObjectCount, inArrays = node.hasArrays && !node.elements ? node.objectsInArrays : 0;
  return Math.max(0, filled - inArrays - node.keptObjectCount);
}
function joinedNameOf(member, options) {
  let { name } = member.outcome;
  if (!isDissolved(member.parent, options)) return name;
  for (let node = member.parent; node.holder && isDissolved(node, options); node = node.holder.parent)
    name = (node.holder.label === FOLDED ? "*" : node.holder.outcome.name) + options.flatten + name;
  return options.to === "column" ? cutToColumn(name, name) : name;
}
function fieldsOf(record, options) {
  let fields = [], membersOf2 = ({ members }, isData) => [...members.values()].reverse().map((member) => ({ member, isData: isData || member.label === FOLDED })), pending = membersOf2(record, !1);
  for (let next = pending.pop(); next; next = pending.pop()) {
    let { member, isData } = next;
    if (member.outcome.dropped) continue;
    let dissolved = dissolvedCount(member.value, options), name = member.parent === record ? member.outcome.name : joinedNameOf(member, options);
    if ((member.count > dissolved || hasKeptObjects(member.parent)) && fields.push({ name: isData ? FOLDED : name, member, objectCount: member.objectCount - dissolved }), dissolved > 0) for (let inner of membersOf2(member.value, isData)) pending.push(inner);
  }
  return fields;
}
function joinedNameClash(top, options) {
  if (!(options.flatten === void 0 || options.allowCollisions || (options.duplicates ?? "error") !== "error"))
    for (let node of nodesFrom(top)) {
      if (isDissolved(node, options)) continue;
      let membersByName = /* @__PURE__ */ new Map();
      for (let { name, member } of fieldsOf(node, options)) {
        let earlier = name === FOLDED ? void 0 : membersByName.get(name);
        if (earlier && earlier.parent !== member.parent)
          return `${pathOf2(earlier.value)} and ${pathOf2(member.value)} both become ${quote(name)}, so a record that has both stops the run. Rename one, or choose another separator`;
        membersByName.set(name, member);
      }
    }
}
var hasKeptObjects, isDissolved, keepsOwnKeys, init_flat_record = __esm({
  "src/inspect/flat-record.ts"() {
    "use strict";
    init_column();
    init_quote();
    init_path_tree();
    hasKeptObjects = (node) => node.keptObjectCount > 0;
    isDissolved = (node, options) => dissolvedCount(node, options) > 0, keepsOwnKeys = (node, options) => !isDissolved(node, options) || hasKeptObjects(node) || hasKeptObjects(node.holder?.parent ?? node);
  }
});

// src/rules/memo.ts
var detached, Memo, init_memo = __esm({
  "src/rules/memo.ts"() {
    "use strict";
    detached = (text) => JSON.parse(JSON.stringify(text)), Memo = class {
      constructor(plan) {
        this.plan = plan;
      }
      plan;
      outcomes = /* @__PURE__ */ new Map();
      size = 0;
      decide(scope, key) {
        return this.outcomes.get(scope)?.get(key) ?? this.learn(scope, key);
      }
      learn(scope, slice) {
        if (slice.length > 256) return this.plan.decide(scope, slice);
        let key = detached(slice), outcome = this.plan.decide(scope, key);
        return ++this.size > 2e4 && (this.outcomes = /* @__PURE__ */ new Map(), this.size = 1), this.outcomes.set(scope, (this.outcomes.get(scope) ?? /* @__PURE__ */ new Map()).set(key, outcome)), outcome;
      }
    };
  }
});

// src/inspect/judge/tree-judge.ts
function pastArrays(node) {
  let inner = node;
  for (; inner.objectCount === 0 && inner.elements; ) inner = inner.elements;
  return inner;
}
function typeOf(node) {
  let { objectCount, primitives } = pastArrays(node), types = objectCount > 0 ? ["object"] : [...primitives].filter((primitive) => primitive !== "null").sort();
  return (node.hasArrays ? "[" : "") + types.join();
}
function isDynamoValue(node) {
  if (node.members.size > DYNAMO_TAGS.size) return !1;
  let members = [...node.members.values()], isTag = ({ key, value }) => DYNAMO_TAGS.get(key)?.test(typeOf(value)) ?? !1, count = members.reduce((sum, member) => sum + member.count, 0);
  return count > 0 && count === node.objectCount && members.every(isTag);
}
function averageOf(members, measure) {
  let total = members.reduce((sum, member) => sum + keyCountOf(member), 0);
  return members.reduce((sum, member) => sum + keyCountOf(member) * Number(measure(member)), 0) / (total || 1);
}
function valueKindOf(members) {
  let typed = members.filter(({ value }) => /\w/.test(typeOf(value)));
  if (typed.some(({ value }) => isDynamoValue(pastArrays(value)))) return "mixed";
  let types = [...new Set(typed.map(({ value }) => typeOf(value)))], usual = types.find((type) => averageOf(typed, ({ value }) => typeOf(value) === type) >= ONE_KIND);
  return usual?.endsWith("object") ? "objects" : usual?.endsWith("boolean") ? "booleans" : usual?.endsWith("number") ? "numbers" : usual || typed.length === 0 ? "strings" : types.some((type) => type.endsWith("object")) ? "mixed" : "flat";
}
function compareValues(members) {
  let keysIn = ({ value }) => keysAt(pastArrays(value)).map(({ key }) => key), filled = members.filter((member) => keysIn(member).length > 0), innerFieldShare = averageOf(
    filled,
    (member) => keysIn(member).filter(soundsLikeField).length / keysIn(member).length
  );
  if (filled.length < 2) return { likeness: 0, commonKeyShare: 0, innerFieldShare };
  let counts = /* @__PURE__ */ new Map();
  for (let key of filled.flatMap(keysIn)) counts.set(key, (counts.get(key) ?? 0) + 1);
  let isCommon = (key) => counts.get(key) > filled.length / 2;
  return {
    innerFieldShare,
    likeness: averageOf(filled, (member) => keysIn(member).filter(isCommon).length / keysIn(member).length),
    commonKeyShare: [...counts.values()].reduce((most, count) => Math.max(most, count)) / filled.length
  };
}
function describeVerdict(node) {
  if (!node.verdict) return;
  let { description } = node.verdict, keys = keysAt(node).filter(({ outcome }) => !outcome.dropped), example = keys.find(isChanged) ?? keys[0];
  if (!example) return `${description}, though it has none yet`;
  let isComplete = node.members.get(FOLDED)?.sample?.isComplete ?? !0;
  return `${keys.length === 1 ? "" : `${isComplete ? "" : "over "}${keys.length} `}${description}, such as ${quote(example.key)}`;
}
var ONE_KIND, MAX_REMEMBERED_STRINGS, keyCountOf, isInArray, TreeJudge, init_tree_judge = __esm({
  "src/inspect/judge/tree-judge.ts"() {
    "use strict";
    init_memo();
    init_quote();
    init_path_tree();
    init_format_tags();
    init_house_style();
    init_judge();
    init_vocabulary();
    ONE_KIND = 0.85, MAX_REMEMBERED_STRINGS = 2e4;
    keyCountOf = ({ sample }) => sample?.keys.size ?? 1;
    isInArray = ({ holder, objectCount, emptyObjectCount, objectsInArrays }) => objectsInArrays > objectCount / 2 || !holder && objectCount - emptyObjectCount > 1;
    TreeJudge = class {
      constructor(merger) {
        this.merger = merger;
      }
      merger;
      houseStyle = new HouseStyle();
      /** The first short strings of the input. */
      strings = /* @__PURE__ */ new Set();
      /** For each parent key, the kinds of value of the dictionaries that were found under it. */
      dictionaryKinds = /* @__PURE__ */ new Map();
      addMember({ label, parent, key, outcome }) {
        label !== FOLDED && !outcome.dropped && this.houseStyle.addVote(parent.holder?.key, key);
      }
      addString(text) {
        this.strings.size < MAX_REMEMBERED_STRINGS && !this.strings.has(text) && this.strings.add(detached(text));
      }
      /** Goes from the top down, so that the values of a dictionary are judged together. */
      judgeAll(top) {
        for (let node of nodesFrom(top)) this.judgeNode(node);
        if (this.dictionaryKinds.size > 0) for (let node of nodesFrom(top)) this.judgeNode(node);
      }
      judgeNode(node) {
        let [first] = node.members.values();
        if (node.isFolded || node.objectCount === 0 || first?.outcome.unwraps || isDynamoValue(node)) return;
        let group = this.keyGroupAt(node);
        if (node.verdict = judge(group, this.houseStyle), !node.verdict || (this.merger.fold(node), group.keys.length === 0)) return;
        let kinds = this.dictionaryKinds.get(group.parent) ?? /* @__PURE__ */ new Set();
        this.dictionaryKinds.set(group.parent, kinds.add(group.structure.values));
        for (let voter of group.parentKeys) this.houseStyle.removeVoter(voter);
      }
      keyGroupAt(node) {
        let outer = node.holder?.parent;
        return {
          parent: parentKeyOf(node),
          parentKeys: node.holder ? keysOf(node.holder).map(({ key }) => key) : [void 0],
          grandparent: outer && !isInArray(outer) ? parentKeyOf(outer) : void 0,
          isInArray: isInArray(node),
          keys: keysAt(node).flatMap(({ key, outcome }) => outcome.dropped ? [] : [key]),
          structure: this.structureAt(node)
        };
      }
      structureAt(node) {
        let members = [...node.members.values()].filter(({ label, outcome }) => label === FOLDED || !outcome.dropped), objectCount = node.objectCount - node.emptyObjectCount, presenceOf = (member) => Math.min(1, member.count / keyCountOf(member) / objectCount), values = valueKindOf(members), parent = parentKeyOf(node);
        return {
          values,
          ...compareValues(values === "objects" ? members : []),
          echoedShare: averageOf(members, ({ isEchoed = !1 }) => isEchoed),
          mentionedShare: averageOf(members, ({ key }) => this.strings.has(key)),
          objectCount,
          averagePresence: averageOf(members, presenceOf),
          highestPresence: members.reduce((most, member) => Math.max(most, presenceOf(member)), 0),
          isInDictionary: node.holder?.label === FOLDED,
          hasNamesake: parent !== void 0 && (this.dictionaryKinds.get(parent)?.has(values) ?? !1)
        };
      }
    };
  }
});

// src/inspect/key-list.ts
function styleNoter(rules) {
  let style = WORD_STYLES.find((candidate) => candidate === rules.to), convert = style && styleConverter(style, rules), allStyles = WORD_STYLES.map((candidate) => styleConverter(candidate, rules));
  function roundTripNote(key, converted) {
    if (converted === key || convert?.(key) !== converted) return null;
    let restored = allStyles.filter((back) => back(key) === key).map((back) => back(converted));
    return restored.includes(key) ? null : restored[0] === void 0 ? "would not come back: it is in no style" : `would come back as ${quote(restored[0])}`;
  }
  return ({ key, outcome: { name, converted } }) => style && name === key && !rules.allKeys && !rules.keepSeparator && !isName(partsOf(key)) ? "kept as data" : name === `${rules.prefix ?? ""}${converted}${rules.suffix ?? ""}` ? roundTripNote(key, converted) : null;
}
function formatTagNote(member) {
  let { key, parent } = member;
  if (isChanged(member))
    return isDollarTag(key) ? `renamed, but a tag of ${isMongoTag(key) ? "MongoDB data" : "a format"}` : DYNAMO_TAGS.has(key) && isDynamoValue(parent) ? "renamed, but a tag of DynamoDB data" : void 0;
}
function rowFor(path10, { key, count, outcome }, { collisions }, note) {
  if (outcome.dropped) return { path: path10, count, name: null, note: "dropped", collides: !1 };
  let rivals = collisions?.get(outcome.name), rival = rivals?.has(key) ? [...rivals.keys()].find((other) => other !== key) : void 0, collides = rival !== void 0;
  return { path: path10, count, name: outcome.name, note: collides ? `collision with ${quote(rival)}` : note, collides };
}
function* foldedRows(parentPath, { parent, count }, sample, rules) {
  let keys = [...sample.keys.values()], path10 = `${parentPath}.*`;
  if (keys.every(({ outcome }) => outcome.dropped))
    return yield { path: path10, count, name: null, note: "dropped", collides: !1 };
  let isKept = rules.to && !sample.hasChange, verdict = describeVerdict(parent), example = `, such as ${quote(keys[0].key)}`, more = sample.hasChange && !sample.isComplete ? "; more of them change than are shown" : "", note = `${isKept ? "kept as data" : "data"}${verdict && !isKept ? `: ${verdict}` : example}${more}`;
  yield { path: path10, count, name: "*", note, collides: !1 };
  for (let seen of keys) {
    let ownPath = seen.key === "" ? path10 : `${parentPath}.${escapeSegment(seen.key)}`, row = rowFor(ownPath, seen, parent, isChanged(seen) ? "renamed, but looks like data" : null);
    row.note && (yield row);
  }
}
function* rowsOf(top, rules) {
  let styleNote = styleNoter(rules), pending = [...top.members.values()].reverse(), path10 = "", pathLengths = /* @__PURE__ */ new Map();
  for (let member = pending.pop(); member; member = pending.pop()) {
    let { parent, sample } = member, parentPath = path10.slice(0, pathLengths.get(parent.holder) ?? 0);
    if (path10 = `${parentPath}.${segmentOf(member)}`, pathLengths.set(member, path10.length), sample) yield* foldedRows(parentPath, member, sample, rules);
    else {
      let row = rowFor(path10, member, parent, formatTagNote(member) ?? styleNote(member));
      yield row.name === null ? row : { ...row, name: joinedNameOf(member, rules) };
    }
    for (let inner of [...member.value.members.values()].reverse()) pending.push(inner);
  }
}
var init_key_list = __esm({
  "src/inspect/key-list.ts"() {
    "use strict";
    init_names();
    init_styles();
    init_syntax();
    init_quote();
    init_flat_record();
    init_format_tags();
    init_tree_judge();
    init_path_tree();
  }
});

// src/inspect/suggest/parent-patterns.ts
var patternText, fromTop, weakest, ParentMatcher, init_parent_patterns = __esm({
  "src/inspect/suggest/parent-patterns.ts"() {
    "use strict";
    init_naming();
    init_syntax();
    init_path_tree();
    patternText = ({ segments, startsAtTop }, last) => (startsAtTop ? "." : "") + [...segments, last].map((segment) => segment === FOLDED ? "*" : escapeSegment(segment)).join("."), fromTop = (node) => ({
      segments: membersAbove(node).map(({ label, key }) => label === FOLDED ? FOLDED : key),
      startsAtTop: !0
    }), weakest = (a, b) => a === "unknown" || b === "all" ? a : b, ParentMatcher = class {
      constructor(nodes, rules) {
        this.nodes = nodes;
        this.convert = compileNaming(rules).convert;
        for (let member of nodes.flatMap(({ members }) => [...members.values()]))
          if (member.value.objectCount !== 0) {
            member.sample?.isComplete === !1 && this.sampledInPart.push(member);
            for (let name of keysOf(member).map(({ key }) => this.convert(key)))
              this.membersByName.set(name, (this.membersByName.get(name) ?? /* @__PURE__ */ new Set()).add(member));
          }
      }
      nodes;
      convert;
      /** A pattern matches a parent in every spelling that the style makes one, so this goes by the converted key. */
      membersByName = /* @__PURE__ */ new Map();
      /** The folded members that have more keys than their samples hold. */
      sampledInPart = [];
      matchesByText = /* @__PURE__ */ new Map();
      matches(pattern) {
        let text = patternText(pattern, FOLDED), matches = this.matchesByText.get(text) ?? this.search(pattern);
        return this.matchesByText.set(text, matches), matches;
      }
      /** The search starts at the segment that the fewest members match, and goes up and down from there. */
      search({ segments, startsAtTop }) {
        let named = segments.map((segment) => segment === FOLDED ? void 0 : this.membersNamed(segment)), sizes = named.map((members) => members?.size ?? 1 / 0), fewest = sizes.reduce((least, size) => Math.min(least, size), 1 / 0), start = fewest === 1 / 0 ? -1 : sizes.indexOf(fewest);
        function pathsThrough(member, index) {
          return named[index] ? named[index].has(member) ? member.label === FOLDED ? "some" : "all" : member.sample?.isComplete === !1 ? "unknown" : void 0 : "all";
        }
        function matchUpwards(node) {
          let paths = "all", member = node.holder;
          for (let index = start; index >= 0; index--, member = member?.parent.holder) {
            let through = member && pathsThrough(member, index);
            if (!through) return [];
            paths = weakest(paths, through);
          }
          return startsAtTop && member ? [] : [{ node, paths }];
        }
        let firstMembers = /* @__PURE__ */ new Set([...named[start] ?? [], ...this.sampledInPart]), matches = (start < 0 ? this.nodes.slice(0, 1) : [...firstMembers].map(({ value }) => value)).flatMap(matchUpwards);
        for (let index = start + 1; index < segments.length; index++)
          matches = matches.flatMap(
            ({ node, paths }) => [...node.members.values()].flatMap((member) => {
              let through = pathsThrough(member, index);
              return through ? [{ node: member.value, paths: weakest(paths, through) }] : [];
            })
          );
        return matches;
      }
      membersNamed(key) {
        let name = this.convert(key), members = this.membersByName.get(name) ?? /* @__PURE__ */ new Set(), convertedToKey = name === key ? void 0 : this.membersByName.get(key);
        return convertedToKey ? /* @__PURE__ */ new Set([...members, ...convertedToKey]) : members;
      }
    };
  }
});

// src/inspect/suggest/keeps.ts
function* patternsFor(node) {
  let path10 = fromTop(node).segments, siblings = [...node.holder?.parent.members.values() ?? []], takesSiblings = siblings.length > 1 && siblings.every(({ value }) => value.verdict?.description === node.verdict?.description);
  for (let segments of takesSiblings ? [path10.with(-1, FOLDED), path10] : [path10])
    for (let length = 1; length <= Math.min(path10.length, MOST_SEGMENTS); length++)
      segments.at(-length) !== FOLDED && (yield { segments: segments.slice(-length), startsAtTop: !1 });
  yield fromTop(node);
}
function holdsFields({ node, paths }) {
  return node.verdict || paths === "unknown" ? !1 : [...node.members.values()].filter(({ label, outcome }) => label !== FOLDED && !outcome.dropped).some((field) => node.objectsInArrays > 0 || isChanged(field) || isRecordKey(field.key));
}
var MOST_SEGMENTS, MOST_SINGLE_KEYS, isSelected, KeepPlanner, hidesRuleTarget, init_keeps = __esm({
  "src/inspect/suggest/keeps.ts"() {
    "use strict";
    init_syntax();
    init_quote();
    init_explicit_rules();
    init_format_tags();
    init_tree_judge();
    init_vocabulary();
    init_path_tree();
    init_restyled_data();
    init_parent_patterns();
    MOST_SEGMENTS = 4, MOST_SINGLE_KEYS = 50, isSelected = ({ outcome }) => outcome.selected && !outcome.dropped;
    KeepPlanner = class {
      constructor(top, options) {
        this.options = options;
        this.nodes = [...nodesFrom(top)], this.matcher = new ParentMatcher(this.nodes, options), this.explicitRules = explicitRulesOf(options);
        let { to, prefix, suffix, schema } = options;
        this.changesAnyKey = schema === void 0 && !!(to && to !== "decode" || prefix || suffix);
        let targets = this.nodes.flatMap(keysAt).filter(this.explicitRules.targets);
        this.ruleTargets = new Set(targets.map(({ key }) => key)), this.hidesRuleTargets = this.nodes.some(hidesRuleTarget), this.changesAnyKey && (this.keepDollarTags(), this.keepDynamoTags());
        for (let node of this.nodes) node.verdict && this.needsKeep(node) && this.keepDictionary(node);
        this.changesAnyKey && this.keepStrayDataKeys();
      }
      options;
      /** The drops that make the given ones reach kept keys. */
      drops = [];
      keeps = [];
      nodes;
      matcher;
      explicitRules;
      /** Whether the rules change keys in general, and not only those that they or a schema name. */
      changesAnyKey;
      /** The keys for which a keep would undo a rule, at any path. */
      ruleTargets;
      hidesRuleTargets;
      /** What the chosen patterns keep. */
      keptNodes = /* @__PURE__ */ new Set();
      keptKeys = /* @__PURE__ */ new Map();
      keptAnywhere = /* @__PURE__ */ new Set();
      /** The dictionaries that a rule stops from being kept whole. */
      blockedNodes = /* @__PURE__ */ new Set();
      isKept(node, key) {
        return this.keptNodes.has(node) || this.keptAnywhere.has(key) || (this.keptKeys.get(node)?.has(key) ?? !1);
      }
      /** Patterns don't follow a rename, so a second run needs a pattern for the new name of a dictionary too. */
      keepsWithNewNames(newNameOf) {
        return this.keeps.map(({ patterns, reason, parents }) => {
          if (!parents || parents.segments.length === 0) return { patterns, reason };
          let renamed = this.matcher.matches(parents).filter(({ paths }) => paths === "all").map(({ node }) => {
            let members = membersAbove(node).slice(-parents.segments.length), segments = parents.segments.map((key, at) => key && (newNameOf(members[at]) ?? key));
            return [patternText({ ...parents, segments }, FOLDED), { ...parents, segments }];
          }), harmless = [...new Map(renamed)].filter(([, pattern]) => this.dropsNeededFor(pattern)?.length === 0);
          return { patterns: [.../* @__PURE__ */ new Set([...patterns, ...harmless.map(([text]) => text)])], reason };
        });
      }
      /** A dictionary needs a keep if the rules would change a key that later data puts there. */
      needsKeep(node) {
        return node.keptObjectCount === node.objectCount || this.keptNodes.has(node) ? !1 : this.options.flatten !== void 0 && node.holder ? !0 : this.changesAnyKey && (keysAt(node).some(isSelected) || node.selectsLaterKeys === !0);
      }
      keepDictionary(node) {
        let patterns = [...patternsFor(node)].filter(
          (pattern) => pattern.startsAtTop || !this.matcher.matches(pattern).some(holdsFields)
        );
        this.keepAllKeys(node, patterns, describeVerdict(node));
      }
      /** Takes the first of the patterns that undoes no rule. If there is none, it keeps what keys it can, and says why. */
      keepAllKeys(node, candidates, reason) {
        for (let parents2 of candidates) {
          let droppedKeys = this.dropsNeededFor(parents2);
          if (!droppedKeys) continue;
          let covered = this.matcher.matches(parents2).filter(({ paths }) => paths === "all");
          for (let match of covered) this.keptNodes.add(match.node);
          let count = covered.filter((match) => match.node.objectCount > 0).length, patterns = [patternText(parents2, FOLDED)];
          if (this.keeps.push({ patterns, parents: parents2, reason: count > 1 ? `${reason}; at ${count} paths` : reason }), droppedKeys.length > 0) {
            let spellings = droppedKeys.map((key) => patternText(parents2, key));
            this.drops.push({ patterns: spellings, reason: "a drop matches a kept key only as the input spells it" });
          }
          return;
        }
        let [parents = fromTop(node)] = candidates, target = keysAt(node).find(this.explicitRules.targets), rule = `a rule that ${target?.outcome.dropped ? "drops" : "renames"} ${target ? quote(target.key) : "a key"}`, changed = keysAt(node).filter((seen) => isSelected(seen) && isChanged(seen));
        this.blockedNodes.add(node), this.keeps.push({
          patterns: changed.length > MOST_SINGLE_KEYS ? [] : this.keepSingleKeys(parents, changed),
          reason: `${reason}; ${quote(patternText(parents, FOLDED))} is left out, since it would undo ${rule}`
        });
      }
      /** The keys that need a drop of their own once a pattern keeps them, or undefined if the keep must undo a rule. */
      dropsNeededFor(parents) {
        if (this.ruleTargets.size === 0 && !this.hidesRuleTargets) return [];
        let nodes = this.matcher.matches(parents).map(({ node }) => node), keys = nodes.flatMap(keysAt);
        if (nodes.some(hidesRuleTarget) || keys.some(this.explicitRules.edits)) return;
        let dropped = new Set(keys.filter(this.explicitRules.dropsByNewName).map(({ key }) => key)), dropsTooMuch = keys.some(({ key, outcome }) => dropped.has(key) && !outcome.dropped), mayDropUnseenKeys = nodes.some((node) => {
          let sample = node.members.get(FOLDED)?.sample;
          return sample?.isComplete === !1 && [...dropped].some((key) => !sample.keys.has(key));
        });
        return dropped.has("") || dropsTooMuch || mayDropUnseenKeys ? void 0 : [...dropped];
      }
      /** Returns a pattern for each of the keys that can be kept below these parents without undoing a rule. */
      keepSingleKeys(parents, wanted) {
        let matches = this.matcher.matches(parents);
        if (matches.some(({ node }) => hidesRuleTarget(node))) return [];
        let targets = matches.flatMap(({ node }) => keysAt(node).filter(this.explicitRules.targets)), unusable = /* @__PURE__ */ new Set(["", ...targets.map(({ key }) => key)]), keys = [...new Set(wanted.map(({ key }) => key))].filter((key) => !unusable.has(key));
        for (let { node } of matches.filter(({ paths }) => paths === "all"))
          this.keptKeys.set(node, /* @__PURE__ */ new Set([...this.keptKeys.get(node) ?? [], ...keys]));
        return keys.map((key) => patternText(parents, key));
      }
      canKeepAnywhere(key) {
        return key !== "" && !this.ruleTargets.has(key) && !this.hidesRuleTargets;
      }
      keepAnywhere(key) {
        return this.keptAnywhere.add(key), escapeSegment(key);
      }
      members() {
        return this.nodes.flatMap(({ members }) => [...members.values()].filter(({ label }) => label !== FOLDED));
      }
      /** One pattern keeps every key that starts with `$`, since later data may have other tags than the input. */
      keepDollarTags() {
        let keys = this.nodes.flatMap(keysAt).filter(({ key }) => key.startsWith("$")), tags = keys.filter((seen) => isSelected(seen) && isDollarTag(seen.key)), isMongo = tags.some(({ key }) => isMongoTag(key)), example = tags.find(isChanged) ?? tags.find(({ key }) => isMongoTag(key));
        if (!example) return;
        let reason = `tags of ${isMongo ? "MongoDB" : "a format"}, such as ${quote(example.key)}`, target = keys.find(({ key }) => this.ruleTargets.has(key));
        if (target || this.hidesRuleTargets) {
          let others = [...new Set(tags.map(({ key }) => key))].filter((key) => this.canKeepAnywhere(key));
          this.keeps.push({
            patterns: others.map((key) => this.keepAnywhere(key)),
            reason: `${reason}; "$*" is left out, since it would undo a rule for ${target ? quote(target.key) : "some key"}`
          });
          return;
        }
        for (let { key } of keys) this.keptAnywhere.add(key);
        let later = tags.some(({ key }) => isExtendedJsonTag(key)) ? EXTENDED_JSON_WITH_FIELDS : [], withFields = [.../* @__PURE__ */ new Set([...later, ...tags.map(({ key }) => key).filter(hasFixedFields)])].map((tag) => ({ segments: [tag], startsAtTop: !1 })).filter((parents) => this.dropsNeededFor(parents)?.length === 0);
        for (let { node, paths } of withFields.flatMap((parents) => this.matcher.matches(parents)))
          paths === "all" && this.keptNodes.add(node);
        this.keeps.push({ patterns: ["$*", ...withFields.map((parents) => patternText(parents, FOLDED))], reason });
      }
      /** Every tag is kept, since later data may have more of them. A tag that is elsewhere a field is kept by its paths. */
      keepDynamoTags() {
        let members = this.members().filter((member) => DYNAMO_TAGS.has(member.key) && isSelected(member)), tags = members.filter(({ parent }) => isDynamoValue(parent));
        if (!tags[0]) return;
        let fields = new Set(members.filter((member) => !isDynamoValue(member.parent)).map(({ key }) => key)), patterns = [...DYNAMO_TAGS.keys()].flatMap(
          (key) => this.canKeepAnywhere(key) && !fields.has(key) ? [this.keepAnywhere(key)] : tags.filter((tag) => tag.key === key).flatMap((tag) => this.keepSingleKeys(fromTop(tag.parent), [tag]))
        );
        this.keeps.push({ patterns: [...new Set(patterns)], reason: `tags of DynamoDB, such as ${quote(tags[0].key)}` });
      }
      /** Keeps the data keys that stand among names, as "en-US" does in `{"name": "x", "en-US": "Hi"}`. */
      keepStrayDataKeys() {
        let isRestyled = restyledKeyTest(this.options);
        for (let node of this.nodes) {
          if (this.keptNodes.has(node) || this.blockedNodes.has(node)) continue;
          let parents = node.holder && node.objectsInArrays < node.objectCount ? keysOf(node.holder) : [], isData = (key) => isDataAnywhere(key) || parents.some((parent) => isDataInside(parent.key, key)), strays = keysAt(node).filter(
            (seen) => isRestyled(seen) && !this.isKept(node, seen.key) && isData(seen.key)
          );
          if (!strays[0]) continue;
          let patterns = strays.flatMap(
            (seen) => isDataAnywhere(seen.key) && this.canKeepAnywhere(seen.key) ? [this.keepAnywhere(seen.key)] : this.keepSingleKeys(fromTop(node), [seen])
          ), reason = patterns.length > 0 ? "data among names" : "no keep, since it would undo a rule, for data";
          this.keeps.push({ patterns, reason: `${reason}, such as ${quote(strays[0].key)}` });
        }
      }
    }, hidesRuleTarget = ({ members }) => members.get(FOLDED)?.sample?.hidesRuleTarget ?? !1;
  }
});

// src/inspect/suggest/renames.ts
function byClaim(rivals, name, counts) {
  let preferring = (test) => (a, b) => Number(test(b)) - Number(test(a)), unselectedFirst = preferring(({ outcome }) => !outcome.selected), emptyFirst = preferring(({ key }) => key === ""), unchangedFirst = preferring(({ key }) => key === name), commonFirst = (a, b) => (counts.get(b.key) ?? 0) - (counts.get(a.key) ?? 0);
  return rivals.toSorted(
    (a, b) => unselectedFirst(a, b) || emptyFirst(a, b) || unchangedFirst(a, b) || commonFirst(a, b)
  );
}
function renamesFor(top, options, isKept) {
  let { to, prefix = "", suffix = "", allowCollisions, duplicates } = options;
  if (allowCollisions || duplicates === "first" || duplicates === "last") return [];
  if (isDecodeOrEncode(to)) return [];
  let { replace, convert } = compileNaming(options), nodesByPath = /* @__PURE__ */ new Map();
  for (let node of nodesFrom(top)) {
    if (!node.collisions) continue;
    let path10 = JSON.stringify(membersAbove(node).map(({ label, key }) => label && convert(key)));
    nodesByPath.set(path10, [...nodesByPath.get(path10) ?? [], node]);
  }
  return [...nodesByPath.values()].flatMap((nodes) => {
    let keys = nodes.flatMap(keysAt), counts = new Map(keys.map(({ key, count }) => [key, count])), takenNames = new Set(keys.map(({ outcome }) => outcome.name)), renames = /* @__PURE__ */ new Map();
    for (let node of nodes)
      for (let [name, rivals] of node.collisions ?? []) {
        let stem = name.slice(prefix.length, name.length - suffix.length), unsettled = [...rivals.values()].filter(
          ({ key }) => !renames.has(key) && (key === name || !isKept(node, key))
        ), [winner, ...losers] = byClaim(unsettled, stem, counts), numbered = (number2) => convert(replace(`${stem}_${number2}`)), number = 2;
        for (let { key } of losers) {
          for (; takenNames.has(prefix + numbered(number) + suffix) && number < HIGHEST_NUMBER; ) number++;
          let converted = numbered(number);
          takenNames.add(prefix + converted + suffix), renames.set(key, {
            pattern: `${pathOf2(nodes[0])}.${escapeSegment(key)}`,
            name: `${stem.replace(/[*\\]/g, "\\$&")}_${number}`,
            reason: `collides with ${quote(winner.key)}, and becomes ${quote(prefix + converted + suffix)}`,
            key,
            converted
          });
        }
      }
    return [...renames.values()];
  });
}
var HIGHEST_NUMBER, init_renames = __esm({
  "src/inspect/suggest/renames.ts"() {
    "use strict";
    init_key_map();
    init_naming();
    init_syntax();
    init_quote();
    init_path_tree();
    HIGHEST_NUMBER = 1e4;
  }
});

// src/inspect/suggest/suggestion.ts
function suggestionFor(top, options) {
  let planner = new KeepPlanner(top, options), renames = renamesFor(top, options, (node, key) => planner.isKept(node, key)), { prefix = "", suffix = "", to } = options;
  function newNameOf({ key, outcome: { name, converted }, parent }) {
    let suggested = parent.collisions?.get(name)?.has(key) && renames.find((rename) => rename.key === key);
    if (suggested) return suggested.converted;
    let stem = name.slice(prefix.length, name.length - suffix.length);
    return name === key || stem === converted || stem === "" || to === "encode" ? void 0 : stem;
  }
  return { keeps: planner.keepsWithNewNames(newNameOf), drops: planner.drops, renames };
}
function flagsFor({ keeps, drops, renames }, configured) {
  let flag = (name, value) => `--${name}${value.startsWith("-") ? "=" : " "}${shellWord(value)}`, patternFlags = (option, advice) => {
    let added = advice.flatMap(({ patterns }) => patterns);
    return (added.length > 0 ? [...configured[option] ?? [], ...added] : []).map((pattern) => flag(option, pattern));
  }, renameFlags = (renames.length > 0 ? withGivenRenames(renames, configured) : []).map(
    ({ pattern, name }) => flag("rename", `${pattern.replaceAll("=", "\\=")}=${name}`)
  );
  return [...patternFlags("keep", keeps), ...patternFlags("drop", drops), ...renameFlags].map(printable);
}
function block(brackets, lines) {
  if (lines.length === 0) return brackets;
  let lastItem = lines.findLastIndex(({ json }) => json !== ""), texts = lines.map(
    ({ json, comment }, at) => [json && at < lastItem ? `${json},` : json, comment && `// ${comment}`].filter(Boolean).join(" ")
  );
  return `${brackets[0]}
  ${texts.join(`
`).replaceAll(`
`, `
  `)}
${brackets[1]}`;
}
function editsBlock(edits2) {
  if (edits2.length === 0) return;
  let repeats = new Set(edits2.map(({ pattern }) => pattern)).size < edits2.length, pair2 = (from, to) => repeats ? `[${from}, ${to}]` : `${from}: ${to}`;
  return block(
    repeats ? "[]" : "{}",
    edits2.map(({ pattern, name, reason }) => ({ json: pair2(literal(pattern), literal(name)), comment: reason }))
  );
}
function cautionsFor({ drop, rename, replace, values }) {
  return [
    drop && 'In later data, "drop" matches a kept key only if it is spelled exactly as the pattern is.',
    (rename || replace) && 'In later data, "rename" and "replace" skip the keys that these patterns keep.',
    values && '"values" skips the strings of the keys that these patterns keep.'
  ].flatMap((reason) => reason ? [{ patterns: [], reason }] : []);
}
function configFor({ keeps, drops, renames }, options, paths) {
  let cautions = keeps.some(({ patterns }) => patterns.length > 0) ? cautionsFor(options) : [], specialTexts = {
    map: paths.map && literal(paths.map),
    schema: paths.schema && literal(paths.schema),
    rename: editsBlock(withGivenRenames(renames, options)),
    replace: editsBlock(editsOf(options.replace)),
    keep: (keeps.length > 0 || options.keep) && patternsBlock(options.keep, [...cautions, ...keeps]),
    drop: drops.length > 0 && patternsBlock(options.drop, drops)
  }, fields = Object.keys(OPTIONS).flatMap((name) => {
    let value = options[name], text = specialTexts[name] || value !== void 0 && printable(JSON.stringify(value));
    return text ? [{ json: `"${name}": ${text}` }] : [];
  });
  return `${block("{}", fields)}
`;
}
var editsOf, withGivenRenames, patternsBlock, init_suggestion = __esm({
  "src/inspect/suggest/suggestion.ts"() {
    "use strict";
    init_edits();
    init_table();
    init_quote();
    init_keeps();
    init_renames();
    editsOf = (edits2) => pairsOf(edits2).map(([pattern, name]) => ({ pattern, name })), withGivenRenames = (renames, rules) => [...renames, ...editsOf(rules.rename)];
    patternsBlock = (given2, advice) => block("[]", [
      ...(given2 ?? []).map((pattern) => ({ json: literal(pattern) })),
      ...advice.map(({ patterns, reason }) => ({ json: patterns.map(literal).join(", "), comment: reason }))
    ]);
  }
});

// src/inspect/views.ts
function foldsAtOnce(key, { schemaRole }, scope) {
  return schemaRole === "name" || schemaRole === "entry" ? schemaRole === "entry" : scope.isKeptDictionary || !PLAIN_NAME.test(key) && isPlainlyData(key);
}
var MAX_PATHS, MAX_KEYS2, LONGEST_CODE, PLAIN_NAME, keyWithOutcome, KEYS_VIEW, isDecodedNumber, TYPES_VIEW, mapView, init_views = __esm({
  "src/inspect/views.ts"() {
    "use strict";
    init_table();
    init_key_shapes();
    init_path_tree();
    MAX_PATHS = 1e5, MAX_KEYS2 = 1e6, LONGEST_CODE = 8, PLAIN_NAME = /^[a-f]*[g-z_]\w*$/i;
    keyWithOutcome = (key, { name, converted, dropped }) => `${dropped ? "-" : "+"}${key.length}:${key}=${dropped ? converted : name}`, KEYS_VIEW = {
      label: (key, outcome, scope) => foldsAtOnce(key, outcome, scope) ? FOLDED : keyWithOutcome(key, outcome),
      nodesFor: "members",
      showsLosses: !0,
      maxMembers: MAX_PATHS
    }, isDecodedNumber = (key, name) => name !== key && key.length <= LONGEST_CODE && !/\d|^.?$/.test(name), TYPES_VIEW = {
      label: (key, outcome, scope) => foldsAtOnce(key, outcome, scope) && !isDecodedNumber(key, outcome.name) ? FOLDED : outcome.name,
      nodesFor: "members and arrays",
      maxMembers: MAX_PATHS
    }, mapView = (rules) => ({
      label: renamesKeys(rules) ? (key, _, scope) => `${scope.id}:${key}` : (key, { selected }) => selected ? key : void 0,
      nodesFor: "nothing",
      maxMembers: MAX_KEYS2
    });
  }
});

// src/cli/inspect/key-table.ts
async function tableOf(rows, { bold, red, yellow }) {
  let { default: stringWidth } = await import("string-width"), widthOf = (text) => text.length > 4 * WIDEST_COLUMN || !/[^ -~]/.test(text) ? text.length : stringWidth(text), widths = HEADER.map(widthOf);
  for (let row of rows())
    for (let [column, width] of cellsOf(row).map(widthOf).entries())
      width <= WIDEST_COLUMN && (widths[column] = Math.max(widths[column], width));
  function aligned2(cells, paintNote = (note) => note) {
    return cells.map((text, column) => {
      if (column === HEADER.length - 1) return text && paintNote(text);
      let padding = " ".repeat(Math.max(0, widths[column] - widthOf(text)));
      return column === COUNT_COLUMN ? padding + text : text + padding;
    }).join(GAP).trimEnd();
  }
  function* lines() {
    yield `${bold(aligned2(HEADER))}
`;
    for (let row of rows())
      yield `${row.collides ? bold(red(aligned2(cellsOf(row)))) : aligned2(cellsOf(row), yellow)}
`;
  }
  return lines();
}
var GAP, WIDEST_COLUMN, HEADER, COUNT_COLUMN, cellsOf, init_key_table = __esm({
  "src/cli/inspect/key-table.ts"() {
    "use strict";
    init_quote();
    GAP = "  ", WIDEST_COLUMN = 72, HEADER = ["PATH", "COUNT", "NAME", "NOTE"], COUNT_COLUMN = 1, cellsOf = ({ path: path10, count, name, note, collides }) => [path10, String(count), name ?? "-", `${collides ? "! " : ""}${note ?? ""}`].map(printable);
  }
});

// src/inspect/dictionary-merger.ts
function addCollision(node, name, rivals) {
  node.collisions ??= /* @__PURE__ */ new Map();
  let known = node.collisions.get(name) ?? /* @__PURE__ */ new Map();
  for (let rival of rivals)
    known.has(rival.key) || known.set(detached(rival.key), { ...rival, key: detached(rival.key) });
  node.collisions.size < MAX_COLLISIONS_PER_NODE && node.collisions.set(detached(name), known);
}
var LARGEST_SAMPLE, MAX_SAMPLED_KEYS, SMALLEST_SAMPLE, MAX_COLLISIONS_PER_NODE, haveSameEffect, DictionaryMerger, init_dictionary_merger = __esm({
  "src/inspect/dictionary-merger.ts"() {
    "use strict";
    init_memo();
    init_path_tree();
    LARGEST_SAMPLE = 1e3, MAX_SAMPLED_KEYS = 1e5, SMALLEST_SAMPLE = 5, MAX_COLLISIONS_PER_NODE = 1e3;
    haveSameEffect = (a, b) => a.name === b.name && a.dropped === b.dropped && a.converted === b.converted && a.selected === b.selected, DictionaryMerger = class {
      constructor(explicitRules) {
        this.explicitRules = explicitRules;
      }
      explicitRules;
      /** The number of members in the whole tree. Merging lowers it. */
      memberCount = 0;
      sampledKeyCount = 0;
      addToSample(member, seen) {
        member.sample ??= { keys: /* @__PURE__ */ new Map(), isComplete: !0, hasChange: !1, hidesRuleTarget: !1 };
        let { sample } = member, { targets } = this.explicitRules, known = sample.keys.get(seen.key);
        if (known)
          known.count += seen.count, haveSameEffect(known.outcome, seen.outcome) || (sample.hidesRuleTarget ||= targets(known) || targets(seen));
        else if (this.hasRoom(sample) || !sample.hasChange && isChanged(seen)) {
          let key = detached(seen.key);
          sample.keys.set(key, { key, outcome: seen.outcome, count: seen.count }), sample.hasChange ||= isChanged(seen), this.sampledKeyCount++;
        } else
          sample.isComplete = !1, sample.hidesRuleTarget ||= targets(seen);
      }
      /** Replaces the members of a node with one. The reader must not be inside any of their values. */
      fold(node) {
        let members = [...node.members.values()];
        if (!members[0]) return;
        node.isFolded = !0;
        let folded = { ...members[0], label: FOLDED, count: 0, objectCount: 0, sample: void 0 };
        folded.value = newNode(folded), node.members.clear(), node.members.set(FOLDED, folded), this.memberCount++;
        for (let member of members)
          this.mergeMembers(folded, member), this.mergeNodes(folded.value, member.value);
      }
      hasRoom({ keys }) {
        return keys.size < (this.sampledKeyCount < MAX_SAMPLED_KEYS ? LARGEST_SAMPLE : SMALLEST_SAMPLE);
      }
      mergeMembers(target, source) {
        if (this.memberCount--, target.count += source.count, target.objectCount += source.objectCount, target.isEchoed ||= source.isEchoed, target.label === FOLDED) {
          this.sampledKeyCount -= source.sample?.keys.size ?? 0;
          for (let seen of keysOf(source)) this.addToSample(target, seen);
          source.sample && target.sample && (target.sample.isComplete &&= source.sample.isComplete, target.sample.hidesRuleTarget ||= source.sample.hidesRuleTarget);
        }
      }
      /** The pairs of nodes wait in a list, since data may nest too deeply for recursion. */
      mergeNodes(outerTarget, outerSource) {
        let pending = [[outerTarget, outerSource]];
        for (let [target, source] of pending) {
          for (let primitive of source.primitives) target.primitives.add(primitive);
          target.hasArrays ||= source.hasArrays, target.objectCount += source.objectCount, target.emptyObjectCount += source.emptyObjectCount, target.objectsInArrays += source.objectsInArrays, target.keptObjectCount += source.keptObjectCount, source.selectsLaterKeys && (target.selectsLaterKeys = !0);
          for (let [name, rivals] of source.collisions ?? []) addCollision(target, name, rivals.values());
          source.elements && (target.elements ??= newNode(target.holder), pending.push([target.elements, source.elements]));
          for (let member of source.members.values()) {
            let twin = target.members.get(target.isFolded ? FOLDED : member.label);
            twin ? (this.mergeMembers(twin, member), pending.push([twin.value, member.value])) : target.members.set(member.label, Object.assign(member, { parent: target, lastObject: 0 }));
          }
        }
      }
    };
  }
});

// src/inspect/inventory.ts
async function readPathTree(json, rules, view) {
  let { getManyValues, isMany, none } = await import("stream-chain/core"), { jsonParser } = await import("stream-json/core/parser.js"), parse2 = jsonParser({
    jsonStreaming: !0,
    maxDepth: 1 / 0,
    streamKeys: !1,
    packStrings: !1,
    packNumbers: !1
  }), inventory = new Inventory(rules, view), decoder = new TextDecoder("utf-8", { ignoreBOM: !0 }), add = (text) => {
    let tokens = parse2(text);
    if (isMany(tokens)) for (let token of getManyValues(tokens)) inventory.add(token);
  };
  for await (let chunk of json)
    for (let start = 0; start < chunk.length; start += SLICE_SIZE)
      add(decoder.decode(chunk.subarray(start, start + SLICE_SIZE), { stream: !0 }));
  return add(none), inventory.finish();
}
function verdictOfSchema(node) {
  let keys = keysAt(node);
  return keys.length > 0 && keys.every(({ outcome }) => outcome.schemaRole === "entry") ? { sign: "schema", description: "keys that the schema leaves open" } : void 0;
}
var SLICE_SIZE, EARLY_JUDGEMENT, EARLY_JUDGEMENT_WHEN_CROWDED, LONGEST_COMPARED_STRING, TYPE_FIELD, LATER_KEY, PRIMITIVES, Inventory, init_inventory = __esm({
  "src/inspect/inventory.ts"() {
    "use strict";
    init_core_error();
    init_memo();
    init_table();
    init_plan();
    init_scopes();
    init_unwrap();
    init_quote();
    init_dictionary_merger();
    init_explicit_rules();
    init_tree_judge();
    init_path_tree();
    SLICE_SIZE = 16 * 1024, EARLY_JUDGEMENT = 256, EARLY_JUDGEMENT_WHEN_CROWDED = 8, LONGEST_COMPARED_STRING = 200, TYPE_FIELD = /^_*(type|kind|object|typename)$/i, LATER_KEY = "later key", PRIMITIVES = {
      startString: "string",
      startNumber: "number",
      trueValue: "boolean",
      falseValue: "boolean",
      nullValue: "null"
    };
    Inventory = class {
      constructor(rules, view) {
        this.view = view;
        this.merger = new DictionaryMerger(explicitRulesOf(rules)), this.judge = view.nodesFor === "nothing" || rules.schema !== void 0 ? void 0 : new TreeJudge(this.merger), this.scopes = new Scopes(rules, { followsAll: !0 }), this.memo = new Memo(compile(rules, this.scopes)), this.findsCollisions = !!view.showsLosses && renamesKeys(rules), this.context = this.memo.plan.top;
        for (let key of keysOfPath(rules.unwrap ?? ".")) this.addWrapperKey(key);
      }
      view;
      top = newNode(void 0);
      merger;
      /** There is no judge for a view with a single node, nor beside a schema, which knows the dictionaries. */
      judge;
      scopes;
      memo;
      findsCollisions;
      open = [];
      /** These three are the location of the value that comes next. */
      node = this.top;
      context;
      outerKeys;
      /** The start of the string that is being read. */
      text = "";
      add(token) {
        if (token.name === "keyValue") this.addKey(token.value);
        else if (token.name === "stringChunk") this.text += this.text.length > LONGEST_COMPARED_STRING ? "" : token.value;
        else if (token.name === "endString") this.endString();
        else if (token.name === "startObject") this.startObject();
        else if (token.name === "startArray") this.startArray();
        else if (token.name === "endObject") this.endObject();
        else if (token.name === "endArray") this.leaveContainer();
        else {
          let primitive = PRIMITIVES[token.name];
          primitive && this.node.primitives.add(primitive);
        }
      }
      finish() {
        if (this.judge) this.judge.judgeAll(this.top);
        else if (this.view.nodesFor !== "nothing")
          for (let node of nodesFrom(this.top)) node.verdict = verdictOfSchema(node);
        return this.top;
      }
      /** Under `unwrap` the input holds only the elements, but patterns start at the top, so their paths need these keys. */
      addWrapperKey(key) {
        this.view.nodesFor === "members" ? (this.startObject(), this.addKey(key), this.node.hasArrays = this.context.unwraps === "array") : this.context = this.memo.decide(this.context.scope, key);
      }
      startObject() {
        let { node, context, outerKeys } = this;
        (this.open.at(-1)?.isArray || context.unwraps === "array") && node.objectsInArrays++, this.open.push({ node, context, outerKeys, isArray: !1 }), node.objectCount++, context.scope.keepsAllKeys && node.keptObjectCount++;
      }
      startArray() {
        let { node, context, outerKeys } = this;
        this.open.push({ node, context, outerKeys, isArray: !0 }), node.hasArrays = !0, this.view.nodesFor === "members and arrays" && (this.node = node.elements ??= newNode(node.holder));
      }
      endObject() {
        let { node, context, latestKey } = this.leaveContainer();
        latestKey === void 0 && node.emptyObjectCount++ === 0 && (node.selectsLaterKeys = this.scopes.match(context.scope, LATER_KEY).selected);
      }
      leaveContainer() {
        let container = this.open.pop();
        return { node: this.node, context: this.context, outerKeys: this.outerKeys } = container, container;
      }
      endString() {
        let { text } = this;
        if (this.text = "", text.length > LONGEST_COMPARED_STRING || TYPE_FIELD.test(this.open.at(-1)?.latestKey ?? "")) return;
        this.judge?.addString(text);
        let outer = this.open.at(-2);
        outer?.latestMember && outer.latestKey === text && !this.open.at(-1)?.isArray && (outer.latestMember.isEchoed = !0);
      }
      addKey(key) {
        let object = this.open.at(-1), { node, context } = object, decided = this.memo.decide(context.scope, key), outcome = context.dropped ? { ...decided, dropped: !0 } : decided, label = node.isFolded ? FOLDED : this.view.label(key, outcome, context.scope);
        if (this.context = outcome, object.latestKey = key, label === void 0) return;
        let member = node.members.get(label) ?? this.newMember(object, label, key, outcome);
        member.count++, member.lastObject !== node.objectCount && member.objectCount++, member.lastObject = node.objectCount, member.label === FOLDED && this.merger.addToSample(member, { key, outcome, count: 1 }), object.latestMember = member, this.node = member.value, this.view.nodesFor === "nothing" && (this.outerKeys = { key: member.key, outer: object.outerKeys }), this.findsCollisions && !outcome.dropped && !this.memo.plan.isUncontested?.(outcome.name) && this.claimName(object, key, outcome.name);
      }
      claimName(object, key, name) {
        object.keysByName ??= /* @__PURE__ */ new Map();
        let earlier = object.keysByName.get(name);
        if (earlier === void 0) object.keysByName.set(name, key);
        else if (earlier !== key) {
          let rivals = [earlier, key].map((rival) => ({
            key: rival,
            outcome: this.memo.decide(object.context.scope, rival),
            count: 0
          }));
          addCollision(object.node, name, rivals);
        }
      }
      isDueForEarlyJudgement({ members: { size } }) {
        let isCrowded = this.merger.memberCount > this.view.maxMembers / 2;
        return size >= (isCrowded ? EARLY_JUDGEMENT_WHEN_CROWDED : EARLY_JUDGEMENT) && Number.isInteger(Math.log2(size));
      }
      newMember(object, label, key, outcome) {
        let { node: parent, context, outerKeys } = object;
        if (this.isDueForEarlyJudgement(parent) && this.judge?.judgeNode(parent), parent.isFolded) return parent.members.get(FOLDED);
        if (++this.merger.memberCount > this.view.maxMembers) throw this.tooManyMembers();
        let ownKey = detached(key), member = {
          label: label === key ? ownKey : label && detached(label),
          key: ownKey,
          scopeId: context.scope.id,
          outcome,
          parent,
          value: parent,
          count: 0,
          objectCount: 0,
          lastObject: 0,
          outerKeys
        };
        return parent.members.set(member.label, member), this.view.nodesFor !== "nothing" && (member.value = newNode(member)), this.judge?.addMember(member), member;
      }
      tooManyMembers() {
        let limit = this.view.maxMembers.toLocaleString("en-US");
        if (this.view.nodesFor === "nothing") {
          let advice2 = "Leave out objects that are keyed by data, with a pattern such as --keep 'users.*' or --drop users.";
          return new CoreError("LIMIT_EXCEEDED", `The data has more distinct keys than the limit of ${limit}`, advice2);
        }
        let widest = [...nodesFrom(this.top)].reduce(
          (most, node) => node.members.size > most.members.size ? node : most
        ), advice = `If the keys of the widest object are data, fold them into one with --keep ${shellWord(`${pathOf2(widest)}.*`)}.`;
        return new CoreError("LIMIT_EXCEEDED", `The data has more distinct paths than the limit of ${limit}`, advice);
      }
    };
  }
});

// src/cli/inspect/read-input.ts
async function readInput(job, view, watchers = []) {
  let unflattened = job.options.flatten === void 0 ? {} : { flatten: void 0, duplicates: void 0, allowCollisions: !0 }, rules = { ...job.options, ...unflattened, values: void 0 }, plan = watched(compile(rules, new Scopes(rules, { followsAll: !0 })), watchers), walker = new ByteWalker(view.showsLosses ? removingNothing(plan) : plan, { forParser: !0 }), options = { ...rules, compact: !0, indent: void 0, sortKeys: !1 }, top = await readPathTree(rewriteAll({ ...job, options }, walker), rules, view);
  job.reporter.progress?.clear();
  let clash = joinedNameClash(top, job.options);
  return clash && job.reporter.note(clash), await job.reporter.flush(), top;
}
function printReport(job, makeReport) {
  async function* text() {
    yield* inChunks(await makeReport());
  }
  return deliver(job, text());
}
var removingNothing, init_read_input = __esm({
  "src/cli/inspect/read-input.ts"() {
    "use strict";
    init_flat_record();
    init_inventory();
    init_watch();
    init_chunks();
    init_plan();
    init_scopes();
    init_byte_walker();
    init_all_inputs();
    removingNothing = (plan) => ({
      top: plan.top,
      decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: !1 }),
      onNewKey: plan.onNewKey
    });
  }
});

// src/cli/inspect/list.ts
var list_exports = {};
__export(list_exports, {
  run: () => run2
});
function* jsonLines(rows) {
  for (let { path: path10, count, name, note } of rows) yield `${printable(JSON.stringify({ path: path10, count, name, note }))}
`;
}
function* withFlags(table, flags) {
  yield* table, flags.length > 0 && (yield `
To keep the data and settle the collisions, add:
  ${flags.join(" ")}
`);
}
async function run2(job) {
  let { flags, host: host2, options, output, reporter } = job, watchers = listWatchers(options);
  await printReport(job, async () => {
    let top = await readInput(job, KEYS_VIEW, watchers);
    if (flags.json) return jsonLines(rowsOf(top, options));
    let table = await tableOf(() => rowsOf(top, options), output ? PLAIN : await paletteFor(host2.env, host2.stdout));
    return output || !host2.stdout.isTerminal ? table : withFlags(table, flagsFor(suggestionFor(top, options), flags.config === void 0 ? {} : options));
  }), reporter.warn(watchers);
}
var init_list = __esm({
  "src/cli/inspect/list.ts"() {
    "use strict";
    init_key_list();
    init_suggestion();
    init_views();
    init_table2();
    init_quote();
    init_colour();
    init_key_table();
    init_read_input();
  }
});

// src/cli/inspect/suggest.ts
var suggest_exports = {};
__export(suggest_exports, {
  run: () => run3
});
function pathForConfig(file, { output }) {
  if (file === void 0 || !statOf(file)?.isFile()) return;
  let inRealFolder = (name) => import_node_path8.default.join(import_node_fs12.realpathSync.native(import_node_path8.default.dirname(name)), import_node_path8.default.basename(name)), absolute = inRealFolder(file);
  return withSlashes(
    output?.kind === "file" ? import_node_path8.default.relative(import_node_path8.default.dirname(inRealFolder(output.name)), absolute) : absolute
  );
}
function schemaForConfig(job) {
  let file = pathForConfig(job.schemaFile, job);
  return file && file + job.schemaPointer;
}
function mayStillWarn(watcher, { drop, pick, only: only2, depth, rename, flatten }, { renames }) {
  return !!(drop || pick || only2 || depth || rename || flatten || renames.length > 0 || watcher.warning());
}
var import_node_fs12, import_node_path8, run3, init_suggest = __esm({
  "src/cli/inspect/suggest.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs"), import_node_path8 = __toESM(require("node:path"), 1);
    init_suggestion();
    init_views();
    init_data_keys();
    init_identity();
    init_paths();
    init_table();
    init_read_input();
    run3 = (job) => printReport(job, async () => {
      let { options, reporter } = job, paths = { map: pathForConfig(job.mapFile, job), schema: schemaForConfig(job) }, watcher = options.schema === void 0 ? watchDataKeys(options) : void 0, suggestion = suggestionFor(await readInput(job, KEYS_VIEW, [watcher]), options), keep = options.keep ?? (watcher && mayStillWarn(watcher, options, suggestion) ? [] : void 0);
      return !renamesKeys(options) && options.flatten === void 0 && reporter.note("these rules rename no key, so none needs keeping. Give a style, such as --to camel"), [configFor(suggestion, { ...options, keep }, paths)];
    });
  }
});

// src/inspect/map-file.ts
function describe({ key, outerKeys }) {
  let path10 = `.${escapeSegment(key)}`;
  for (let link = outerKeys; link; link = link.outer) path10 = `.${escapeSegment(link.key)}${path10}`;
  return `${quote(key)} at ${path10}`;
}
function mostFrequentFirst(members) {
  let counts = /* @__PURE__ */ new Map();
  for (let { key, count } of members) counts.set(key, (counts.get(key) ?? 0) + count);
  let countOf = ({ key }) => counts.get(key);
  return members.toSorted((a, b) => countOf(b) - countOf(a) || +(a.key > b.key) - +(a.key < b.key));
}
function cannotUndo(...members) {
  let [first, second] = members.map(describe);
  return new CoreError(
    "COLLISION",
    `${first} and ${second} both become ${quote(members[0].outcome.name)}, so no map can undo that`,
    "Rename one with --rename, or leave both as they are with --keep."
  );
}
function isUndone(members, map, { keep, only: only2, depth }) {
  let decoder = new Scopes({ to: "decode", map, keepUnknown: !0, keep, only: only2, depth }), membersByScope = /* @__PURE__ */ new Map();
  for (let member of members)
    membersByScope.get(member.scopeId)?.push(member) || membersByScope.set(member.scopeId, [member]);
  let pairs = /* @__PURE__ */ new Map([["top", [members[0]?.scopeId, decoder.top.scope]]]);
  for (let [scopeId, scope] of pairs.values())
    for (let { key, outcome } of membersByScope.get(scopeId) ?? []) {
      let decoded = decoder.decide(scope, outcome.name);
      if (decoded.name !== key) return !1;
      pairs.set(`${outcome.scope.id}|${decoded.scope.id}`, [outcome.scope.id, decoded.scope]);
    }
  return !0;
}
function undoMap(members, rules) {
  let membersByName = /* @__PURE__ */ new Map(), clash;
  for (let member of mostFrequentFirst(members)) {
    let earlier = membersByName.get(member.outcome.name) ?? member, [owner, other] = member.outcome.selected ? [member, earlier] : [earlier, member];
    if (membersByName.set(member.outcome.name, owner), owner.key !== other.key) {
      if (other.outcome.selected) throw cannotUndo(earlier, member);
      clash ??= [owner, other];
    }
  }
  let entries = [...membersByName].map(([name, { key }]) => [name, key]);
  if (clash && !isUndone(members, Object.fromEntries(entries), rules)) throw cannotUndo(...clash);
  return {
    text: layOut(
      "{}",
      entries.map(([name, key]) => `${literal(name)}: ${literal(key)}`)
    ),
    note: clash && `to decode with this map, give the same --keep, --only and --depth. Otherwise ${describe(clash[1])} becomes ${quote(clash[0].key)}`
  };
}
function mapFileFor(top, rules) {
  let members = [...top.members.values()];
  return renamesKeys(rules) ? undoMap(members, rules) : {
    text: layOut(
      "[]",
      mostFrequentFirst(members).map(({ key }) => literal(key))
    )
  };
}
var layOut, init_map_file = __esm({
  "src/inspect/map-file.ts"() {
    "use strict";
    init_core_error();
    init_table();
    init_syntax();
    init_scopes();
    init_quote();
    layOut = ([open2, close], entries) => entries.length === 0 ? `${open2}${close}
` : `${open2}
  ${entries.join(`,
  `)}
${close}
`;
  }
});

// src/cli/inspect/map.ts
var map_exports = {};
__export(map_exports, {
  run: () => run4
});
function run4(job) {
  let { options, reporter } = job;
  if (options.flatten !== void 0)
    throw invalidOption(
      "jsonkeys map can't be used with --flatten",
      "A map renames single keys, so leave --flatten out."
    );
  return printReport(job, async () => {
    let { text, note } = mapFileFor(await readInput(job, mapView(options)), options);
    return note && reporter.note(note), [text];
  });
}
var init_map = __esm({
  "src/cli/inspect/map.ts"() {
    "use strict";
    init_core_error();
    init_map_file();
    init_views();
    init_read_input();
  }
});

// src/inspect/type-names.ts
function checkTypeName(name) {
  if (!(ANY_IDENTIFIER().test(name) && !RESERVED.has(name)))
    throw invalidOption(
      `--name can't be ${quote(name)}`,
      "Give a TypeScript identifier that is not reserved, such as Order."
    );
}
function typeNamer(topName) {
  let uses = /* @__PURE__ */ new Map();
  return (key) => {
    let letters = pascal(
      key.slice(0, LONGEST_STEM).normalize("NFKD").replace(/[\u0300-\u036f]/g, "")
    ).replace(/[^A-Za-z\d]/g, ""), stem = /^[A-Za-z]/.test(letters) ? letters : `Item${letters}`;
    for (; ; ) {
      let use = (uses.get(stem) ?? 0) + 1, name = `${stem}${SUFFIX}${use > 1 ? use : ""}`;
      if (uses.set(stem, use), name !== topName) return name;
    }
  };
}
var SUFFIX, LONGEST_STEM, RESERVED, ANY_IDENTIFIER, isIdentifier, pascal, init_type_names = __esm({
  "src/inspect/type-names.ts"() {
    "use strict";
    init_core_error();
    init_styles();
    init_quote();
    init_unicode();
    SUFFIX = "Json", LONGEST_STEM = 40, RESERVED = new Set(
      `any as await bigint boolean break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in infer instanceof interface keyof let never new null number object
  package private protected public readonly return static string super switch symbol this throw true try typeof
  undefined unique unknown var void while with yield Array Object Record`.split(/\s+/)
    ), ANY_IDENTIFIER = unicodePattern("^[\\p{ID_Start}_$][\\p{ID_Continue}$]*$"), isIdentifier = (text) => /^[A-Za-z_$][\w$]*$/.test(text);
    pascal = styleConverter("pascal", { allKeys: !0 });
  }
});

// src/inspect/declarations.ts
function nameHintFor({ holder }, topName) {
  let member = holder;
  for (; member?.label === FOLDED; ) member = member.parent.holder;
  return member ? member === holder ? member.outcome.name : `${member.outcome.name} item` : `${topName} item`;
}
function bodyOf(node, fields, typeOf2) {
  let fieldsByName = /* @__PURE__ */ new Map();
  for (let field of fields) fieldsByName.get(field.name)?.push(field) || fieldsByName.set(field.name, [field]);
  let everyType = /* @__PURE__ */ new Set(), lines = [...fieldsByName].flatMap(([name, sources]) => {
    let isOptional = name !== FOLDED && sources.every(({ objectCount }) => objectCount < node.objectCount), types = [...new Set(sources.flatMap(({ member }) => typeOf2(member.value)))], union = isOptional && !name.startsWith("__") && name in Object.prototype ? [...types, `Object[${literal(name)}]`] : types;
    for (let type of isOptional ? [...union, "undefined"] : union) everyType.add(type);
    return name === FOLDED ? [] : [`${isIdentifier(name) ? name : literal(name)}${isOptional ? "?" : ""}: ${unionText(union)};`];
  });
  return fieldsByName.has(FOLDED) ? [...lines, `[key: string]: ${unionText([...everyType])};`] : lines;
}
function declarationsOf2(top, topName, options) {
  let nameFor = typeNamer(topName), types = /* @__PURE__ */ new Map(), typeOf2 = (node) => types.get(node), namesByShape = /* @__PURE__ */ new Map(), declarations = [];
  function objectType(node, ownName) {
    let fields = keepsOwnKeys(node, options) ? fieldsOf(node, options) : [];
    if (fields.every(({ name: name2 }) => name2 === FOLDED))
      return `Record<string, ${unionText([...new Set(fields.flatMap(({ member }) => typeOf2(member.value)))])}>`;
    let body = bodyOf(node, fields, typeOf2), shape = body.toSorted().join(`
`), name = namesByShape.get(shape);
    return name === void 0 && (name = ownName ?? nameFor(nameHintFor(node, topName)), namesByShape.set(shape, name), declarations.push(`export interface ${name} {
  ${body.join(`
  `)}
}
`)), name;
  }
  for (let node of innermostFirst(top)) {
    let { primitives, elements, objectCount } = node, isWholeTop = node === top && primitives.size === 0 && !elements, union = (keepsOwnKeys(node, options) ? objectCount > 0 : node.emptyObjectCount > 0) ? [objectType(node, isWholeTop ? topName : void 0)] : [];
    elements && union.push(
      typeOf2(elements).length > 1 ? `(${unionText(typeOf2(elements))})[]` : `${unionText(typeOf2(elements))}[]`
    ), types.set(node, [...union, ...PRIMITIVE_ORDER.filter((primitive) => primitives.has(primitive))]);
  }
  let topType = unionText(typeOf2(top));
  return [topType === topName ? declarations.pop() : `export type ${topName} = ${topType};
`, ...declarations].join(`
`);
}
function innermostFirst(top) {
  let order = [], pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    order.push(node);
    for (let { value } of node.members.values()) pending.push(value);
    node.elements && pending.push(node.elements);
  }
  return order.reverse();
}
var PRIMITIVE_ORDER, unionText, init_declarations = __esm({
  "src/inspect/declarations.ts"() {
    "use strict";
    init_quote();
    init_flat_record();
    init_path_tree();
    init_type_names();
    PRIMITIVE_ORDER = ["string", "number", "boolean", "null"], unionText = (union) => union.join(" | ") || "unknown";
  }
});

// src/cli/inspect/types.ts
var types_exports = {};
__export(types_exports, {
  run: () => run5
});
function run5(job) {
  let { name = "Root" } = job.flags;
  return checkTypeName(name), printReport(job, async () => [declarationsOf2(await readInput(job, TYPES_VIEW), name, job.options)]);
}
var init_types = __esm({
  "src/cli/inspect/types.ts"() {
    "use strict";
    init_declarations();
    init_type_names();
    init_views();
    init_read_input();
  }
});

// src/cli/arguments/table.ts
function flagsOf({ takesLayout, ownFlags = [] }) {
  return [...RULE_FLAGS, ...SHARED_FLAGS, ...ownFlags].filter(({ group }) => takesLayout || group !== "Layout").map((flag) => ({ ...flag, long: flagOf(flag.name) }));
}
var SHARED_FLAGS, DESTINATION_FLAGS, GENERATED_FORMATS, REWRITE, INSPECTIONS, HELP_COMMAND, STYLE_SPELLINGS, RULE_FLAGS, usageOf, takesPath, commandNamed, isCommandWord, calledAs, init_table3 = __esm({
  "src/cli/arguments/table.ts"() {
    "use strict";
    init_table();
    init_rule_flags();
    SHARED_FLAGS = [
      { name: "encoding", group: "Input", argument: "name", help: "read this legacy code page, such as windows-1252" },
      { name: "rejects", group: "Input", argument: "file", help: "write records that fail to this file, and go on" },
      {
        name: "ignore",
        group: "Input",
        argument: "glob",
        help: "skip matching files",
        fromFlag: (glob, globs = []) => [...globs, glob]
      },
      { name: "output", group: "Output", short: "o", argument: "file", help: "write this file, once it is complete" },
      { name: "config", group: "General", argument: "file", help: "read the options from JSON; flags override them" },
      { name: "quiet", group: "General", short: "q", help: "show no progress, summaries or warnings" },
      { name: "version", group: "General", short: "V", help: "print the version" },
      { name: "help", group: "General", short: "h", help: "print the help" }
    ], DESTINATION_FLAGS = ["output", "outDir", "rejects"], GENERATED_FORMATS = ["man", "bash", "zsh", "fish"], REWRITE = {
      summary: "rewrite the keys of JSON, and change nothing else",
      takesLayout: !0,
      ownFlags: [
        {
          name: "outDir",
          group: "Output",
          argument: "folder",
          help: "write a file for each input, below this folder",
          conflicts: ["output"]
        },
        {
          name: "write",
          group: "Output",
          short: "w",
          help: "rewrite files in place",
          conflicts: [...DESTINATION_FLAGS, "check", "diff"]
        },
        {
          name: "check",
          group: "Output",
          help: "print the names of files that would change",
          conflicts: DESTINATION_FLAGS
        },
        { name: "diff", group: "Output", help: "print a unified diff of what would change", conflicts: DESTINATION_FLAGS },
        {
          name: "generate",
          group: "General",
          argument: "format",
          help: "print a man page or shell completions: man, bash, zsh or fish",
          choices: GENERATED_FORMATS
        }
      ],
      load: () => Promise.resolve().then(() => (init_rewrite(), rewrite_exports))
    }, INSPECTIONS = [
      {
        name: "list",
        summary: "show every key and what would happen to it",
        ownFlags: [{ name: "json", group: "Output", help: "print one JSON object a line" }],
        load: () => Promise.resolve().then(() => (init_list(), list_exports))
      },
      {
        name: "suggest",
        summary: "print a config that keeps data keys and settles collisions",
        yieldsToFile: !0,
        takesLayout: !0,
        load: () => Promise.resolve().then(() => (init_suggest(), suggest_exports))
      },
      { name: "map", summary: "build a keys.json from data", load: () => Promise.resolve().then(() => (init_map(), map_exports)) },
      {
        name: "types",
        summary: "print TypeScript types for the rewritten data",
        ownFlags: [{ name: "name", group: "Output", argument: "name", help: "the name of the top type (default: Root)" }],
        load: () => Promise.resolve().then(() => (init_types(), types_exports))
      }
    ], HELP_COMMAND = { name: "help", summary: "print the help, or that of a command" }, STYLE_SPELLINGS = /* @__PURE__ */ new Map([
      ["camelCase", "camel"],
      ["snake_case", "snake"],
      ["kebab-case", "kebab"],
      ["PascalCase", "pascal"],
      ["CONSTANT_CASE", "constant"],
      ["SCREAMING_SNAKE_CASE", "constant"]
    ]), RULE_FLAGS = Object.entries(FLAGS_OF_OPTIONS).map(([name, flag]) => ({
      ...flag,
      name,
      choices: OPTIONS[name].kind.choices,
      fromFlag: name === "to" ? (style) => STYLE_SPELLINGS.get(style) ?? style : flag.fromFlag
    }));
    usageOf = ({ short, long, argument }) => `${short ? `-${short}, ` : ""}${long}${argument ? ` <${argument}>` : ""}`, takesPath = ({ argument }) => argument === "file" || argument === "folder", commandNamed = (word) => INSPECTIONS.find(({ name }) => name === word), isCommandWord = (word) => word === HELP_COMMAND.name || commandNamed(word) !== void 0, calledAs = ({ name }) => name ? `jsonkeys ${name}` : "jsonkeys";
  }
});

// src/cli/display/help.ts
var help_exports = {};
__export(help_exports, {
  EXAMPLES: () => EXAMPLES,
  EXIT_CODES: () => EXIT_CODES,
  INPUTS: () => INPUTS,
  MORE_EXAMPLES: () => MORE_EXAMPLES,
  PATTERNS: () => PATTERNS2,
  flagGroups: () => flagGroups,
  helpOf: () => helpOf
});
function flagGroups(command) {
  let groups = /* @__PURE__ */ new Map([["Most used", []]]), flags = flagsOf(command).sort((a, b) => +(a.group === "General") - +(b.group === "General"));
  for (let flag of flags) {
    let heading = MOST_USED.includes(flag.name) ? "Most used" : flag.group;
    groups.set(heading, [...groups.get(heading) ?? [], flag]);
  }
  return groups;
}
function aligned(definitions) {
  let width = Math.max(...definitions.map(([term]) => term.length));
  return definitions.map(([term, meaning]) => `${term.padEnd(width)}  ${meaning}`);
}
function helpOf(command) {
  let examples = command === REWRITE ? EXAMPLES : [`${calledAs(command)} --to camel dump.json`], page = new import_commander.Command(calledAs(command)).description(`${capitalize(command.summary)}.

${section("Examples", examples)}`).argument("[input...]", INPUTS).helpOption(!1).helpCommand(!1).configureHelp({ subcommandTerm: (subcommand) => `jsonkeys ${subcommand.name()}` }).configureOutput({ getOutHelpWidth: () => WIDTH, getOutHasColors: () => !1 });
  for (let [heading, flags] of flagGroups(command))
    for (let flag of flags) page.addOption(new import_commander.Option(usageOf(flag), flag.help).helpGroup(`${heading}:`));
  if (command !== REWRITE) return page.helpInformation();
  for (let { name, summary } of [...INSPECTIONS, HELP_COMMAND]) page.command(name).description(summary);
  let closing = [
    section("Patterns", aligned(PATTERNS2)),
    section("More examples", MORE_EXAMPLES),
    section("Exit codes", aligned(EXIT_CODES))
  ];
  return `${page.usage("[command] [options] [input...]").helpInformation()}
${closing.join(`

`)}
`;
}
var import_commander, WIDTH, MOST_USED, INPUTS, EXAMPLES, MORE_EXAMPLES, PATTERNS2, EXIT_CODES, section, init_help = __esm({
  "src/cli/display/help.ts"() {
    "use strict";
    import_commander = __toESM(require_commander(), 1);
    init_styles();
    init_table3();
    WIDTH = 80, MOST_USED = ["to", "keep", "drop", "output", "write", "check"], INPUTS = "files, folders or globs; with none, or for -, stdin is read", EXAMPLES = [
      "jsonkeys --to camel < in.json > out.json",
      "jsonkeys --to snake --keep 'rates.*' --drop '_*' events.ndjson.gz",
      "jsonkeys --to camel --write fixtures/"
    ], MORE_EXAMPLES = [
      "jsonkeys --to decode --map keys.json short.json",
      "jsonkeys --to column --unwrap .features big.json -o out.ndjson.gz",
      "jsonkeys suggest --to camel dump.json -o rules.json"
    ], PATTERNS2 = [
      ["user_id", "this key, at any depth"],
      ["*_id", "every key that ends in _id"],
      ["rates.*", "the keys directly inside rates"],
      ["metadata.**", "the keys at any depth inside metadata"],
      [".user.name", "this path from the top"]
    ], EXIT_CODES = [
      ["0", "done"],
      ["1", "--check or --diff found a change"],
      ["2", "something went wrong"]
    ];
    section = (heading, lines) => [`${heading}:`, ...lines.map((line) => `  ${line}`)].join(`
`);
  }
});

// src/strings/nearest.ts
function nearest(word, choices) {
  let pairs = new Set(letterPairs(word.slice(0, 40))), likeness = (choice) => letterPairs(choice).filter((pair2) => pairs.has(pair2)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= 0.16).sort((a, b) => likeness(b) - likeness(a))[0];
}
var letterPairs, init_nearest = __esm({
  "src/strings/nearest.ts"() {
    "use strict";
    letterPairs = (word) => Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));
  }
});

// src/rules/options/check.ts
function describe2(value) {
  return typeof value == "string" ? quote(value) : Array.isArray(value) ? `[${value.slice(0, 8).map((item) => Array.isArray(item) ? "[\u2026]" : describe2(item)).join(", ")}]` : Object(value) === value ? "that object" : String(value);
}
function checkValue(subject, kind, value) {
  if (kind.accepts(value)) return;
  let guess = typeof value == "string" && kind.choices && nearest(value, kind.choices);
  throw invalidOption(
    `${subject} can't be ${describe2(value)}`,
    `${guess ? `Did you mean ${guess}? ` : ""}Give ${kind.wanted}.`
  );
}
function adviceOnUnknown(name) {
  let names = Object.keys(OPTIONS), guess = nearest(name, names);
  return EQUIVALENTS.get(name) ?? (guess ? `Did you mean ${quote(guess)}?` : `The options are ${names.join(", ")}.`);
}
function checkFields(fields) {
  if (typeof fields != "object" || fields === null || Array.isArray(fields))
    throw invalidOption(`The rules can't be ${describe2(fields)}`, 'Give an object, such as {"to": "camel"}.');
  for (let [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(OPTIONS, name)) throw invalidOption(`There is no option ${quote(name)}`, adviceOnUnknown(name));
    value !== void 0 && checkValue(flagOf(name), OPTIONS[name].kind, value);
  }
  for (let option of PATTERN_OPTIONS)
    for (let pattern of fields[option] ?? []) parsePattern(option, pattern);
  checkEdits(fields), keysOfPath(fields.unwrap ?? ".");
}
function checkOptions(options) {
  checkFields(options);
  let { to } = options, usesCodes = isDecodeOrEncode(to);
  if (usesCodes && !options.map)
    throw invalidOption(`--to ${to} needs --map`, "Give the names as an array, or as an object from codes to names.");
  if (options.keepUnknown && !usesCodes)
    throw invalidOption("--keep-unknown needs --to decode or encode", "Leave it out: otherwise no key is refused.");
  let wordOption = options.acronyms?.length ? "acronyms" : ["splitDigits", "allKeys"].find((name) => options[name]);
  if (wordOption && !isWordStyle(to) && to !== "column")
    throw invalidOption(
      `${flagOf(wordOption)} needs a style that works on words`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  if (options.keepSeparator?.length && (!to || usesCodes || to === "column"))
    throw invalidOption(
      `--keep-separator needs a style${to === "column" ? " other than column, whose names have no parts" : ""}`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  let oneLine = options.compact ? "--compact" : options.unwrap !== void 0 && "--unwrap";
  if (oneLine && options.indent !== void 0) throw conflict(oneLine, "--indent");
  if (options.duplicates && options.allowCollisions) throw conflict("--duplicates", "--allow-collisions");
  if (to === "column" && /[^a-z\d_]/.test(options.flatten ?? ""))
    throw invalidOption("This --flatten separator can't be part of a column's name", "Use one such as _ or __.");
}
var EQUIVALENTS, conflict, init_check = __esm({
  "src/rules/options/check.ts"() {
    "use strict";
    init_core_error();
    init_nearest();
    init_quote();
    init_styles();
    init_edits();
    init_key_map();
    init_syntax();
    init_unwrap();
    init_table();
    EQUIVALENTS = /* @__PURE__ */ new Map([
      ["deep", "Every level is converted already. For the top level alone, set --depth to 1."],
      ["exclude", 'Use --keep, with patterns such as "user_id" or "x-*".'],
      ["stopPaths", 'Use --keep: the path "a.b" is the pattern ".a.b.**".'],
      ["pascalCase", 'Set --to to "pascal".']
    ]);
    conflict = (flag, other) => invalidOption(`${flag} and ${other} can't be used together`, "Choose one of them.");
  }
});

// src/cli/display/generate.ts
var generate_exports = {};
__export(generate_exports, {
  generate: () => generate
});
function manPage() {
  let entry = (term, meaning) => `.TP
\\fB${roff(term)}\\fR
${roff(meaning)}`, flagEntry = (flag) => entry(usageOf(flag), flag.help), flagsOnlyIn = (command) => flagsOf(command).filter((flag) => !flagsOf(REWRITE).some(({ name }) => name === flag.name));
  return [
    `.TH JSONKEYS 1 "" "jsonkeys ${version}" "User Commands"`,
    `.nh
.ad l`,
    `.SH NAME
jsonkeys \\- ${roff(REWRITE.summary)}`,
    `.SH SYNOPSIS
.B jsonkeys
[\\fIcommand\\fR] [\\fIoptions\\fR] [\\fIinput\\fR...]`,
    ".SH DESCRIPTION",
    "Without a command, jsonkeys renames the keys of its inputs, and writes the result to stdout.",
    "Numbers, strings, comments and white space stay as they are.",
    `.PP
The inputs are ${roff(INPUTS)}.`,
    ".SH COMMANDS",
    ...COMMANDS.map(({ name, summary }) => entry(name, summary)),
    ".SH OPTIONS",
    ...[...flagGroups(REWRITE)].flatMap(([heading, flags]) => [`.SS ${heading}`, ...flags.map(flagEntry)]),
    ...INSPECTIONS.filter((command) => flagsOnlyIn(command).length > 0).flatMap((command) => [
      `.SS Only for ${command.name}`,
      ...flagsOnlyIn(command).map(flagEntry)
    ]),
    `.PP
${roff(`--to also takes ${[...STYLE_SPELLINGS.keys()].join(", ")}.`)}`,
    ".SH PATTERNS",
    ...PATTERNS2.map(([pattern, meaning]) => entry(pattern, meaning)),
    ".SH EXIT STATUS",
    ...EXIT_CODES.map(([code, meaning]) => entry(code, meaning)),
    `.SH EXAMPLES
.nf`,
    ...[...EXAMPLES, ...MORE_EXAMPLES].map(roff),
    `.fi
`
  ].join(`
`);
}
function bashCompletions() {
  let offer = (words) => `COMPREPLY=($(compgen -W '${words}' -- "$word"))`, offerValues = ({ argument, choices }) => argument === "file" ? "COMPREPLY=()" : `${argument === "folder" ? "compopt -o dirnames" : offer(choices?.join(" ") ?? "")}; compopt +o default`, valueCases = [...new Map(COMMANDS_WITH_FLAGS.flatMap(flagsOf).map((flag) => [flag.name, flag])).values()].filter(({ argument }) => argument).map((flag) => `    ${spellingsOf(flag).join("|")}) ${offerValues(flag)}; return ;;`), flagCases = COMMANDS_WITH_FLAGS.map(
    (command) => `      ${command.name ?? "*"}) ${offer(flagsOf(command).flatMap(spellingsOf).join(" "))} ;;`
  );
  return `_jsonkeys() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} file
  # bash splits --to=camel into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  COMPREPLY=()
  case $previous in
${valueCases.join(`
`)}
  esac
  if [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${flagCases.join(`
`)}
    esac
  elif ((COMP_CWORD == 1)); then
    ${offer(namesOf(COMMANDS))}
    if ((\${#COMPREPLY[@]})); then
      while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$word")
      compopt -o filenames
    fi
  elif [[ $COMP_CWORD == 2 && $previous == help ]]; then
    ${offer(namesOf(INSPECTIONS))}
  fi
} 2> /dev/null
complete -o default -F _jsonkeys jsonkeys
`;
}
function zshCompletions() {
  let escaped = (text) => text.replace(/[\\[\]:]/g, "\\$&"), valuesOf2 = ({ argument, choices }) => choices ? `(${choices.join(" ")})` : argument === "file" ? "_files" : argument === "folder" ? "_files -/" : " ", specsOf = (flag) => spellingsOf(flag).map((spelling) => {
    let help = `[${escaped(flag.help)}]`;
    return flag.argument ? `*${spelling}${spelling === flag.long ? "=" : "+"}${help}:${escaped(flag.argument)}:${valuesOf2(flag)}` : spelling + help;
  }), cases = COMMANDS_WITH_FLAGS.map((command) => {
    let inputs = command.name ? "*:input:_files" : "*:input:_jsonkeys_command_or_file", specs = [...flagsOf(command).flatMap(specsOf), inputs].map((spec) => `        ${shellWord(spec)}`);
    return `    ${command.name ?? "*"})
      _arguments -s -S \\
${specs.join(` \\
`)} ;;`;
  });
  return `#compdef jsonkeys

_jsonkeys_command_or_file() {
  local -a names=(${COMMANDS.map(({ name, summary }) => shellWord(`${name}:${summary}`)).join(" ")})
  ((CURRENT == 2)) && _describe command names
  _files
}

_jsonkeys() {
  local name=
  ((CURRENT > 2)) && name=$words[2]
  case $name in
    help) compadd ${namesOf(INSPECTIONS)} ;;
${cases.join(`
`)}
  esac
}

# zsh either loads this file as the function _jsonkeys, or sources it.
if [[ $funcstack[1] == _jsonkeys ]]; then _jsonkeys "$@"; else compdef _jsonkeys jsonkeys; fi
`;
}
function fishCompletions() {
  let quoted = (text) => `'${text.replace(/['\\]/g, "\\$&")}'`, valuesOf2 = (flag) => flag.argument === "folder" ? " -x -a '(__fish_complete_directories)'" : takesPath(flag) ? " -r -F" : flag.argument ? ` -x${flag.choices ? ` -a ${quoted(flag.choices.join(" "))}` : ""}` : "", flagLines = COMMANDS_WITH_FLAGS.flatMap((command) => {
    let when = command.name ? `__jsonkeys_runs ${command.name}` : `not __jsonkeys_runs ${namesOf(COMMANDS)}`;
    return flagsOf(command).map((flag) => {
      let names = `${flag.short ? `-s ${flag.short} ` : ""}-l ${flag.long.slice(2)}`;
      return `complete -c jsonkeys -n '${when}' ${names}${valuesOf2(flag)} -d ${quoted(flag.help)}`;
    });
  }), commandLines = COMMANDS.map(
    ({ name, summary }) => `complete -c jsonkeys -n 'test (count (commandline -opc)) = 1' -a ${name} -d ${quoted(summary)}`
  );
  return `function __jsonkeys_runs
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

complete -c jsonkeys -n '__jsonkeys_runs help' -f -a '${namesOf(INSPECTIONS)}'
${[...commandLines, ...flagLines].join(`
`)}
`;
}
function generate(format) {
  return checkValue("--generate", oneOf(GENERATED_FORMATS), format), GENERATORS[format]();
}
var COMMANDS, COMMANDS_WITH_FLAGS, namesOf, spellingsOf, roff, GENERATORS, init_generate = __esm({
  "src/cli/display/generate.ts"() {
    "use strict";
    init_package();
    init_check();
    init_kinds();
    init_quote();
    init_table3();
    init_help();
    COMMANDS = [...INSPECTIONS, HELP_COMMAND], COMMANDS_WITH_FLAGS = [...INSPECTIONS, REWRITE], namesOf = (commands) => commands.map(({ name }) => name).join(" "), spellingsOf = ({ short, long }) => short ? [`-${short}`, long] : [long], roff = (text) => text.replaceAll("\\", "\\e").replaceAll("-", "\\-").replaceAll("'", "\\(aq").replace(/^\./, "\\&.");
    GENERATORS = { man: manPage, bash: bashCompletions, zsh: zshCompletions, fish: fishCompletions };
  }
});

// src/io/files/globs.ts
var globs_exports = {};
__export(globs_exports, {
  PLAIN_GLOB_OPTIONS: () => PLAIN_GLOB_OPTIONS,
  alternativesOf: () => alternativesOf,
  escapeGlob: () => escapeGlob,
  expandBraces: () => expandBraces,
  fixedPartOf: () => fixedPartOf,
  isGlob: () => isGlob,
  withBareGroupsAsExtglobs: () => withBareGroupsAsExtglobs
});
function expandBraces(glob) {
  let alternatives = (0, import_minimatch.braceExpand)(glob, { braceExpandMax: MAX_ALTERNATIVES + 1 }), length = alternatives.reduce((sum, alternative) => sum + alternative.length, 0);
  if (alternatives.length <= MAX_ALTERNATIVES && length <= MAX_EXPANDED_LENGTH) return alternatives;
  throw new CommandError(
    `The braces in ${quote(glob)} stand for too many names`,
    "Use a wildcard in place of a long range, as in part-*.json or part-[0-9]*.json."
  );
}
function isGlob(text) {
  let glob = withSlashes(text);
  return (0, import_minimatch.braceExpand)(glob)[0] !== glob || glob.includes("\\") || parse(glob).hasMagic();
}
function alternativesOf(glob) {
  return expandBraces(withSlashes(glob)).map((alternative) => {
    let root = import_node_path9.default.parse(alternative).root, parts = (parse(alternative.slice(root.length)).set[0] ?? []).filter((part) => part !== ".");
    return { start: root === "" ? "." : import_node_path9.default.normalize(root), parts };
  });
}
function fixedPartOf(glob) {
  let names = withSlashes(glob).split("/").slice(0, -1), end = names.findIndex((name) => name.includes("{") || parse(name).hasMagic());
  return (end < 0 ? names : names.slice(0, end)).map((name) => `${name.replace(/\\(.)/g, "$1")}/`).join("") || ".";
}
var import_node_path9, import_minimatch, PLAIN_GLOB_OPTIONS, MAX_ALTERNATIVES, MAX_EXPANDED_LENGTH, withBareGroupsAsExtglobs, parse, escapeGlob, init_globs = __esm({
  "src/io/files/globs.ts"() {
    "use strict";
    import_node_path9 = __toESM(require("node:path"), 1), import_minimatch = require("minimatch");
    init_command_error();
    init_quote();
    init_paths();
    PLAIN_GLOB_OPTIONS = { nonegate: !0, nocomment: !0, optimizationLevel: 0 }, MAX_ALTERNATIVES = 1e5, MAX_EXPANDED_LENGTH = 3934464;
    withBareGroupsAsExtglobs = (glob) => glob.replace(/(?<![\\?*+@!])(?=\([^()/]*\|)/g, "@"), parse = (glob) => new import_minimatch.Minimatch(withBareGroupsAsExtglobs(glob), { ...PLAIN_GLOB_OPTIONS, nobrace: !0 });
    escapeGlob = (file) => (0, import_minimatch.escape)(withSlashes(file), { windowsPathsNoEscape: isWindows, magicalBraces: !isWindows });
  }
});

// src/io/files/walk.ts
function walk(start, glob, visitor) {
  let parts = typeof glob.at(-1) == "symbol" ? [...glob, NOT_HIDDEN] : glob, visited = /* @__PURE__ */ new Set(), waitingLinks = [];
  function ifPresent(name, look) {
    try {
      return look();
    } catch (error) {
      ABSENT.includes(codeOf(error) ?? "") || visitor.onError(name, error);
      return;
    }
  }
  function visit(entry, kind, next) {
    next === parts.length ? kind.isFile() && visitor.onFile(entry) : kind.isDirectory() && visitor.enters(entry) && searchFolder(entry, next);
  }
  function mayFollow({ realPath, linkFolders = [] }) {
    if (linkFolders.some((folder) => namesBelow(realPath, folder))) return !1;
    let steps = import_node_path10.default.relative(linkFolders.at(-1), realPath).split(import_node_path10.default.sep);
    return visitor.entersNodeModules || !steps.includes(NODE_MODULES);
  }
  function visitName(folder, childName, next, { isWildcardLink }) {
    let name = pathFrom(folder.name, childName), stats = ifPresent(name, () => statOf(name));
    if (!stats) {
      ifPresent(name, () => (0, import_node_fs14.lstatSync)(name)) && visitor.onBroken(name, { reason: "it is a link to nothing", isFolder: !1 });
      return;
    }
    let linkFolders = isWildcardLink ? [...folder.linkFolders ?? [], folder.realPath] : folder.linkFolders, entry = { name, realPath: import_node_fs14.realpathSync.native(name), linkFolders };
    (!isWildcardLink || mayFollow(entry)) && visit(entry, stats, next);
  }
  function visitChild(folder, child, next) {
    let name = pathFrom(folder.name, child.name);
    child.name === NODE_MODULES && !visitor.entersNodeModules || (child.name.includes("\uFFFD") && !ifPresent(name, () => (0, import_node_fs14.lstatSync)(name)) ? visitor.onBroken(name, { reason: "its name is not UTF-8", isFolder: child.isDirectory() }) : child.isSymbolicLink() ? waitingLinks.push(() => visitName(folder, child.name, next, { isWildcardLink: !0 })) : visit({ name, realPath: pathFrom(folder.realPath, child.name), linkFolders: folder.linkFolders }, child, next));
  }
  let childrenOf = ({ name }) => ifPresent(name, () => (0, import_node_fs14.readdirSync)(name, { withFileTypes: !0 })) ?? [];
  function searchFolder(folder, next, knownChildren) {
    let visitKey = `${next} ${visitor.entersEachFolderOnce ? folder.realPath : folder.name}`;
    if (visited.has(visitKey)) return;
    visited.add(visitKey);
    let part = parts[next];
    if (typeof part == "string") {
      visitName(folder, part, next + 1, { isWildcardLink: !1 });
      return;
    }
    let children = knownChildren ?? childrenOf(folder);
    if (typeof part == "symbol") {
      searchFolder(folder, next + 1, children);
      for (let child of children) NOT_HIDDEN.test(child.name) && !child.isFile() && visitChild(folder, child, next);
    } else for (let child of children) part.test(child.name) && visitChild(folder, child, next + 1);
  }
  searchFolder(start, 0);
  for (let follow of waitingLinks) follow();
}
var import_node_fs14, import_node_path10, NODE_MODULES, NOT_HIDDEN, ABSENT, init_walk = __esm({
  "src/io/files/walk.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs"), import_node_path10 = __toESM(require("node:path"), 1);
    init_command_error();
    init_identity();
    init_paths();
    NODE_MODULES = "node_modules", NOT_HIDDEN = /^[^.]/, ABSENT = ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"];
  }
});

// src/io/files/search.ts
var search_exports = {};
__export(search_exports, {
  search: () => search
});
function isCompressedData(name) {
  let inner = withoutCompression(name);
  return !!(compressionNamed(name)?.loadCodec && import_node_path11.default.extname(inner) === "") || DATA_FILE.test(inner);
}
function noteOnCompressed(files, globStart) {
  let names = files.toSorted(byName).map(({ name }) => name), readable = names.filter((name) => compressionNamed(name)?.loadCodec), endings = [...new Set(readable.map((name) => import_node_path11.default.extname(withoutCompression(name)) + import_node_path11.default.extname(name)))], glob = globStart + (endings.length > 1 ? `{${endings}}` : endings[0]), what = names.length > 1 ? `${names.length} compressed files, such as ${names[0]}` : `${names[0]}: it is compressed`, advice = endings.length > 0 ? `The glob '${glob}' finds such files` : "Unpack such files first";
  return `passed over ${what}. ${advice}`;
}
function search(operand, options) {
  let { isFolder, isIgnored, outDir, findsEachFileOnce, onError } = options, root = isFolder ? operand.replace(/^(\.\/+)+(?=.)/, "").replace(/^\.\/$/, ".") : fixedPartOf(operand), realRoot = statOf(root) ? import_node_fs15.realpathSync.native(root) : root, isWanted = (name) => DATA_FILE.test(name) || !isFolder && /\.[^./\\*]+$/.test(operand), files = /* @__PURE__ */ new Map(), compressed2 = [], notes = /* @__PURE__ */ new Set(), hasIgnoredFiles = !1;
  function skips({ name, realPath }, kind) {
    if (outDir && namesBelow(outDir, realPath) && !namesBelow(outDir, realRoot)) return !0;
    let isFolder2 = kind === "folder", ignored = !!(isIgnored?.(name, { isFolder: isFolder2, root }) || isIgnored?.(realPath, { isFolder: isFolder2, root: realRoot }));
    return hasIgnoredFiles ||= ignored, ignored;
  }
  let visitor = {
    entersNodeModules: !isFolder && operand.includes("node_modules"),
    entersEachFolderOnce: findsEachFileOnce,
    // The folders on the way to the root are not part of the search.
    enters: (folder) => `${realRoot}${import_node_path11.default.sep}`.startsWith(folder.realPath + import_node_path11.default.sep) || !skips(folder, "folder"),
    onFile(file) {
      let key = findsEachFileOnce ? file.realPath : file.name;
      files.has(key) || isToolFile(file.name) || isToolFile(file.realPath) || (isWanted(file.name) ? skips(file, "file") || files.set(key, file) : isCompressedData(file.name) && !skips(file, "file") && compressed2.push(file));
    },
    onBroken(name, { reason, isFolder: isFolder2 }) {
      (isFolder2 || isWanted(name) || import_node_path11.default.extname(name) === "" || isCompressedData(name)) && !isIgnored?.(name, { isFolder: isFolder2, root }) && notes.add(`passed over ${name}: ${reason}`);
    },
    onError
  };
  for (let { start, parts } of isFolder ? [{ start: root, parts: [ANY_FOLDERS] }] : alternativesOf(operand))
    parts.length > 0 && walk({ name: start, realPath: import_node_fs15.realpathSync.native(start) }, parts, visitor);
  let globStart = isFolder ? `${escapeGlob(root).replace(/\/$/, "")}/**/*` : operand.replace(/\*\*$/, "**/*");
  return compressed2.length > 0 && notes.add(noteOnCompressed(compressed2, globStart)), { root, files: [...files.values()].sort(byName), notes: [...notes].sort(), hasIgnoredFiles };
}
var import_node_fs15, import_node_path11, DATA_FILE, ANY_FOLDERS, byName, init_search = __esm({
  "src/io/files/search.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs"), import_node_path11 = __toESM(require("node:path"), 1);
    init_compression();
    init_globs();
    init_identity();
    init_paths();
    init_tool_files();
    init_walk();
    DATA_FILE = /\.(jsonc?|ndjson|jsonl)$/i, ANY_FOLDERS = /* @__PURE__ */ Symbol("**"), byName = (a, b) => a.name < b.name ? -1 : 1;
  }
});

// src/io/files/ignore.ts
var ignore_exports = {};
__export(ignore_exports, {
  compileIgnore: () => compileIgnore
});
function matcherOf(glob, syntax) {
  let options = { ...PLAIN_GLOB_OPTIONS, dot: !0, nobrace: !0, noext: syntax === "git" }, pattern = new import_minimatch2.Minimatch(syntax === "git" ? glob : withBareGroupsAsExtglobs(glob), options);
  return (file) => !!file && pattern.match(file);
}
function testOfAbsolute(glob, syntax) {
  let asGit = matcherOf(glob.replace(/^\//, ""), syntax), asAbsolute = matcherOf(glob, syntax), asRelative = matcherOf(withSlashes(import_node_path12.default.relative(".", glob)), syntax), folders = glob.split("/").slice(0, -1), namesAFolderOf = (file) => file.split("/").some((name, at) => name && name === folders[at]);
  return ({ absolute, relative, fromTop: fromTop2 }) => asGit(fromTop2) || asRelative(relative) || namesAFolderOf(absolute) && asAbsolute(absolute);
}
function testOfDotted(glob, syntax) {
  let relativeGlob = withSlashes(import_node_path12.default.relative(".", glob)), asRelative = matcherOf(relativeGlob, syntax);
  if (!glob.startsWith("..")) return ({ relative, fromRoot }) => asRelative(relative) || asRelative(fromRoot);
  let asAbsolute = matcherOf(import_node_path12.default.posix.join(escapeGlob(process.cwd()), glob), syntax);
  return ({ absolute, relative }) => asRelative(relative) || asAbsolute(absolute);
}
function testOf(glob, syntax) {
  if (import_node_path12.default.isAbsolute(glob)) return testOfAbsolute(glob, syntax);
  if (/^\.\.?\//.test(glob)) return testOfDotted(glob, syntax);
  let matches = matcherOf(glob.includes("/") ? glob : `**/${glob}`, syntax), isPath = glob.includes("/") && !glob.startsWith("**");
  return ({ relative, fromTop: fromTop2, fromRoot }) => matches(fromTop2) || matches(fromRoot) || isPath && matches(relative?.replace(/^(\.\.\/)+/, ""));
}
function rulesOf(text, syntax, { takesBack }) {
  let glob = withSlashes(text).replace(/(?<!\\) +$/, "").replace(/\*{3,}/g, "**");
  return expandBraces(glob).filter((alternative) => /[^/]/.test(alternative)).map((alternative) => ({
    takesBack,
    needsFolder: alternative.endsWith("/"),
    matches: testOf(alternative.replace(/\/+$/, ""), syntax)
  }));
}
function rulesIn(line) {
  let takesBack = line.startsWith("!"), asGit = rulesOf(line.slice(takesBack ? 1 : 0), "git", { takesBack });
  return (takesBack ? line.startsWith("!(") : line.includes("(")) ? [...asGit, ...rulesOf(line, "extglob", { takesBack: !1 })] : asGit;
}
function foldersDownTo(folder) {
  let parent = import_node_path12.default.dirname(folder);
  return parent === folder ? [] : [...foldersDownTo(parent), folder];
}
function compileIgnore(lines) {
  let rules = lines.flatMap(rulesIn), ignores = (spellings, { isFolder }) => rules.findLast(({ needsFolder, matches }) => (isFolder || !needsFolder) && matches(spellings))?.takesBack === !1;
  return (file, { isFolder, root }) => {
    let top = namesBelow(".", file) ? process.cwd() : import_node_path12.default.dirname(import_node_path12.default.resolve(root));
    if (foldersDownTo(top).some((folder) => ignores({ absolute: withSlashes(folder) }, { isFolder: !0 })))
      return !0;
    let names = namesBelow(top, file) ?? [import_node_path12.default.basename(file)];
    return names.some((_, index) => {
      let fromTop2 = names.slice(0, index + 1).join("/"), step = import_node_path12.default.resolve(top, fromTop2), spellings = {
        absolute: withSlashes(step),
        relative: withSlashes(import_node_path12.default.relative(".", step)),
        fromTop: fromTop2,
        fromRoot: namesBelow(root, step)?.join("/")
      };
      return ignores(spellings, { isFolder: isFolder || index < names.length - 1 });
    });
  };
}
var import_node_path12, import_minimatch2, init_ignore = __esm({
  "src/io/files/ignore.ts"() {
    "use strict";
    import_node_path12 = __toESM(require("node:path"), 1), import_minimatch2 = require("minimatch");
    init_globs();
    init_paths();
  }
});

// src/cli/main.ts
var import_node_fs17 = require("node:fs");
init_descriptors();
init_paths();

// src/cli/run.ts
init_command_error();

// src/cli/arguments/parse.ts
var import_node_fs13 = require("node:fs"), import_commander2 = __toESM(require_commander(), 1);
init_package();
init_command_error();
init_table();
init_quote();
init_table3();
var EMPTY_VARIABLE = "Look for a shell variable that is empty.", needsValue = (flag) => `${flag.long} needs ${takesPath(flag) ? "a file name" : "a value"}`;
function flagAwaitingValue(argument, flags) {
  let withValue = flags.filter((flag2) => flag2.argument);
  if (!/^-\w+$/.test(argument)) return withValue.find(({ long }) => long === argument);
  let flag = [...argument].flatMap((letter) => withValue.filter(({ short }) => short === letter))[0];
  return flag?.short && argument.indexOf(flag.short) === argument.length - 1 ? flag : void 0;
}
function refuseFlagAsValue(flag, value, longFlags) {
  if (longFlags.has(value.split("=")[0]))
    throw new CommandError(
      `${needsValue(flag)}, but ${value} follows it`,
      `${EMPTY_VARIABLE} If that is the value, write ${flag.long}=${value}.`
    );
}
var isFileWithDash = (argument) => /^-(\d|.*\.)/s.test(argument) && (0, import_node_fs13.existsSync)(argument);
function disambiguate(args, flags) {
  let longFlags = new Set([...flags, ...flagsOf(REWRITE)].map(({ long }) => long)), ready = [...args];
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    let argument = args[at], flag = flagAwaitingValue(argument, flags);
    isFileWithDash(argument) ? ready[at] = `./${argument}` : flag && refuseFlagAsValue(flag, args[++at] ?? "", longFlags);
  }
  return ready;
}
function parserFor(flags) {
  let parser = new import_commander2.Command().argument("[input...]").helpOption(!1).exitOverride().configureOutput({ outputError: () => {
  } }), collect = (text, texts = []) => (texts.push(text), texts);
  for (let flag of flags) {
    let option = new import_commander2.Option(usageOf(flag)).conflicts([...flag.conflicts ?? []]);
    parser.addOption(flag.argument ? option.argParser(collect) : option);
  }
  return parser;
}
function reworded({ code, message }, command) {
  let [first, second] = message.match(/--[a-z-]+/g) ?? [], flag = flagsOf(command).find(({ long }) => long === first);
  if (code === "commander.conflictingOption")
    return new CommandError(`${first} and ${second} can't be used together`, "Choose one of them.");
  if (flag && code === "commander.optionMissingArgument")
    return new CommandError(needsValue(flag), `Write it as ${flag.long} <${flag.argument}>.`);
  if (flag && message.includes(`'${flag.long}=`))
    return new CommandError(`${flag.long} takes no value`, `Write ${flag.long} alone.`);
  let [, unknown = "", guess] = /'(.*)'(?:\n\((.*)\))?$/s.exec(message) ?? [], reason = `Unknown option '${unknown}'`;
  if (unknown.startsWith("---"))
    return new CommandError(reason, "Put a space between flags, and at most two dashes before each.");
  let isTypo2 = guess?.includes(unknown.slice(0, 3));
  return new CommandError(reason, isTypo2 ? guess : `Run ${calledAs(command)} --help for the options.`);
}
function checkPath(flag, path10, args) {
  if (path10 === "") throw new CommandError(needsValue(flag), EMPTY_VARIABLE);
  if (typeof path10 == "string" && (path10 === "-" || path10.startsWith("-") && !args.includes(`${flag.long}=${path10}`)))
    throw new CommandError(needsValue(flag), `If the file is really called ${path10}, write ./${path10}.`);
}
function valuesOf(parser, flags) {
  let values = parser.opts();
  for (let { name, fromFlag = (text) => text } of flags) {
    let texts = values[name];
    Array.isArray(texts) && (values[name] = texts.reduce((value, text) => fromFlag(text, value), void 0));
  }
  return values;
}
var helpOf2 = async (command) => (await Promise.resolve().then(() => (init_help(), help_exports))).helpOf(command);
function helpOnTopic(topic) {
  let command = topic === void 0 || topic === HELP_COMMAND.name || topic.startsWith("-") ? REWRITE : commandNamed(topic);
  if (command) return helpOf2(command);
  let names = INSPECTIONS.map(({ name }) => name).join(", ");
  throw new CommandError(`There is no command ${quote(topic)}`, `The commands are ${names}.`);
}
function commandIn([word = ""]) {
  let command = commandNamed(word);
  return !command || command.yieldsToFile && (0, import_node_fs13.existsSync)(word) ? REWRITE : command;
}
async function parseArguments(args) {
  if (args[0] === HELP_COMMAND.name && !(0, import_node_fs13.existsSync)(HELP_COMMAND.name)) return helpOnTopic(args[1]);
  let command = commandIn(args), flags = flagsOf(command), parser = parserFor(flags), mistake;
  try {
    parser.parse(disambiguate(args.slice(command === REWRITE ? 0 : 1), flags), { from: "user" });
  } catch (error) {
    if (!(error instanceof import_commander2.CommanderError)) throw error;
    mistake = error;
  }
  if (parser.getOptionValue("version")) return `${version}
`;
  if (parser.getOptionValue("help")) return helpOf2(command);
  if (mistake) throw reworded(mistake, command);
  let values = valuesOf(parser, flags);
  if (typeof values.generate == "string") return (await Promise.resolve().then(() => (init_generate(), generate_exports))).generate(values.generate);
  values.output === "-" && (values.output = void 0);
  for (let flag of flags.filter(takesPath)) checkPath(flag, values[flag.name], args);
  let options = Object.fromEntries(Object.entries(values).filter(([name]) => Object.hasOwn(OPTIONS, name))), hiddenCommand = command === REWRITE && isCommandWord(args[0]) ? args[0] : void 0;
  return { command, hiddenCommand, operands: parser.args, flags: values, options };
}

// src/cli/arguments/prepare-job.ts
init_command_error();
init_descriptors();
init_transcode();
init_destination();
init_identity();
init_paths();
init_table();
init_job();

// src/cli/arguments/find-inputs.ts
var import_node_fs16 = require("node:fs");
init_command_error();
init_identity();
init_paths();
init_job();
init_table3();
function statOfOperand(operand) {
  try {
    return statOf(operand);
  } catch (error) {
    if (codeOf(error) === "ENAMETOOLONG" || isWindows && /[*?]/.test(operand)) return;
    throw error;
  }
}
function noSuchFile(operand) {
  return new CommandError(
    "No such file or folder",
    isCommandWord(operand) ? `A command goes first: jsonkeys ${operand} [options].` : "Check the path."
  );
}
async function inputsFoundBy(operand, { isFolder, isIgnored }, { ruleFiles, outDir, findsEachFileOnce, onError, note }) {
  if (!isFolder && !(await Promise.resolve().then(() => (init_globs(), globs_exports))).isGlob(operand)) throw noSuchFile(operand);
  let { search: search2 } = await Promise.resolve().then(() => (init_search(), search_exports)), { root, files, notes, hasIgnoredFiles } = search2(operand, {
    isFolder,
    isIgnored,
    outDir,
    findsEachFileOnce,
    onError: (name, error) => onError(errorIn(name, error))
  });
  for (let text of notes) note(text);
  let inputs = files.map(({ name, realPath }) => ({ name, realPath, root, isStdin: !1, stats: statOf(name) })).filter(({ stats }) => !ruleFileAt(ruleFiles, stats));
  if (inputs.length > 0) return inputs;
  if (!hasIgnoredFiles)
    throw new CommandError(
      isFolder ? "No JSON file is in this folder" : "No JSON file matches",
      "Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool."
    );
  return note(`--ignore leaves no file of ${operand}`), [];
}
function inputsNamed(name, stats, isIgnored) {
  let realPath = stats.isFile() && stats.nlink > 0n ? import_node_fs16.realpathSync.native(name) : void 0;
  return [name, realPath ?? name].some((file) => isIgnored?.(file, { isFolder: !1, root: file })) ? [] : [{ name, isStdin: !1, stats, realPath }];
}
async function findInputs({ operands, flags }, host2, options) {
  let isIgnored = flags.ignore && (await Promise.resolve().then(() => (init_ignore(), ignore_exports))).compileIgnore(flags.ignore), groups = [];
  for (let operand of operands.length > 0 ? operands : ["-"]) {
    if (operand === "-" || operand === "/dev/stdin") {
      groups.push([{ name: "<stdin>", isStdin: !0, stats: host2.stdin.stats }]);
      continue;
    }
    try {
      let stats = statOfOperand(operand);
      stats && !stats.isDirectory() ? groups.push(inputsNamed(operand, stats, isIgnored)) : groups.push(await inputsFoundBy(operand, { isFolder: stats !== void 0, isIgnored }, options));
    } catch (error) {
      options.onError(errorIn(operand, error));
    }
  }
  return groups.flat();
}

// src/cli/arguments/load-options.ts
var import_node_path13 = require("node:path");
init_command_error();
init_core_error();
init_descriptors();
init_identity();
init_paths();
init_key_map();

// src/rules/options/as-schema.ts
init_core_error();
init_quote();
init_syntax();
init_tree();
init_table();
var REFUSED = [
  "drop",
  "pick",
  "depth",
  "values",
  "schema",
  "allowCollisions",
  "duplicates",
  "unwrap",
  "flatten"
];
function checkAsSchema(options) {
  let refuse2 = (rule) => {
    throw invalidOption(
      `${rule} can't be used with --as-schema`,
      "One definition serves many paths, so give only rules that rename by the key alone."
    );
  };
  for (let name of REFUSED) options[name] !== void 0 && options[name] !== !1 && refuse2(flagOf(name));
  for (let { option, pattern } of patternsOf(options)) {
    let segments = parsePattern(option, pattern);
    (segments.length > 2 || segments[0] !== ANY_LEVELS) && refuse2(`The path in --${option} ${quote(pattern)}`);
  }
}

// src/cli/arguments/load-options.ts
init_check();
init_table();
init_scopes();
init_quote();
init_read_json();
var FILE_OPTIONS = ["map", "schema"], EVERYWHERE = { scope: { ...INERT, id: "everywhere", inert: !1 }, recases: !1 }, UNIQUE_KEYS = {
  top: EVERYWHERE,
  decide: (_, key) => ({ ...EVERYWHERE, name: key, converted: key, dropped: !1, selected: !1 }),
  onSameName(_, key) {
    throw invalidOption(`The key ${quote(key)} is repeated`, "List each key once.");
  }
}, readJson = async (file, encoding2) => plainJsonOf(await openRuleFile(await readFile(file), encoding2), UNIQUE_KEYS);
function pairsAsWritten(json, field) {
  let prefixed = json.replace(
    /"((?:[^"\\]|\\.)*":?)/g,
    (text, rest) => text.endsWith(":") ? `"_${rest}` : text
  );
  return Object.entries(JSON.parse(prefixed)[`_${field}`]).map(([key, value]) => [key.slice(1), value]);
}
async function readConfig(file, encoding2) {
  let json = await readJson(file, encoding2), config = JSON.parse(json), pathFields = FILE_OPTIONS.filter((name) => typeof config?.[name] == "string"), withoutPaths = Object.fromEntries(pathFields.map((name) => [name, void 0]));
  checkFields(pathFields.length > 0 ? { ...config, ...withoutPaths } : config);
  for (let name of pathFields) config[name] = pathFrom((0, import_node_path13.dirname)(file), config[name]);
  for (let field of ["rename", "replace"])
    config[field] && !Array.isArray(config[field]) && (config[field] = pairsAsWritten(json, field));
  return config;
}
function checkMap({ map, to }) {
  checkValue("The map", OPTIONS.map.kind, map);
  let names = namesByCode(map);
  to === "encode" && codesByName(names);
}
function requireMapForCodes({ to, map }) {
  if (!isDecodeOrEncode(to) || map !== void 0) return;
  let howToMakeOne = to === "encode" ? "To make the map, run: jsonkeys map data.json -o keys.json" : "Use the map that encoded the data. To make one from data with full names: jsonkeys map full.json -o keys.json";
  throw new CommandError(`--to ${to} needs a map, as in: jsonkeys --to ${to} --map keys.json data.json`, howToMakeOne);
}
async function loadOptions(request, encoding2) {
  let { config: configFile } = request.flags, config = configFile === void 0 ? {} : await inFile(configFile, () => readConfig(configFile, encoding2)), overridden = "indent" in request.options || "compact" in request.options ? { indent: void 0, compact: void 0 } : {}, options = { ...config, ...overridden, ...request.options }, mapFile = typeof options.map == "string" ? options.map : void 0;
  options.map !== void 0 && await inFile(mapFile ?? configFile, async () => {
    mapFile !== void 0 && (options.map = JSON.parse(await readJson(mapFile, encoding2))), checkMap(options);
  }), requireMapForCodes(options);
  let { schema } = options, checked = schema === void 0 ? options : { ...options, schema: {} };
  checkOptions(checked), checked.asSchema && checkAsSchema(checked);
  let loaded = schema === void 0 ? void 0 : await (await Promise.resolve().then(() => (init_schema_files(), schema_files_exports))).loadSchemaOption(schema, configFile, encoding2), paths = { config: [configFile], map: [mapFile], schema: [loaded?.file, ...loaded?.referenced ?? []] };
  return {
    options: loaded ? { ...checked, schema: loaded.schema } : checked,
    ruleFiles: Object.entries(paths).flatMap(
      ([role, files]) => files.flatMap((file) => file === void 0 ? [] : { role, stats: statOf(file) })
    ),
    mapFile,
    schemaFile: loaded?.file,
    schemaPointer: loaded?.pointer ?? ""
  };
}

// src/cli/arguments/prepare-job.ts
init_table3();
async function destinationFor(name, options) {
  return name === void 0 ? void 0 : inFile(name, () => destinationOf(name, options));
}
var isPlainStdout = (output) => output?.kind === "descriptor" && output.descriptor === STDOUT && !output.compression;
function realOutDir(folder) {
  if (statOf(folder)?.isDirectory() === !1)
    throw new CommandError("This is not a folder", "Give --out-dir a folder.");
  return realPathOnceMade(folder);
}
function refuseReshapingInPlace({ unwrap, flatten }) {
  if (unwrap === void 0 && flatten === void 0) return;
  let effect = unwrap === void 0 ? "--flatten changes the structure of a file" : "--unwrap leaves the rest of a file out";
  throw new CommandError(
    `${effect}, so it can't be used in place, or with --check or --diff`,
    "Write another file, with --output or --out-dir."
  );
}
function refuseWithAsSchema({ command, flags }, { lines }) {
  if (command !== REWRITE)
    throw new CommandError(
      `--as-schema can't be used with jsonkeys ${command.name}`,
      "To see what would change in a schema, run jsonkeys --as-schema --diff."
    );
  if (lines || flags.rejects !== void 0)
    throw new CommandError(
      `${lines ? "--lines" : "--rejects"} can't be used with --as-schema`,
      "Leave it out: a schema is one document, and has no records."
    );
}
function refuse(reason, { name }) {
  throw new CommandError(reason, "Name another file.", name);
}
function refuseUnsafeRejects({ inputs, output, host: host2, ruleFiles }, rejects) {
  (ruleFileAt(ruleFiles, rejects.stats) || inputs.some(({ stats }) => isSameFile(stats, rejects.stats))) && refuse("--rejects would overwrite a file that this run reads", rejects), (rejects.kind === "file" && output?.kind === "file" && rejects.path === output.path || isSameFile(rejects.stats, (output ?? host2.stdout).stats)) && refuse("--rejects and the output are the same file", rejects);
}
var replaces = ({ stats, ...output }, input) => output.kind === "file" && isSameFile(input.stats, stats) && (stats?.nlink === 1n || input.realPath === output.path);
function refuseUnsafeOutput({ inputs, output, rejects, host: host2, ruleFiles }, command) {
  let ruleFile = ruleFileAt(ruleFiles, output?.stats);
  if (output && ruleFile && refuse(`--output would overwrite the ${ruleFile.role} of this run`, output), output?.kind !== "file" && inputs.some(({ stats }) => isSameFile(stats, (output ?? host2.stdout).stats)))
    throw new CommandError("The output is redirected to one of the inputs", "Use --write to rewrite a file in place.");
  !output || !inputs.some((input) => replaces(output, input)) || (rejects && refuse("With --rejects, --output can't be an input", output), (command !== REWRITE || inputs.length > 1) && refuse("--output would overwrite one of the inputs", output));
}
function startProgress({ flags, host: host2, inputs, output, reporter }) {
  if (flags.quiet || !host2.stderr.isTerminal || host2.env.TERM === "dumb" || !flags.write && !flags.outDir && !output && host2.stdout.isTerminal) return;
  let isSizeKnown = inputs.every(({ stats }) => stats?.isFile());
  reporter.showProgress(isSizeKnown ? inputs.reduce((sum, { stats }) => sum + Number(stats?.size), 0) : void 0);
}
async function prepareJob(request, host2, reporter) {
  let { command, operands, flags } = request, encoding2 = flags.encoding === void 0 ? void 0 : await namedEncoding(flags.encoding), loaded = await loadOptions(request, encoding2), { options, ruleFiles } = loaded;
  if (options.asSchema && refuseWithAsSchema(request, options), !(command !== REWRITE || asksForSomething(options) || encoding2 || flags.rejects !== void 0) || operands.length === 0 && host2.stdin.isTerminal) return;
  let { outDir } = flags, namedOutput = await destinationFor(flags.output), output = isPlainStdout(namedOutput) ? void 0 : namedOutput, rejects = await destinationFor(flags.rejects, { mayLackFolder: outDir !== void 0 }), isFileByFile2 = !!(flags.write || flags.check || flags.diff);
  isFileByFile2 && refuseReshapingInPlace(options);
  let inputs = await findInputs(request, host2, {
    ruleFiles,
    outDir: outDir && await inFile(outDir, () => realOutDir(outDir)),
    findsEachFileOnce: isFileByFile2,
    note: (text) => reporter.note(text),
    onError(error) {
      if (!isFileByFile2 && !outDir) throw error;
      reporter.fail(error);
    }
  });
  if (flags.write && inputs.some(({ isStdin }) => isStdin))
    throw new CommandError("--write can't rewrite stdin", "Name the files or a folder, or leave out --write.");
  let isInPlace = !!flags.write || inputs.some((input) => output && !input.isStdin && replaces(output, input)), job = { ...loaded, host: host2, reporter, flags, encoding: encoding2, inputs, output, rejects, isInPlace };
  return rejects && refuseUnsafeRejects(job, rejects), isFileByFile2 || refuseUnsafeOutput(job, command), isInPlace && refuseReshapingInPlace(options), startProgress(job), job;
}

// src/cli/run.ts
init_reporter();
init_warnings();
var EXIT = { done: 0, wouldChange: 1, failed: 2 }, SHORT_USAGE = `Usage: jsonkeys --to camel [input...]

Say what to do with --to, --map, --prefix, --drop, --indent or the like, and
give it files or a pipe. Run jsonkeys --help for all options.
`;
async function runOrThrow(args, host2, reporter) {
  let request = await parseArguments(args);
  if (typeof request == "string")
    return await host2.stdout.write(Buffer.from(request)), EXIT.done;
  reporter.isQuiet = request.flags.quiet ?? !1, reporter.printWarning(WARNINGS.commandReadAsInput(request.hiddenCommand, request.operands));
  let job = await prepareJob(request, host2, reporter);
  return job ? await (await request.command.load()).run(job) ? EXIT.wouldChange : EXIT.done : (reporter.print(SHORT_USAGE), EXIT.failed);
}
async function run6(args, host2) {
  let reporter = new Reporter(host2), exitCode = EXIT.done;
  try {
    exitCode = await runOrThrow(args, host2, reporter);
  } catch (thrown) {
    let error = errorIn(void 0, thrown);
    error instanceof PipeClosed || reporter.fail(error);
  }
  return await reporter.close(), reporter.hasFailed ? EXIT.failed : exitCode;
}

// src/cli/main.ts
function streamAt(descriptor) {
  let stats = (0, import_node_fs17.fstatSync)(descriptor, { bigint: !0 });
  return {
    stats,
    get isTerminal() {
      return stats.isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
    }
  };
}
var isConsole = (stream) => isWindows && stream.isTerminal;
function outputAt(descriptor, name) {
  let stream = streamAt(descriptor), write3 = isConsole(stream) ? (bytes) => writeWhenReady(process[name], bytes) : descriptorSink(descriptor, `<${name}>`);
  return Object.assign(stream, { write: write3, descriptor: stream.stats?.isCharacterDevice() ? void 0 : descriptor });
}
var stdin = streamAt(STDIN), host = {
  stdin: Object.assign(stdin, { read: () => isConsole(stdin) ? process.stdin : readDescriptor(STDIN) }),
  stdout: outputAt(STDOUT, "stdout"),
  stderr: outputAt(STDERR, "stderr"),
  env: process.env
};
run6(process.argv.slice(2), host).then((exitCode) => process.exit(exitCode));
/*! This file includes commander.

(The MIT License)

Copyright (c) 2011 TJ Holowaychuk <tj@vision-media.ca>

Permission is hereby granted, free of charge, to any person obtaining
a copy of this software and associated documentation files (the
'Software'), to deal in the Software without restriction, including
without limitation the rights to use, copy, modify, merge, publish,
distribute, sublicense, and/or sell copies of the Software, and to
permit persons to whom the Software is furnished to do so, subject to
the following conditions:

The above copyright notice and this permission notice shall be
included in all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED 'AS IS', WITHOUT WARRANTY OF ANY KIND,
EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT.
IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY
CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT,
TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION WITH THE
SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.
*/
