"""Types lines into a real interactive shell, and prints each as Tab has left it."""

import os
import pty
import sys

SETUP = {
    "bash": ("bash --norc", "source <(./spate completion bash)"),
    "zsh": ("zsh -f", "bindkey -e; autoload compinit; compinit -uD; . <(./spate completion zsh)"),
}


def main(shell, *lines):
    command, setup = SETUP[shell]
    child, terminal = pty.fork()
    if child == 0:
        os.execvpe(shell, command.split(), {**os.environ, "TERM": "dumb", "INPUTRC": os.devnull})
    # Ctrl-A goes to the start, so that the completed line is recorded and not run.
    keys = "".join(f"{line}\x01record \n" for line in lines)
    record = "record() { local IFS='|'; echo \"$*\" >>lines.txt; }"
    os.write(terminal, f"unset HISTFILE; {record}; {setup}; echo $((6 * 7))ready\n".encode())
    seen = b""
    while b"42ready" not in seen:
        seen += os.read(terminal, 4096)
    os.write(terminal, f"{keys}exit\n".encode())
    try:
        while os.read(terminal, 4096):
            pass
    except OSError:
        os.waitpid(child, 0)
    with open("lines.txt", encoding="utf-8") as recorded:
        print(recorded.read(), end="")


main(*sys.argv[1:])
