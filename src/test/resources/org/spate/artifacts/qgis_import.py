"""Imports the QGIS plug-in under a binding of Qt, and prints its modules and unknown Qt names.

Usage: qgis_import.py PyQt5|PyQt6 FOLDER. Qt is real; QGIS's and GDAL's classes are stand-ins.
"""

import ast
import importlib
import sys
import types
from pathlib import Path

BINDING, FOLDER = sys.argv[1:]
QT_MODULES = ("QtCore", "QtGui", "QtNetwork", "QtWidgets")


class StandIn(type):
    """A class that has any attribute, and can be subclassed."""

    def __getattr__(cls, name):
        return stand_in(name)


def stand_in(name):
    if name.startswith("_"):
        raise AttributeError(name)
    return StandIn(name, (Exception if name.endswith("Exception") else object,), {})


def install_modules():
    for name in "qgis qgis.core qgis.gui qgis.PyQt osgeo processing processing.core".split():
        sys.modules[name] = types.ModuleType(name)
        sys.modules[name].__getattr__ = stand_in
    sys.modules["processing.core.ProcessingConfig"] = sys.modules["processing.core"]
    for name in QT_MODULES:
        sys.modules["qgis.PyQt." + name] = importlib.import_module(f"{BINDING}.{name}")


def restore_as_qgis_4_does():
    """Of the names that Qt 6 dropped, those that qgis.PyQt puts back. QVariant.Type is not one."""
    core, gui, _, widgets = (sys.modules["qgis.PyQt." + name] for name in QT_MODULES)
    widgets.QAction = gui.QAction
    for name in ("Bool", "Double", "LongLong"):
        setattr(core.QVariant, name, core.QMetaType.Type[name])
    for name in ("String", "Date", "DateTime", "Time"):
        setattr(core.QVariant, name, core.QMetaType.Type["Q" + name])


def dotted_names(node):
    """Such as Qt.DateFormat.ISODate, wherever the code may evaluate one."""
    if isinstance(node, ast.Attribute) and ast.unparse(node).replace(".", "_").isidentifier():
        yield ast.unparse(node)
    annotations = (getattr(node, "annotation", None), getattr(node, "returns", None))
    for child in ast.iter_child_nodes(node):
        if child not in annotations:
            yield from dotted_names(child)


def unknown_qt_names(module):
    for name in dotted_names(ast.parse(Path(module.__file__).read_text(encoding="utf-8"))):
        first, *rest = name.split(".")
        found = vars(module).get(first)
        if getattr(found, "__module__", "").startswith(BINDING):
            try:
                for part in rest:
                    found = getattr(found, part)
            except AttributeError:
                yield name


install_modules()
if BINDING == "PyQt6":
    restore_as_qgis_4_does()
sys.dont_write_bytecode = True
sys.path.insert(0, FOLDER)
for file in sorted(Path(FOLDER, "spate").glob("[a-z]*.py")):
    print(file.stem, *unknown_qt_names(importlib.import_module("spate." + file.stem)))
