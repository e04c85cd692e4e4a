# shellcheck shell=bash
# Completion for newvr. Where it offers nothing, the shell offers file names.
_newvr() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} offers=
  case $COMP_CWORD:$previous in
    1:* | 2:help) offers='@COMMANDS@ help --help --version' ;;
  esac
  [ -n "$offers" ] || case ${COMP_WORDS[1]}:$previous:$current in
    # @CASES@
    *) ;;
  esac
  # shellcheck disable=SC2207 # No offer has a space, and the bash of macOS has no mapfile.
  COMPREPLY=($(compgen -W "$offers" -- "$current"))
}
complete -o default -F _newvr newvr ./newvr
