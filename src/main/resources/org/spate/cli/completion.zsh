#compdef spate
# Completion for Spate in zsh. Load it, after compinit, with: source <(spate completion zsh)

_spate() {
  local -a typed found
  typed=("${(@Q)words[1,CURRENT-1]}" "${(Q)PREFIX}")
  typed=("${(@)typed/#\~\//$HOME/}")
  found=(${(f)"$("$typed[1]" complete -- "${(@)typed[2,-1]}" 2>/dev/null)"})

  local any_case='m:{a-zA-Z}={A-Za-z}'
  compadd -M $any_case -S '' -- ${(M)found:#*=}
  compadd -M $any_case -- ${${found:#*=}:#"<files>"}
  if (( ${found[(Ie)<files>]} )); then
    compset -P 1 '*='
    compset -P '@'
    _files
  fi
  (( compstate[nmatches] ))
}

compdef _spate spate
