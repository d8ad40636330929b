"""What to do in QGIS about a problem of the trace, said from its fields and not its message."""

from typing import Any, Callable, Dict

#: The codes of what was never supplied. Any other problem is a fault, which keeps its own words.
ABSENCES = ("missing_descriptor", "missing_input")


def words_for(problem: Dict[str, Any], takes: Callable[[str], bool]) -> str:
    """What is wrong, and what to do. `takes` says whether the algorithm has a parameter."""
    ways = []
    lacks, wanted = problem.get("lacks"), problem.get("input")
    if lacks:
        ways.append(f"add a field '{lacks}' to the layer")
        if takes(lacks):
            ways.append(f"fill in the parameter '{lacks}'")
        elif takes("values"):
            ways.append(f"write {lacks}=VALUE in the parameter 'values'")
    if wanted and takes(wanted):
        ways.append(f"choose a file for the parameter '{wanted}'")
    if not ways or problem["code"] not in ABSENCES:
        return str(problem["message"])
    if problem.get("command"):
        ways.append("ask whoever runs the server to add the data")
    remedy = ", or ".join(ways)
    return f"{problem.get('brief', problem['message'])} {remedy[0].upper()}{remedy[1:]}."
