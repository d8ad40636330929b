# shellcheck shell=bash
# Completion for Spate in bash. Load it with: source <(spate completion bash)

_spate() {
  # COMP_WORDS is split at = and :, so the line is read again, keeping escaped spaces.
  local line=${COMP_LINE:0:COMP_POINT} words
  # shellcheck disable=SC2162
  read -a words <<<"$line"
  [[ $line == *[^\\][[:space:]] ]] && words+=("")
  words=("${words[@]/#\~\//$HOME/}")
  local typed=${words[${#words[@]} - 1]}

  # Bash replaces only what follows the last of those signs.
  local kept="" breaks=${COMP_WORDBREAKS//[^=:]/}
  [[ -n $breaks && $typed == *["$breaks"]* ]] && kept=${typed%"${typed##*["$breaks"]}"}

  local word file
  COMPREPLY=()
  while IFS= read -r word; do
    if [[ $word != "<files>" ]]; then
      COMPREPLY+=("${word:${#kept}}")
      continue
    fi
    local path=${typed#*=}
    path=${path#@}
    local lead=${typed%"$path"}
    while IFS= read -r file; do
      [[ -d $file ]] && file+=/
      printf -v file '%s%q' "$lead" "$file"
      COMPREPLY+=("${file:${#kept}}")
    done < <(compgen -f -- "$path")
  done < <("${words[0]}" complete -- "${words[@]:1}" 2>/dev/null)

  if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} != *[=/] ]]; then
    COMPREPLY[0]+=" "
  fi
}

complete -o nospace -F _spate spate
