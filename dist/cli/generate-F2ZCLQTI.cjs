var u=Object.defineProperty;var h=Object.getOwnPropertyDescriptor;var d=Object.getOwnPropertyNames;var P=Object.prototype.hasOwnProperty;var j=(n,t)=>{for(var r in t)u(n,r,{get:t[r],enumerable:!0})},M=(n,t,r,o)=>{if(t&&typeof t=="object"||typeof t=="function")for(let e of d(t))!P.call(n,e)&&e!==r&&u(n,e,{get:()=>t[e],enumerable:!(o=h(t,e))||o.enumerable});return n};var C=n=>M(u({},"__esModule",{value:!0}),n);var N={};j(N,{generate:()=>S});module.exports=C(N);var i=require("./chunk-LV3X27G4.cjs"),s=require("./chunk-N6Q2VSC6.cjs");function E(){let n=(o,e)=>`.TP
\\fB${p(o)}\\fR
${p(e)}`,t=o=>n((0,s.usageOf)(o),o.help),r=o=>(0,s.flagsOf)(o).filter(e=>!(0,s.flagsOf)(s.REWRITE).some(({name:a})=>a===e.name));return[`.TH JSONKEYS 1 "" "jsonkeys ${s.version}" "User Commands"`,`.nh
.ad l`,`.SH NAME
jsonkeys \\- ${p(s.REWRITE.summary)}`,`.SH SYNOPSIS
.B jsonkeys
[\\fIcommand\\fR] [\\fIoptions\\fR] [\\fIinput\\fR...]`,".SH DESCRIPTION","Without a command, jsonkeys renames the keys of its inputs, and writes the result to stdout.","Numbers, strings, comments and white space stay as they are.",`.PP
The inputs are ${p(i.INPUTS)}.`,".SH COMMANDS",...$.map(({name:o,summary:e})=>n(o,e)),".SH OPTIONS",...[...(0,i.flagGroups)(s.REWRITE)].flatMap(([o,e])=>[`.SS ${o}`,...e.map(t)]),...s.INSPECTIONS.filter(o=>r(o).length>0).flatMap(o=>[`.SS Only for ${o.name}`,...r(o).map(t)]),`.PP
${p(`--to also takes ${[...s.STYLE_SPELLINGS.keys()].join(", ")}.`)}`,".SH PATTERNS",...i.PATTERNS.map(([o,e])=>n(o,e)),".SH EXIT STATUS",...i.EXIT_CODES.map(([o,e])=>n(o,e)),`.SH EXAMPLES
.nf`,...[...i.EXAMPLES,...i.MORE_EXAMPLES].map(p),`.fi
`].join(`
`)}function y(){let n=e=>`COMPREPLY=($(compgen -W '${e}' -- "$word"))`,t=({argument:e,choices:a})=>e==="file"?"COMPREPLY=()":`${e==="folder"?"compopt -o dirnames":n(a?.join(" ")??"")}; compopt +o default`,r=[...new Map(f.flatMap(s.flagsOf).map(e=>[e.name,e])).values()].filter(({argument:e})=>e).map(e=>`    ${c(e).join("|")}) ${t(e)}; return ;;`),o=f.map(e=>`      ${e.name??"*"}) ${n((0,s.flagsOf)(e).flatMap(c).join(" "))} ;;`);return`_jsonkeys() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} file
  # bash splits --to=camel into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  COMPREPLY=()
  case $previous in
${r.join(`
`)}
  esac
  if [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${o.join(`
`)}
    esac
  elif ((COMP_CWORD == 1)); then
    ${n(m($))}
    if ((\${#COMPREPLY[@]})); then
      while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$word")
      compopt -o filenames
    fi
  elif [[ $COMP_CWORD == 2 && $previous == help ]]; then
    ${n(m(s.INSPECTIONS))}
  fi
} 2> /dev/null
complete -o default -F _jsonkeys jsonkeys
`}function k(){let n=e=>e.replace(/[\\[\]:]/g,"\\$&"),t=({argument:e,choices:a})=>a?`(${a.join(" ")})`:e==="file"?"_files":e==="folder"?"_files -/":" ",r=e=>c(e).map(a=>{let l=`[${n(e.help)}]`;return e.argument?`*${a}${a===e.long?"=":"+"}${l}:${n(e.argument)}:${t(e)}`:a+l}),o=f.map(e=>{let a=e.name?"*:input:_files":"*:input:_jsonkeys_command_or_file",l=[...(0,s.flagsOf)(e).flatMap(r),a].map(_=>`        ${(0,s.shellWord)(_)}`);return`    ${e.name??"*"})
      _arguments -s -S \\
${l.join(` \\
`)} ;;`});return`#compdef jsonkeys

_jsonkeys_command_or_file() {
  local -a names=(${$.map(({name:e,summary:a})=>(0,s.shellWord)(`${e}:${a}`)).join(" ")})
  ((CURRENT == 2)) && _describe command names
  _files
}

_jsonkeys() {
  local name=
  ((CURRENT > 2)) && name=$words[2]
  case $name in
    help) compadd ${m(s.INSPECTIONS)} ;;
${o.join(`
`)}
  esac
}

# zsh either loads this file as the function _jsonkeys, or sources it.
if [[ $funcstack[1] == _jsonkeys ]]; then _jsonkeys "$@"; else compdef _jsonkeys jsonkeys; fi
`}function R(){let n=e=>`'${e.replace(/['\\]/g,"\\$&")}'`,t=e=>e.argument==="folder"?" -x -a '(__fish_complete_directories)'":(0,s.takesPath)(e)?" -r -F":e.argument?` -x${e.choices?` -a ${n(e.choices.join(" "))}`:""}`:"",r=f.flatMap(e=>{let a=e.name?`__jsonkeys_runs ${e.name}`:`not __jsonkeys_runs ${m($)}`;return(0,s.flagsOf)(e).map(l=>{let _=`${l.short?`-s ${l.short} `:""}-l ${l.long.slice(2)}`;return`complete -c jsonkeys -n '${a}' ${_}${t(l)} -d ${n(l.help)}`})}),o=$.map(({name:e,summary:a})=>`complete -c jsonkeys -n 'test (count (commandline -opc)) = 1' -a ${e} -d ${n(a)}`);return`function __jsonkeys_runs
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

complete -c jsonkeys -n '__jsonkeys_runs help' -f -a '${m(s.INSPECTIONS)}'
${[...o,...r].join(`
`)}
`}function S(n){return(0,s.checkValue)("--generate",(0,s.oneOf)(s.GENERATED_FORMATS),n),O[n]()}var $,f,m,c,p,O,T=(0,s.__esm)({"src/cli/display/generate.ts"(){(0,s.init_run)(),(0,s.init_package)(),(0,s.init_check_value)(),(0,s.init_kinds)(),(0,s.init_quote)(),(0,s.init_table3)(),(0,i.init_help)(),$=[...s.INSPECTIONS,s.HELP_COMMAND],f=[...s.INSPECTIONS,s.REWRITE],m=n=>n.map(({name:t})=>t).join(" "),c=({short:n,long:t})=>n?[`-${n}`,t]:[t],p=n=>n.replaceAll("\\","\\e").replaceAll("-","\\-").replaceAll("'","\\(aq").replace(/^\./,"\\&."),O={man:E,bash:y,zsh:k,fish:R}}});T();
